// The pages behind the dialog.
import { readFileSync } from 'node:fs';

const bootstrap = readFileSync(
  new URL('node_modules/bootstrap/dist/css/bootstrap.min.css', import.meta.url),
);

const row = (_, index) => `<tr class="order">
  <td class="id text-muted">${1000 + index}</td>
  <td class="customer fw-semibold"><a class="link-primary" href="#">Customer ${index}</a></td>
  <td class="state"><span class="badge text-bg-success">Paid</span></td>
  <td class="amount text-end">${(index * 7.31).toFixed(2)}</td>
  <td class="actions text-end"><button class="btn btn-sm btn-outline-secondary">Edit</button></td>
</tr>`;

/** A list in an app, scrolled part of the way down. */
export const APP = {
  scrollTop: 600,
  markup: `<style>${bootstrap}</style><body>
    <header class="navbar sticky-top bg-body-tertiary px-3"><a class="navbar-brand" href="#">Orders</a></header>
    <div class="visually-hidden" aria-live="polite"></div>
    <main class="container"><table class="table table-striped"><tbody>${Array.from({ length: 200 }, row).join('')}</table></main>`,
};

export const PARAGRAPHS = {
  scrollTop: 0,
  markup: `<body>${'<p>A paragraph of the page behind the dialog.</p>'.repeat(200)}`,
};

const rowWithForm = (_, index) => `<tr><td>Order ${index}</td><td>
  <form method="post" action="/orders/${index}">
    <input type="hidden" name="token" value="t${index}"><input name="count" value="1" required><button>Save</button>
  </form>
</td></tr>`;

/** A server's page. */
export const listOfForms = (rows) =>
  `<!doctype html><title>Orders</title><main><table>${Array.from({ length: rows }, rowWithForm).join('')}</table></main>`;
