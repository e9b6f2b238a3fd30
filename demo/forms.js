import { $, report } from './shell.js';
import { saveUser } from './slow-server.js';

const settings = $('#settings');
settings.data = { view: { density: 'Comfortable', zoom: 100 }, autosave: true };
const showSettings = () => report(settings.data);
settings.addEventListener('wx-apply', showSettings);
$('#open-settings').addEventListener('click', () => settings.showModal().then(showSettings));

const user = $('#user');
user.data = { name: 'guest', email: 'guest@example.com' };
user.setValidator('name', (name) => (/\s/.test(name) ? 'Use one word.' : undefined));
user.setSaver(async (values, { signal }) => user.setErrors(await saveUser(values, signal)));
$('#open-user').addEventListener('click', async () => {
  if ((await user.showModal()) === wxd.ID_OK) report('Saved', user.data);
});
