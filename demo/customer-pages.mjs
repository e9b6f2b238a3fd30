// The HTML of the customers' pages. Nothing here but the `data-wx-` attributes knows of dialogs.

export const LIST = '/demo/customers/';

const escape = (text) => String(text).replace(/[&<>"']/g, (each) => `&#${each.charCodeAt(0)};`);

const page = (title, body) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <title>${escape(title)}</title>
  <script src="/demo/head.js"></script>
  <link rel="stylesheet" href="/demo/demo.css">
  <script src="/dist/wx-dialog.all.min.js"></script>
  <script type="module" src="/demo/shell.js"></script>
  <script type="module" src="/demo/unsaved-form.js"></script>
  <main><h1>${escape(title)}</h1>${body}</main>
</html>`;

// The pages' scripts only draw the demo's header and guard a whole page's form, so a dialog can do without.
const OPENS = 'data-wx-open="inline" data-wx-phone-placement="bottom"';

const row = ([id, { name, email, city }], cities) => `<li id="customer-${id}">
  <span><b>${escape(name)}</b> <small>${escape(email)} · ${escape(cities.get(city).name)}</small></span>
  <a href="${LIST}${id}/edit" ${OPENS} data-wx-history data-wx-update="#customer-${id}"
     aria-label="Edit ${escape(name)}">Edit</a>
  <form method="post" action="${LIST}${id}/delete" class="actions"
        data-wx-confirm="Delete ${escape(name)}?" data-wx-destructive>
    <button aria-label="Delete ${escape(name)}">Delete</button>
  </form>
</li>`;

export const listPage = (customers, cities) =>
  page(
    'Customers',
    `<p>The server renders this list and its forms, and checks them: try another customer’s name.
      A save updates the list without a reload. Back closes the dialog, and a reload gives the whole page.</p>
    <div id="customers">${
      customers.size
        ? `<ul class="records">${[...customers].map((each) => row(each, cities)).join('')}</ul>`
        : '<p>There are no customers.</p>'
    }</div>
    <form method="post" action="${LIST}reset" class="actions" data-wx-destructive
          data-wx-confirm="Restore the list? Your changes to it will be lost.">
      <a href="${LIST}new" class="primary" ${OPENS} data-wx-history data-wx-update="#customers">Add a customer</a>
      <button>Restore the list</button>
    </form>`,
  );

const invalid = (name, errors) =>
  errors[name] ? `aria-invalid="true" aria-describedby="${name}-error"` : '';

const message = (name, errors) =>
  errors[name] ? `<p class="error" id="${name}-error">${errors[name]}</p>` : '';

const field = (label, name, type, record, errors) => `<label>${label}
  <input name="${name}" type="${type}" value="${escape(record[name] ?? '')}" required ${invalid(name, errors)}>
  </label>${message(name, errors)}`;

const formPage = (title, fields) =>
  page(
    title,
    `<form method="post" class="fields" data-checked-by-server data-wx-content>
      ${fields}
      <div class="actions end">
        <a href="${LIST}" data-wx-id="cancel">Cancel</a> <button class="primary">Save</button>
      </div>
    </form>`,
  );

const option = ([id, { name }], chosen) =>
  `<option value="${id}" ${id === chosen ? 'selected' : ''}>${escape(name)}</option>`;

export const customerPage = (title, customer, cities, errors = {}) =>
  formPage(
    title,
    `${field('Name', 'name', 'text', customer, errors)}
    ${field('Email', 'email', 'email', customer, errors)}
    <div class="with-link">
      <label for="city">City</label>
      <a href="${LIST}cities/new" ${OPENS} data-wx-accept="${LIST}cities/:id" data-wx-into="#city">New city</a>
      <select id="city" name="city" ${invalid('city', errors)}>
        ${[...cities].map((each) => option(each, customer.city)).join('')}
      </select>
    </div>${message('city', errors)}`,
  );

export const newCityPage = (city, errors = {}) =>
  formPage('New city', field('Name of the city', 'name', 'text', city, errors));

export const notePage = (title) => page(title, `<p><a href="${LIST}">All customers</a></p>`);
