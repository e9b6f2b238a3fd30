// The header that every demo page has, and two helpers.
const PAGES = {
  'index.html': 'Start',
  'forms.html': 'Forms',
  'guests.html': 'Other libraries',
  'desktop.html': 'Desktop',
  'stock.html': 'Stock dialogs',
  'editor.html': 'Editor',
  'xrc.html': 'XRC',
};

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const $ = (selector) => document.querySelector(selector);

export function report(text) {
  $('output').textContent = text;
}

const here = location.pathname.split('/').at(-1) || 'index.html';
const links = Object.entries(PAGES).map(([href, title]) =>
  element('a', { href, ariaCurrent: href === here ? 'page' : null }, title),
);

const themeSheet = element('link', { rel: 'stylesheet' });
const themes = element(
  'select',
  { ariaLabel: 'Theme' },
  ...['default', 'classic', 'aqua'].map((name) => new Option(name)),
);
themes.addEventListener('change', () => {
  themeSheet.remove();
  if (themes.value === 'default') return;
  themeSheet.href = `../themes/${themes.value}.css`;
  document.head.append(themeSheet);
});

document.body.prepend(
  element('header', {}, element('b', {}, 'wx-dialog'), element('nav', {}, ...links), themes),
);
