import { $, report } from './shell.js';
import { checkAddress } from './slow-server.js';

const wizard = $('#import');
wizard.setValidator('url', checkAddress);
// The steps show the branch as soon as it is picked.
function branch() {
  wizard.pages[0].next = wizard.values.source;
}
for (const type of ['change', 'wx-show']) wizard.addEventListener(type, branch);
$('#open-import').onclick = async () => {
  wizard.data = {};
  report(await wizard.showModal(), wizard.data);
};

const options = $('#options');
options.data = { name: 'Guest', tips: true, port: 8080 };
options.addEventListener('wx-apply', ({ id }) => report(id, options.data));
$('#open-options').onclick = async () => report(await options.showModal(), options.data);
