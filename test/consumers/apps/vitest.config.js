import vue from '@vitejs/plugin-vue';

const WITHOUT = '**/without-setup.test.js';

const projectsIn = (environment) => [
  {
    name: environment,
    environment,
    globals: true,
    setupFiles: 'wx-dialog/testing/setup',
    exclude: [WITHOUT, '**/node_modules'],
    include: ['{admin,customers,unit}/*.test.*'],
  },
  { name: `${environment} without the set-up`, environment, include: [`unit/${WITHOUT}`] },
];

export default {
  plugins: [vue()],
  esbuild: { jsx: 'automatic' },
  test: {
    testTimeout: 30_000,
    server: { deps: { inline: ['vuetify'] } },
    projects: ['jsdom', 'happy-dom'].flatMap(projectsIn).map((test) => ({ extends: true, test })),
  },
};
