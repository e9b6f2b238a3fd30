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
  const parsed = new Response(body, { headers: { 'Content-Type': type } });
  const form = body.length ? await parsed.formData() : new FormData();
  const request = `${form.get('_method')?.toUpperCase() ?? method} ${url}`;
  const fields = [];
  for (const [name, value] of form) {
    if (name === '_method' || TOKENS.includes(name)) continue;
    if (typeof value === 'string') fields.push(`${name}=${value}`);
    else fields.push(`${name}=${value.name} (${value.type}) ${await value.text()}`);
  }
  return { request, type: type?.split(';')[0], fields };
}

/**
 * The proxy serves the library's script, and writes down in `posts` each request that is no GET.
 * Its `way` says how the links open: `tab` leaves the script empty, and `iframe` gives that value
 * to each `data-wx-open` that has none.
 */
export async function startProxy(port) {
  const proxy = { way: 'inline', posts: [] };

  async function forward(incoming, outgoing) {
    const { method, url, headers } = incoming;
    const body = await buffer(incoming);
    const sent = request({ host: HOST, port, method, path: url, headers, agent: false }).end(body);
    const [reply] = await once(sent, 'response');
    let content = await buffer(reply);

    if (method !== 'GET')
      proxy.posts.push({ ...(await describe(incoming, body)), status: reply.statusCode });
    if (proxy.way === 'iframe' && reply.headers['content-type']?.startsWith('text/html'))
      content = Buffer.from(String(content).replace(/(data-wx-open)(="")?(?!=)/g, '$1="iframe"'));
    delete reply.headers['transfer-encoding'];
    outgoing.writeHead(reply.statusCode, { ...reply.headers, 'content-length': content.length });
    outgoing.end(content);
  }

  const server = createServer((incoming, outgoing) => {
    if (incoming.url === '/wx-server.min.js') {
      outgoing.writeHead(200, { 'Content-Type': 'text/javascript; charset=utf-8' });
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
