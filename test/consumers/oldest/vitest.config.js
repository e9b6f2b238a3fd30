export default {
  esbuild: { jsx: 'automatic' },
  test: {
    environment: 'jsdom',
    globals: true,
    setupFiles: 'wx-dialog/testing/setup',
    include: ['react*.test.jsx', 'vue*.test.js'],
  },
};
