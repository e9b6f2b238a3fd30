// A server that tests script: each path gives its replies in turn, and notes what it was sent.
import { buffer, json } from 'node:stream/consumers';

const paths = new Map();

async function reply({ replies, seen, gate }, context) {
  const { method, headers, querystring: query, req: request, res: response } = context;
  const next = replies.length > 1 ? replies.shift() : replies[0];
  seen.push({ method, query, headers, body: (await buffer(request)).toString('latin1') });
  context.respond = false;
  if (next.held) await gate.opened;
  // Half a reply, as a browser sends again by itself after no byte at all.
  if (next.drop)
    return request.socket.end(
      'HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nContent-Length: 99\r\n\r\n<p>',
    );
  response.writeHead(next.status ?? 200, {
    'Content-Type': 'text/html; charset=utf-8',
    ...next.headers,
  });
  response.end(Buffer.from((next.body ?? '').repeat(next.times ?? 1), next.encoding));
}

export async function scriptedServer(context, next) {
  const [, command, path] = /^\/(script|seen|release)(\/.*)/.exec(context.path) ?? [];
  if (!command) return paths.has(context.path) ? reply(paths.get(context.path), context) : next();
  if (command === 'script') {
    const gate = {};
    gate.opened = new Promise((resolve) => (gate.open = resolve));
    paths.set(path, { replies: await json(context.req), seen: [], gate });
  }
  if (command === 'release') paths.get(path).gate.open();
  context.body = paths.get(path).seen;
}
