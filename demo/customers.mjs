// An ordinary server-rendered list with an edit page. Nothing here but the `data-wx-` attributes knows of dialogs.
import express from 'express';

const SAMPLES = [
  { name: 'Harbour Books', email: 'orders@harbour.example' },
  { name: 'Linden Bakery', email: 'post@linden.example' },
  { name: 'North Cycles', email: 'shop@north.example' },
];
const POLICY =
  "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html wx-dialog";

const fresh = () => new Map(SAMPLES.map((customer, index) => [String(index + 1), customer]));
let byId = fresh();

const escape = (text) => String(text).replace(/[&<>"']/g, (each) => `&#${each.charCodeAt(0)};`);

const page = (title, body) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${escape(title)}</title>
  <link rel="icon" href="/demo/icon.svg">
  <link rel="stylesheet" href="/demo/demo.css">
  <script src="/dist/wx-dialog.all.min.js"></script>
  <script type="module" src="/demo/shell.js"></script>
  <main><h1>${escape(title)}</h1>${body}</main>
</html>`;

const row = ([id, { name, email }]) => `<li>
  <span><b>${escape(name)}</b> ${escape(email)}</span>
  <a href="${id}/edit" data-wx-open data-wx-history data-wx-phone-placement="bottom"
     aria-label="Edit ${escape(name)}">Edit</a>
  <form method="post" action="${id}/delete" class="actions"
        data-wx-confirm="Delete ${escape(name)}?" data-wx-destructive>
    <button aria-label="Delete ${escape(name)}">Delete</button>
  </form>
</li>`;

const field = (label, name, value, error) => `<label>${label}
  <input name="${name}" value="${escape(value)}" required
         ${error ? `aria-invalid="true" aria-describedby="${name}-error"` : ''}></label>
  ${error ? `<p class="error" id="${name}-error">${error}</p>` : ''}`;

const editPage = ({ name, email }, errors = {}) =>
  page(
    'Edit customer',
    `<form method="post" class="fields" data-wx-content>
      ${field('Name', 'name', name, errors.name)} ${field('Email', 'email', email, errors.email)}
      <div class="actions end">
        <a href="../" data-wx-id="cancel">Cancel</a> <button class="primary">Save</button>
      </div>
    </form>`,
  );

function errorsOf(id, { name, email }) {
  const isTaken = [...byId].some(([other, each]) => other !== id && each.name === name);
  return {
    ...(!name && { name: 'Enter a name.' }),
    ...(isTaken && { name: 'Another customer has this name.' }),
    ...(!/^\S+@\S+$/.test(email) && { email: 'Enter an address such as post@example.com.' }),
  };
}

export const customers = express
  .Router()
  .use(express.urlencoded(), (request, response, next) => {
    response.set('Content-Security-Policy', POLICY);
    // Another site's form must not post here.
    if (request.method === 'POST' && request.get('Sec-Fetch-Site') === 'cross-site')
      response.sendStatus(403);
    else next();
  })
  .param('id', (request, response, next, id) =>
    byId.has(id)
      ? next()
      : response.status(404).send(page('No such customer', '<a href="../">All customers</a>')),
  )
  .get('/', (request, response) =>
    response.send(
      page(
        'Customers',
        `<p>The server renders this list and the edit page, and checks the form: try another
          customer’s name. Back closes the dialog, and a reload gives the whole page.</p>
        <ul class="records">${[...byId].map(row).join('')}</ul>
        <form method="post" action="reset" class="actions"><button>Restore the list</button></form>`,
      ),
    ),
  )
  .get('/:id/edit', ({ params }, response) => response.send(editPage(byId.get(params.id))))
  .post('/:id/edit', ({ params, body = {} }, response) => {
    const customer = {
      name: String(body.name ?? '').trim(),
      email: String(body.email ?? '').trim(),
    };
    const errors = errorsOf(params.id, customer);
    if (Object.keys(errors).length) return response.status(422).send(editPage(customer, errors));
    byId.set(params.id, customer);
    response.redirect(303, '../');
  })
  .post('/:id/delete', ({ params }, response) => {
    byId.delete(params.id);
    response.redirect(303, '../');
  })
  .post('/reset', (request, response) => {
    byId = fresh();
    response.redirect(303, './');
  });
