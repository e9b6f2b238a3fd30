// The header that every demo page has, and two helpers.
const PAGES = {
  'index.html': 'Start',
  'forms.html': 'Forms',
  'pages.html': 'Wizards and tabs',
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

const ID_NAMES = new Map(
  Object.entries(wxd)
    .filter(([name]) => name.startsWith('ID_'))
    .map(([name, id]) => [id, name]),
);
const readable = (_, value) =>
  value instanceof File ? `${value.webkitRelativePath || value.name} (${value.size} bytes)` : value;

export const toJson = (value, indent) => JSON.stringify(value, readable, indent);

/** Shows results in the page: ids by their names, files by theirs, and other values as JSON. */
export const describe = (...values) =>
  values
    .map((value) => (typeof value === 'string' ? value : (ID_NAMES.get(value) ?? toJson(value))))
    .join(' ');

export function report(...values) {
  $('output').textContent = describe(...values);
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
