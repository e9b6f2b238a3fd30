// The header that every demo page has, and the helpers that they share.
import './mended-fields.js';
import '../dist/locales/ar.js';
import '../dist/locales/de.js';
import '../dist/locales/ja.js';

/** Each page's title, and the page of the manual that explains it. */
const PAGES = {
  'index.html': ['Start', 'index'],
  'forms.html': ['Forms', 'forms'],
  'customers/': ['A server’s pages', 'server'],
  'pages.html': ['Wizards and tabs', 'pages'],
  'guests.html': ['Other libraries', 'other-libraries'],
  'desktop.html': ['Desktop', 'windows'],
  'stock.html': ['Stock dialogs', 'stock-dialogs'],
  'editor.html': ['Editor', 'testing'],
  'xrc.html': ['XRC', 'resources'],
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
function readable(key, value) {
  // JSON would give a date in UTC, where it may be another day.
  if (this[key] instanceof Date) return this[key].toDateString();
  return value instanceof File
    ? `${value.webkitRelativePath || value.name} (${value.size} bytes)`
    : value;
}

export const toJson = (value, indent) => JSON.stringify(value, readable, indent);

/** Shows results in the page: ids by their names, files by theirs, and other values as JSON. */
export const describe = (...values) =>
  values
    .map((value) => (typeof value === 'string' ? value : (ID_NAMES.get(value) ?? toJson(value))))
    .join(' ');

export function report(...values) {
  $('output').textContent = describe(...values);
}

/** Drops the calls that come before the last has finished, such as the second half of a double click. */
export function oneAtATime(work) {
  let isRunning = false;
  return async (...args) => {
    if (isRunning) return;
    isRunning = true;
    try {
      await work(...args);
    } finally {
      isRunning = false;
    }
  };
}

const inDemo = (path) => new URL(path, import.meta.url).href;
const here =
  Object.keys(PAGES).find((href) =>
    `${location.origin}${location.pathname}/`.startsWith(inDemo(href)),
  ) ?? 'index.html';
const links = Object.entries(PAGES).map(([href, [title]]) =>
  element('a', { href: inDemo(href), ariaCurrent: href === here ? 'page' : null }, title),
);
const manual = element(
  'a',
  { href: inDemo(`../${PAGES[here][1]}.html`), className: 'manual' },
  'Manual',
);

/** A menu whose choice holds on every page. */
function preference(name, choices, apply) {
  const key = `demo-${name.toLowerCase()}`;
  const options = Object.entries(choices).map(([value, text]) => new Option(text, value));
  const menu = element('select', { ariaLabel: name, autocomplete: 'off' }, ...options);
  const restore = () => {
    const saved = localStorage.getItem(key);
    if (saved in choices) menu.value = saved;
    apply(menu.value);
  };
  menu.addEventListener('change', () => {
    localStorage.setItem(key, menu.value);
    apply(menu.value);
  });
  // Back can bring a page as it was left.
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) restore();
  });
  restore();
  return menu;
}

const themeSheet = element('link', { rel: 'stylesheet' });
const themes = preference(
  'Theme',
  {
    default: 'Default',
    bootstrap: 'Bootstrap',
    shadcn: 'shadcn/ui',
    classic: 'Classic',
    aqua: 'Aqua',
  },
  (name) => {
    themeSheet.remove();
    if (name !== 'default')
      document.head.append(Object.assign(themeSheet, { href: inDemo(`../themes/${name}.css`) }));
  },
);

const languages = preference(
  'Language',
  { en: 'English', de: 'Deutsch', ja: '日本語', ar: 'العربية' },
  (lang) => Object.assign(document.documentElement, { lang, dir: lang === 'ar' ? 'rtl' : 'ltr' }),
);

document.body.prepend(
  element(
    'header',
    {},
    element('b', {}, 'wx-dialog'),
    element('nav', {}, ...links),
    manual,
    themes,
    languages,
  ),
);
// On a phone the links scroll sideways.
$('nav').scrollLeft = ($('nav [aria-current]')?.offsetLeft ?? 0) - innerWidth / 3;
