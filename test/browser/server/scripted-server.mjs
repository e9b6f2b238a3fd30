// A server that tests script: each path has its replies to GET and to a post, and notes what it was sent.
import { buffer, json } from 'node:stream/consumers';

const paths = new Map();

/** The replies are given in turn, and then the last again. */
const nextOf = (replies) => (replies.length > 1 ? replies.shift() : replies[0]);

async function reply(script, context) {
  const { gets, posts, queries, seen, gate } = script;
  const { method, headers, querystring: query, req: request, res: response } = context;
  const next = queries[query] ?? nextOf(method === 'GET' || !posts.length ? gets : posts);
  seen.push({ method, query, headers, body: (await buffer(request)).toString('latin1') });
  context.respond = false;
  if (next.held) await gate.opened;
  for (const [path, replies] of next.changes ?? []) (paths.get(path) ?? script).gets = [...replies];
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
  const [, command, path] = /^\/(script|gets|seen|release)(\/.*)/.exec(context.path) ?? [];
  if (!command) return paths.has(context.path) ? reply(paths.get(context.path), context) : next();
  if (command === 'script') {
    const gate = {};
    gate.opened = new Promise((resolve) => (gate.open = resolve));
    paths.set(path, { ...(await json(context.req)), seen: [], gate });
  }
  if (command === 'gets') paths.get(path).gets = await json(context.req);
  if (command === 'release') paths.get(path).gate.open();
  context.body = paths.get(path).seen;
}
