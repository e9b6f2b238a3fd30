// What every page of the demo has in its head. It runs first, so that the policy holds for the library.
for (const [tag, properties] of [
  ['meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }],
  [
    'meta',
    {
      httpEquiv: 'Content-Security-Policy',
      content:
        "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html wx-dialog",
    },
  ],
  ['link', { rel: 'icon', href: new URL('icon.svg', document.currentScript.src) }],
])
  document.head.append(Object.assign(document.createElement(tag), properties));
