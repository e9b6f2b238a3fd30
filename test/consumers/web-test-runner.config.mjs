import { request } from 'node:http';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import base from '../../web-test-runner.config.mjs';
import { startDjango } from './servers/start.mjs';

// tools/test-consumers.mjs installs the widgets, and names their folder.
const bundle = (file) =>
  buildSync({
    entryPoints: [join(process.env.CONSUMERS, 'apps/widgets', file)],
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    loader: { '.css': 'text' },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    minify: true,
    write: false,
  }).outputFiles[0].text;
const BUNDLES = {
  '/widgets.js': bundle('index.jsx'),
  '/custom-fields.js': bundle('custom-fields.js'),
};

const django = await startDjango();
django.sql("INSERT INTO authors (name) VALUES ('Lem')");

/** Puts the Django site on the tests' own origin, where they can look into its pages. */
function toDjango(context, next) {
  if (!/^\/(customers\/|admin\/|static\/|wx-server\.min\.js)/.test(context.path)) return next();
  const { req, res, method, headers, url } = context;
  context.respond = false;
  req.pipe(
    request(django.proxy.origin + url, { method, headers }, (reply) =>
      reply.pipe(res.writeHead(reply.statusCode, reply.headers)),
    ),
  );
}

export default {
  ...base,
  files: 'test/consumers/*.test.js',
  middleware: [toDjango],
  plugins: [...base.plugins, { name: 'widgets', serve: ({ path }) => BUNDLES[path] }],
};
