import { $, report } from './shell.js';
import { dropdown, toast } from './widgets.js';

dropdown($('#role'), ['Viewer', 'Commenter', 'Editor']);
$('#copy').onclick = () => toast('Link copied');

$('#open-share').onclick = async () => {
  if ((await $('#share').showModal()) === wxd.ID_OK) report(`Shared as ${$('#role').textContent}`);
};
