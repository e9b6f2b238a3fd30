// Serves the page on the loopback address, and calls the page's commands.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { besideThis } from './desktop.mjs';
import { until } from './until.mjs';

const FILES = {
  '/': ['text/html', 'page.html'],
  '/page.js': ['text/javascript', 'page.js'],
  '/wx-dialog.js': ['text/javascript', '../../dist/wx-dialog.all.min.js'],
};

export async function startServer() {
  let commands;
  const replies = new Map();
  // A request that is meant for another host has a whole URL here, and so gets a 404.
  const server = createServer(async (request, response) => {
    const { url } = request;
    if (url === '/commands') {
      commands = response.writeHead(200, { 'Content-Type': 'text/event-stream' });
    } else if (url === '/reply') {
      const { id, ...reply } = JSON.parse(await text(request));
      replies.set(id, reply);
      response.end();
    } else if (Object.hasOwn(FILES, url)) {
      const [type, path] = FILES[url];
      response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8` });
      response.end(readFileSync(besideThis(path)));
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  let lastId = 0;
  async function call(command, ...args) {
    const id = ++lastId;
    await until(() => !commands && 'the page has not loaded');
    commands.write(`data: ${JSON.stringify({ id, command, args })}\n\n`);
    await until(() => !replies.has(id) && `the page has not answered ${command}()`);
    const { value, error } = replies.get(id);
    if (error) throw new Error(error);
    return value;
  }
  return { url: new URL(`http://127.0.0.1:${server.address().port}/`), call };
}
