// Real routers at their defaults. Each draws `list` or `edit` in <main>, and gives `go()`, which goes to `edit`.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider, useBlocker, useParams } from 'react-router';
import { createApp, h } from 'vue';
import { createRouter, createWebHistory, RouterView } from 'vue-router';

const FOLDER = '/test/browser/extensions/history/';
const nameOf = (file) => `The ${file.replace('.html', '')} page`;

export const ROUTERS = {
  async 'React Router'() {
    function Page() {
      useBlocker(
        ({ currentLocation, nextLocation }) =>
          window.blocks && currentLocation.pathname !== nextLocation.pathname,
      );
      return nameOf(useParams().file);
    }
    const router = createBrowserRouter([{ path: `${FOLDER}:file`, element: <Page /> }]);
    const root = createRoot(document.querySelector('main'));
    flushSync(() => root.render(<RouterProvider router={router} />));
    return {
      go: () => router.navigate(`${FOLDER}edit.html`),
      filter: () => router.navigate('?q=1', { replace: true }),
    };
  },

  async 'Vue Router'() {
    const component = { props: ['file'], render: ({ file }) => nameOf(file) };
    const router = createRouter({
      history: createWebHistory(FOLDER),
      routes: [{ path: '/:file', component, props: true }],
    });
    router.beforeEach((to, from) => !(window.blocks && to.path !== from.path));
    createApp({ render: () => h(RouterView) })
      .use(router)
      .mount('main');
    await router.isReady();
    return { go: () => router.push('/edit.html'), filter: () => router.replace('?q=1') };
  },

  async Turbo() {
    const { visit } = await import('@hotwired/turbo');
    return { go: () => visit('edit.html') };
  },
};
