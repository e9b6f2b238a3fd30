// A small app whose dialog htmx or Turbo drives. The name "taken" is refused, and "crash" fails.
import { once } from 'node:events';
import { join } from 'node:path';
import express from 'express';

const SCRIPTS = {
  htmx: `<meta name="htmx-config" content='{"responseHandling":[{"code":"204","swap":false},{"code":"200|422","swap":true},{"code":"...","swap":false,"error":true}]}'>
    <script src="/htmx.org/dist/htmx.min.js"></script>`,
  'htmx 4': '<script src="/htmx4/dist/htmx.min.js"></script>',
  turbo: '<script src="/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>',
};

/** A reply replaces the `form` or the whole `dialog`. */
export async function startApp(library, replaces) {
  const posts = [];
  let gate;
  const region = (content) =>
    library === 'turbo'
      ? `<turbo-frame id="region">${content}</turbo-frame>`
      : `<div id="region">${content}</div>`;
  const form = (
    error,
  ) => `<form method="post" action="/save" ${library !== 'turbo' ? 'hx-post="/save" hx-target="#region" hx-swap="outerHTML"' : ''}>
    <input name="first" aria-label="First">
    <div><input id="name" name="name" aria-label="Name" class="${error ? 'is-invalid' : ''}">
      ${error ? `<p class="invalid-feedback">${error}</p>` : ''}</div></form>`;
  const dialog = (content, open = '') =>
    `<wx-dialog id="edit" caption="Edit" buttons="ok cancel" form modal ${open}>${content}</wx-dialog>`;
  const page = (body) => `<!doctype html><head><link rel="icon" href="data:,">${SCRIPTS[library]}
    <script src="/wx-dialog/dist/wx-server.min.js"></script></head><body hx-boost="true" hx-boost:inherited="true">${body}`;

  const app = express()
    .use(express.static(join(process.env.CONSUMERS, 'apps/node_modules')), express.urlencoded())
    .get('/', (request, response) =>
      response.send(
        page(`<button commandfor="edit" command="--show-modal">Edit</button>
          <a href="/next" data-wx-confirm="Leave?">Leave</a> <a href="/page" data-wx-open="inline" data-wx-history>Page</a> <a href="/own" data-wx-open="inline">Own</a>
          ${replaces === 'form' ? dialog(region(form())) : region(dialog(form()))}`),
      ),
    )
    .get('/next', (request, response) => response.send(page('<h1>Next</h1>')))
    .get('/page', (request, response) =>
      response.send(
        page('<form method="post" action="/save"><input name="name" aria-label="Plain"></form>'),
      ),
    )
    .get('/own', (request, response) =>
      response.send(
        page(
          '<form method="post" action="/save" hx-post="/save" data-turbo="true"><input name="name" aria-label="Theirs"><button>Send</button></form>',
        ),
      ),
    )
    .post('/save', async (request, response) => {
      const { name } = request.body;
      posts.push({ name, byDialog: !!request.get('Wx-Dialog') });
      await gate;
      if (name === 'crash') return response.status(500).end();
      if (name !== 'taken') return response.status(204).end();
      response
        .status(422)
        .send(region(replaces === 'form' ? form('Taken.') : dialog(form('Taken.'), 'open')));
    });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    posts,
    /** Holds the replies until the result is called. */
    hold() {
      let release;
      gate = new Promise((resolve) => (release = resolve));
      return release;
    },
    stop: () => server.close().closeAllConnections(),
  };
}
