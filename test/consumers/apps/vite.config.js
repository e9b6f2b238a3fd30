import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwind from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';

export default {
  base: './',
  // React's StrictMode, and each framework's warnings, exist only in development builds.
  define: { 'process.env.NODE_ENV': '"development"' },
  build: { minify: false, target: 'es2022' },
  esbuild: { jsx: 'automatic' },
  logLevel: 'error',
  plugins: [
    tailwind(),
    svelte({ configFile: false }),
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('wx-') } } }),
  ],
};
