import 'wx-dialog/server';
import { afterTest, makeDialog, oneEvent } from '../helpers.js';

const command = async (name, path, body) =>
  (await fetch(`/${name}${path}`, { method: 'POST', body: JSON.stringify(body) })).json();

/** A new address that gives `replies` in turn. A text is a page, and a `held` one waits for `release()`. */
export async function serve(...replies) {
  const path = `/site/${Math.random().toString(36).slice(2)}/edit`;
  await command(
    'script',
    path,
    replies.map((body) => (typeof body === 'string' ? { body } : body)),
  );
  const release = () => command('release', path);
  const requests = () => command('seen', path);
  afterTest(release);
  return {
    path,
    release,
    requests,
    posts: async () => (await requests()).filter(({ method }) => method === 'POST'),
  };
}

export const formPage = (fields = '<input name="name" value="Ann">', attributes = '') =>
  `<title>Edit</title><nav>Menu</nav><main><form method="post" ${attributes}>${fields}<button>Save</button></form></main>`;

/** A modal dialog that has loaded the first of `replies`. */
export async function loaded(...replies) {
  const server = await serve(...replies);
  const dialog = makeDialog('', `src="${server.path}"`);
  const result = dialog.showModal();
  await oneEvent(dialog, 'wx-load');
  return { ...server, dialog, result };
}

export async function idle(dialog, act) {
  const request = oneEvent(dialog, 'wx-request');
  await act();
  return (await request).result;
}
