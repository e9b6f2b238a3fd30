// An ordinary server-rendered list with its forms. These routes know nothing of dialogs.
import express from 'express';
import { customerPage, LIST, listPage, newCityPage, notePage } from './customer-pages.mjs';

const numbered = (...records) => new Map(records.map((each, index) => [String(index + 1), each]));

let customers;
let cities;
/** The ids go on after the list is restored, so that a stale tab cannot mean another customer. */
let lastId = 3;

function restore() {
  cities = numbered({ name: 'Bergen' }, { name: 'Graz' });
  customers = numbered(
    { name: 'Harbour Books', email: 'orders@harbour.example', city: '1' },
    { name: 'Linden Bakery', email: 'post@linden.example', city: '2' },
    { name: 'North Cycles', email: 'shop@north.example', city: '1' },
  );
}
restore();

function newId() {
  lastId += 1;
  return String(lastId);
}

const fieldsOf = ({ body = {} }, ...names) =>
  Object.fromEntries(names.map((name) => [name, String(body[name] ?? '').trim()]));

function nameError(name, records, id, kind) {
  if (!name) return 'Enter a name.';
  const isTaken = [...records].some(([other, each]) => other !== id && each.name === name);
  return isTaken ? `Another ${kind} has this name.` : undefined;
}

function saveCustomer(request, response) {
  const { id } = request.params;
  const customer = fieldsOf(request, 'name', 'email', 'city');
  const errors = { name: nameError(customer.name, customers, id, 'customer') };
  if (!/^\S+@\S+$/.test(customer.email))
    errors.email = 'Enter an address such as post@example.com.';
  if (!cities.has(customer.city)) errors.city = 'Choose a city.';
  if (Object.values(errors).some(Boolean)) {
    const title = id ? 'Edit customer' : 'New customer';
    return response.status(422).send(customerPage(title, customer, cities, errors));
  }
  customers.set(id ?? newId(), customer);
  response.redirect(303, LIST);
}

function addCity(request, response) {
  const city = fieldsOf(request, 'name');
  const error = nameError(city.name, cities, undefined, 'city');
  if (error) return response.status(422).send(newCityPage(city, { name: error }));
  const id = newId();
  cities.set(id, city);
  response.redirect(303, `${LIST}cities/${id}`);
}

export const customerRoutes = express
  .Router()
  .use(express.urlencoded(), (request, response, next) => {
    // Another site's form must not post here.
    if (request.method === 'POST' && request.get('Sec-Fetch-Site') === 'cross-site')
      response.sendStatus(403);
    else next();
  })
  .param('id', (request, response, next, id) =>
    customers.has(id) ? next() : response.status(404).send(notePage('No such customer')),
  )
  .param('city', (request, response, next, id) =>
    cities.has(id) ? next() : response.status(404).send(notePage('No such city')),
  )
  .get('/', (request, response) => response.send(listPage(customers, cities)))
  .get('/new', (request, response) => response.send(customerPage('New customer', {}, cities)))
  .post('/new', saveCustomer)
  .get('/cities/new', (request, response) => response.send(newCityPage({})))
  .post('/cities/new', addCity)
  .get('/cities/:city', ({ params }, response) =>
    response.send(notePage(cities.get(params.city).name)),
  )
  .get('/:id/edit', ({ params }, response) =>
    response.send(customerPage('Edit customer', customers.get(params.id), cities)),
  )
  .post('/:id/edit', saveCustomer)
  .post('/:id/delete', ({ params }, response) => {
    customers.delete(params.id);
    response.redirect(303, LIST);
  })
  .post('/reset', (request, response) => {
    restore();
    response.redirect(303, LIST);
  });
