const WITHOUT = '**/without-setup.test.js';

const projectsIn = (environment) => [
  {
    name: environment,
    environment,
    globals: true,
    setupFiles: 'wx-dialog/testing/setup',
    exclude: [WITHOUT, '**/node_modules'],
    include: ['{admin,unit}/*.test.*'],
  },
  { name: `${environment} without the set-up`, environment, include: [`unit/${WITHOUT}`] },
];

export default {
  esbuild: { jsx: 'automatic' },
  test: {
    projects: ['jsdom', 'happy-dom'].flatMap(projectsIn).map((test) => ({ extends: true, test })),
  },
};
