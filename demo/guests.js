import { $, report } from './shell.js';
import { copyLink, dropdown } from './widgets.js';

const dialog = $('#share');
const role = $('#role');
dropdown(role, ['Viewer', 'Commenter', 'Editor']);
$('#copy').onclick = copyLink;

// As a field, the menu's choice is kept by OK and dropped by Cancel.
dialog.bindField('role', {
  get: () => role.textContent,
  set: (text) => role.replaceChildren(text),
});
dialog.data = { email: '', role: 'Viewer' };

$('#open-share').onclick = async () => {
  const id = await dialog.showModal();
  const { email, role } = dialog.data;
  report(id === wxd.ID_OK ? `Shared with ${email} as ${role}` : 'Not shared');
};
