export default {
  esbuild: { jsx: 'automatic' },
  test: {
    testTimeout: 30_000,
    environment: 'jsdom',
    globals: true,
    setupFiles: 'wx-dialog/testing/setup',
    include: ['react*.test.jsx', 'vue*.test.js'],
  },
};
