// `npm run demo`: serves a folder, and the customers' pages, to this machine alone.
import { parseArgs } from 'node:util';
import express from 'express';
import { customers } from './customers.mjs';

const HOST = '127.0.0.1';
const { port = 8000, root = '.' } = parseArgs({
  options: { port: { type: 'string' }, root: { type: 'string' } },
}).values;

const app = express().use('/demo/customers', customers).use(express.static(root));
app.get('/', (request, response) => response.redirect('/demo/'));
const server = app.listen(Number(port), HOST, (error) => {
  if (error) {
    console.error(`${error.message}\nTry another port: npm run demo -- --port 8001`);
    process.exit(1);
  }
  const { address, port } = server.address();
  console.log(`The demo is at http://${address}:${port}/demo/`);
});
