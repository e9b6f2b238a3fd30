// Stands in front of a real server, so that the server needs no code for the tests.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { HOST } from '../../../tools/free-port.mjs';

const SCRIPT = join(process.env.CONSUMERS, 'apps/node_modules/wx-dialog/dist/wx-server.min.js');

/** The tokens differ in each session, and a wrong one shows in the status of the reply. */
const TOKENS = ['csrfmiddlewaretoken', 'authenticity_token', '_token'];

/** A request as the framework reads it. Rails and Laravel take the field `_method` for the method. */
async function describe({ method, url, headers }, body) {
  const type = headers['content-type'];
  // Redmine's uploader sends a file as it is.
  if (type === 'application/octet-stream') return { request: `${method} ${url}`, file: `${body}` };
  const parsed = new Response(body, { headers: { 'Content-Type': type } });
  const form = body.length ? await parsed.formData() : new FormData();
  const request = `${form.get('_method')?.toUpperCase() ?? method} ${url}`;
  const fields = [];
  for (const [name, value] of form) {
    if (name === '_method' || TOKENS.includes(name)) continue;
    // After signing in, Redmine leads a tab to the issue, and a dialog to the form.
    if (url === '/login' && name === 'back_url') continue;
    if (typeof value === 'string') fields.push(`${name}=${value}`);
    else fields.push(`${name}=${value.name} (${value.type}) ${await value.text()}`);
  }
  return { request, type: type?.split(';')[0], fields };
}

/** Takes the recipe's attributes off each link, but for a `data-wx-open` without a value. */
const withPlainLinks = (html) =>
  html.replace(/\sdata-wx-([\w-]+)(="[^"]*")?/g, (_, name) =>
    name === 'open' ? ' data-wx-open' : '',
  );

/**
 * The proxy serves the library's script, and writes down in `posts` each request that is no GET.
 * It keeps back the replies to those until the promise `delay` is resolved. Its `way` says how the
 * links open: `recipe` leaves them as they are, `plain` leaves them only `data-wx-open`, and `tab`
 * leaves the script empty.
 */
export async function startProxy(port) {
  const proxy = { way: 'recipe', posts: [], delay: undefined };
  // Each job has a new browser profile, and the servers are slow to send their static files again.
  const staticFiles = new Map();

  async function ask({ method, url, headers }, body) {
    if (staticFiles.has(url)) return staticFiles.get(url);
    const sent = request({ host: HOST, port, method, path: url, headers, agent: false }).end(body);
    const [reply] = await once(sent, 'response');
    delete reply.headers['transfer-encoding'];
    const whole = {
      status: reply.statusCode,
      headers: reply.headers,
      content: await buffer(reply),
    };
    if (whole.status === 200 && whole.headers['last-modified']) staticFiles.set(url, whole);
    return whole;
  }

  async function forward(incoming, outgoing) {
    const body = await buffer(incoming);
    const { status, headers, content } = await ask(incoming, body);
    if (incoming.method !== 'GET') {
      proxy.posts.push({ ...(await describe(incoming, body)), status });
      await proxy.delay;
    }
    const hasLinks = headers['content-type']?.startsWith('text/html');
    const shown = proxy.way === 'plain' && hasLinks ? withPlainLinks(String(content)) : content;
    outgoing.writeHead(status, { ...headers, 'content-length': Buffer.byteLength(shown) });
    outgoing.end(shown);
  }

  const server = createServer((incoming, outgoing) => {
    if (incoming.url === '/wx-server.min.js') {
      outgoing.writeHead(200, {
        'Content-Type': 'text/javascript; charset=utf-8',
        'Cache-Control': 'max-age=3600',
      });
      outgoing.end(proxy.way === 'tab' ? '' : readFileSync(SCRIPT));
    } else {
      forward(incoming, outgoing).catch((error) => outgoing.writeHead(502).end(String(error)));
    }
  });
  await once(server.listen(0, HOST), 'listening');
  proxy.origin = `http://${HOST}:${server.address().port}`;
  proxy.stop = () => {
    server.close();
    server.closeAllConnections();
  };
  // A test runner that never calls `stop` must still be able to exit.
  server.unref();
  return proxy;
}
