// Runs the manual's examples against an app that works, and then against the same app with a fault.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { expect } from 'wx-dialog/playwright';
import { test } from './expect-failure.js';
import { open, RENAME, start } from './pages.js';

const MANUAL = ['docs/testing.md', 'docs/testing-details.md']
  .map((page) => readFileSync(page, 'utf8'))
  .join('');
const EXAMPLES = new Map(
  [...MANUAL.matchAll(/^test\('(.+?)'.*?^\}\);$/gms)].map(([source, title]) => [
    title,
    transformSync(source, { loader: 'ts' }).code,
  ]),
);

const WRONG_PAGE = /expect\(locator\)/;
const SAVE_FAULTS = {
  'skips the save': WRONG_PAGE,
  'saves another value': WRONG_PAGE,
  'saves twice': WRONG_PAGE,
};

/** For each example, how it must fail with each fault. */
const FAILURES = {
  'adds a customer': {
    ...SAVE_FAULTS,
    'fails to save': /it refused "ok"/,
    'never opens': WRONG_PAGE,
  },
  'adds a customer by keyboard': {
    ...SAVE_FAULTS,
    'fails to save': WRONG_PAGE,
    'never opens': /locator.fill/,
  },
  'deletes a customer': {
    'skips the save': WRONG_PAGE,
    'saves another value': WRONG_PAGE,
    'fails to save': WRONG_PAGE,
    'asks twice': /Unexpected message dialog/,
    'never opens': WRONG_PAGE,
  },
  'refuses a name that is taken': {
    'accepts anything': /it accepted "ok", which it was expected to refuse/,
    'never opens': /but it never opened/,
  },
  'asks before it loses a name': { 'never asks': /Discard changes.*but it never opened/ },
  'lists a new customer': {
    'lists another value': WRONG_PAGE,
    'lists twice': WRONG_PAGE,
    'never opens': WRONG_PAGE,
  },
};

/** This runs in the page. */
function app(fault) {
  const list = document.querySelector('ul');
  const show = (name) =>
    list.append(Object.assign(document.createElement('li'), { textContent: name }));
  async function send(method, name) {
    if (fault === 'skips the save') return;
    const body = fault === 'saves another value' ? `${name}!` : name;
    const sends = Array.from({ length: fault === 'saves twice' ? 2 : 1 }, () =>
      fetch('/api', { method, body }),
    );
    if (!(await Promise.all(sends))[0].ok) throw new Error('The server is down.');
  }
  async function add() {
    const mount = (dialog) => void (dialog.innerHTML = '<label>Name <input name="name"></label>');
    const onSave = ({ name }) => send('POST', name).then(() => ({ name }));
    const { value } = await wxd.openDialog(mount, {
      caption: 'New customer',
      buttons: 'ok cancel',
      onSave,
      noConfirmDiscard: fault === 'never asks',
    });
    if (value) show(fault === 'lists another value' ? 'Apse' : value.name);
    if (value && fault === 'lists twice') show(value.name);
  }
  async function remove() {
    if (fault === 'asks twice') await wxd.confirm('Delete Acme?');
    if (!(await wxd.confirm('Delete Acme?'))) return;
    // The page says so whatever the server answers, so only the reload can tell.
    await send('DELETE', 'Acme').catch(() => {});
    list.outerHTML = '<p>Acme is gone.</p>';
  }
  const [addButton, deleteButton] = document.querySelectorAll('button');
  addButton.onclick = add;
  deleteButton.onclick = remove;
  const swallow = (event) => (event.preventDefault(), event.stopImmediatePropagation());
  if (fault === 'never opens') addEventListener('click', swallow, true);
}

async function serveApp(context, fault) {
  let names = ['Acme'];
  const html = (body, status) => ({
    status,
    contentType: 'text/html',
    body: `<!doctype html><meta charset="utf-8">${body}`,
  });
  const form = (error = '') =>
    `<title>New</title><main><form method="post">${error}<input name="name"><button>Save</button></form></main>`;
  await context.route('/customers', (route) =>
    route.fulfill(
      html(`<ul>${names.map((name) => `<li>${name}</li>`).join('')}</ul>${names.length ? '' : '<p>No customers</p>'}
        <button>Add</button><button>Delete</button><a href="/customers/new" data-wx-open>New</a>
        <script>addEventListener('DOMContentLoaded', () => (${app})(${JSON.stringify(fault)}))</script>
        <script src="/dist/wx-dialog.all.min.js"></script>`),
    ),
  );
  await context.route('/api', (route, request) => {
    if (fault === 'fails to save') return route.fulfill({ status: 500 });
    const name = request.postData();
    names = request.method() === 'POST' ? [...names, name] : names.filter((each) => each !== name);
    return route.fulfill({ status: 204 });
  });
  await context.route('/customers/new', async (route, request) => {
    if (request.method() === 'GET') return route.fulfill(html(form()));
    // The server is slow, so its answer comes after the example's last line.
    await new Promise((resolve) => setTimeout(resolve, 300));
    return route.fulfill(
      fault === 'accepts anything' ? { status: 204 } : html(form('<p role="alert">Taken</p>'), 422),
    );
  });
}

test('each example of the manual is tried with faults', () => {
  expect([...EXAMPLES.keys()].sort()).toEqual(Object.keys(FAILURES).sort());
});

for (const [title, source] of EXAMPLES) {
  for (const [fault, failure] of [['works'], ...Object.entries(FAILURES[title] ?? {})]) {
    test.describe(`with an app that ${fault}`, () => {
      // An assertion that is bound to fail need not wait long.
      const isBound = failure === WRONG_PAGE;
      test.use({ failure, actionTimeout: fault === 'never opens' ? 2000 : 0 });
      test.beforeEach(({ context }) => serveApp(context, fault));
      new Function('test', 'expect', source)(
        (_, body) => test(title, body),
        isBound ? expect.configure({ timeout: 500 }) : expect,
      );
    });
  }
}

const fails = (title, failure, saver, body) =>
  test.describe(() => {
    test.use({ failure });
    test(`a test fails if ${title}`, async ({ page, dialogs }) => {
      const begun = Date.now();
      await dialogs.expect({}, { press: 'ok', values: { name: 'b' } });
      await open(
        page,
        `${RENAME}<script>rename.setSaver(() => (window.saving = ${saver}))</script>`,
      );
      await start(page);
      await body?.(page, begun);
    });
  });

const NEVER = 'new Promise(() => {})';
const untilSaving = (page) => page.waitForFunction(() => !!window.saving);

fails(
  'its save fails after its last line',
  /it refused "ok"/,
  'new Promise((_, reject) => setTimeout(reject, 300))',
);

fails(
  'its save never answers',
  /has not finished. It was waiting for its validators or its save/,
  NEVER,
  async (page, begun) => {
    await untilSaving(page);
    test.setTimeout(Date.now() - begun + 5000);
  },
);

fails(
  'it leaves the page during the save',
  /its page was left before the press had finished/,
  NEVER,
  async (page) => {
    await untilSaving(page);
    await page.reload();
  },
);
