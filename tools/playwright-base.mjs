import { fileURLToPath } from 'node:url';
import { chromiumOptions } from './browsers.mjs';
import { freePort, HOST } from './free-port.mjs';

const SERVER = fileURLToPath(new URL('../demo/serve.mjs', import.meta.url));

/** A Playwright configuration with Chromium and a server for the files in `root`. */
export async function servedFrom(root) {
  // Workers load the configuration again, and inherit the port through the environment.
  const port = (process.env.WX_DIALOG_PORT ??= await freePort());
  return {
    forbidOnly: !!process.env.CI,
    reporter: 'dot',
    use: { baseURL: `http://${HOST}:${port}`, launchOptions: chromiumOptions() },
    webServer: {
      command: `node "${SERVER}" --port ${port} --root "${root}"`,
      port: Number(port),
    },
  };
}
