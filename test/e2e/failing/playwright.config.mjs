import { chromiumOptions } from '../../../tools/browsers.mjs';

export default {
  reporter: 'json',
  outputDir: process.env.FAILURES_OUTPUT,
  use: { baseURL: process.env.FAILURES_URL, launchOptions: chromiumOptions() },
};
