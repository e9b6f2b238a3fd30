// `npm run demo`: serves a folder, and the customers' pages, to this machine alone.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import express from 'express';
import { customerRoutes } from './customers.mjs';

const HOST = '127.0.0.1';
const { port = 8000, root = '.' } = parseArgs({
  options: { port: { type: 'string' }, root: { type: 'string' } },
}).values;

/** The demo links to the manual's site, which `npm run demo` does not build. */
function offerMarkdown({ params }, response, next) {
  const file = `docs/${params.page === 'index' ? 'README' : params.page}.md`;
  if (!/^[\w-]+$/.test(params.page) || !existsSync(join(root, file))) return next();
  response.send(`<!doctype html>
    <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>The manual · wx-dialog</title>
      <link rel="icon" href="/demo/icon.svg">
      <link rel="stylesheet" href="/demo/demo.css">
      <main>
        <h1>The manual is not built yet</h1>
        <p>Run <code>npm run docs</code>, or read <a href="/${file}">${file}</a>.</p>
      </main>
    </html>`);
}

function sendNotFound(request, response, next) {
  const site = [root, join(root, 'site/dist')].find((each) => existsSync(join(each, '404.html')));
  if (!site) return next();
  response.status(404).sendFile('404.html', { root: site });
}

const app = express()
  .use('/demo/customers', customerRoutes)
  .use(
    express.static(root, { extensions: ['html'] }),
    express.static(join(root, 'site/dist'), { index: false }),
  )
  .get('/', (request, response) => response.redirect('/demo/'))
  .get('/:page.html', offerMarkdown)
  .use(sendNotFound);

const server = app.listen(Number(port), HOST, (error) => {
  if (error) {
    console.error(`${error.message}\nTry another port: npm run demo -- --port 8002`);
    process.exit(1);
  }
  const { address, port } = server.address();
  const origin = `http://${address}:${port}`;
  if (existsSync(join(root, 'index.html'))) console.log(`The manual is at ${origin}/`);
  console.log(`The demo is at ${origin}/demo/`);
});
