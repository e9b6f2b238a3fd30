import { $, report } from './shell.js';
import { saveUser } from './slow-server.js';

const settings = $('#settings');
settings.data = { view: { density: 'Comfortable', zoom: 100 }, autosave: true };
const showSettings = () => report(settings.data);
settings.addEventListener('wx-apply', showSettings);
$('#open-settings').addEventListener('click', () => settings.showModal().then(showSettings));

const user = $('#user');
user.data = { name: 'guest', email: 'guest@example.com' };
user.labels = { ok: 'Save' };
user.setValidator('name', (name) => (/\s/.test(name) ? 'Use one word.' : undefined));
user.addEventListener('wx-before-end', (event) => {
  if (event.id !== wxd.ID_OK) return;
  event.waitUntil(saveUser(user.data, event.signal).then((errors) => user.setErrors(errors)));
});
$('#open-user').addEventListener('click', async () => {
  if ((await user.showModal()) === wxd.ID_OK) report('Saved', user.data);
});
