// Stand-ins for other libraries. Like those, they put their elements on <body>.
import { element } from './shell.js';

export function dropdown(button, choices) {
  button.addEventListener('click', () => {
    const open = new AbortController();
    const close = () => {
      open.abort();
      menu.remove();
      button.focus();
    };
    const items = choices.map((text) =>
      element(
        'button',
        { role: 'menuitem', onclick: () => close((button.textContent = text)) },
        text,
      ),
    );
    const menu = element('div', { className: 'dropdown', role: 'menu' }, ...items);
    const { left, bottom } = button.getBoundingClientRect();
    Object.assign(menu.style, { left: `${left}px`, top: `${bottom + 4}px` });
    menu.addEventListener('keydown', ({ key, target }) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[key];
      if (step) items.at((items.indexOf(target) + step) % items.length).focus();
      if (key === 'Escape') close();
    });
    document.addEventListener(
      'pointerdown',
      ({ target }) => menu.contains(target) || close(),
      open,
    );
    document.body.append(menu);
    items[0].focus();
  });
}

export function toast(text) {
  const note = element('div', { className: 'toast', role: 'status' }, text);
  note.append(element('button', { onclick: () => note.remove() }, 'Dismiss'));
  document.querySelector('.toast')?.remove();
  document.body.append(note);
  setTimeout(() => note.remove(), 6000);
}

export const copyLink = async () => {
  try {
    await navigator.clipboard.writeText(location.href);
    toast('Link copied');
  } catch {
    toast('The browser did not allow copying. Copy the link from the address bar.');
  }
};
