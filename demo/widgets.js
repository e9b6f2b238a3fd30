// Stand-ins for other libraries. Like those, they put their elements on <body>.
import { element } from './shell.js';

function openMenu(button, choices) {
  const open = new AbortController();
  const items = choices.map((text) => element('button', { role: 'menuitem', tabIndex: -1 }, text));
  const menu = element('div', { className: 'dropdown', role: 'menu' }, ...items);
  const { left, right, bottom } = button.getBoundingClientRect();
  const start = button.matches(':dir(rtl)') ? document.documentElement.clientWidth - right : left;
  Object.assign(menu.style, { insetInlineStart: `${start}px`, top: `${bottom + 4}px` });

  function close() {
    open.abort();
    menu.remove();
    button.ariaExpanded = 'false';
  }
  function returnToButton() {
    close();
    button.focus();
  }
  function closeIfOutside({ target }) {
    if (!menu.contains(target) && target !== button) close();
  }

  menu.addEventListener('click', ({ target }) => {
    if (items.includes(target)) button.textContent = target.textContent;
    returnToButton();
  });
  menu.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) items.at((items.indexOf(event.target) + step) % items.length).focus();
    else if (['Escape', 'Tab'].includes(event.key)) returnToButton();
    else return;
    event.preventDefault();
  });
  document.body.append(menu);
  button.ariaExpanded = 'true';
  items[0].focus();
  for (const type of ['pointerdown', 'focusin'])
    document.addEventListener(type, closeIfOutside, { signal: open.signal });
  return close;
}

export function dropdown(button, choices) {
  let close;
  button.ariaExpanded = 'false';
  button.addEventListener('click', () => {
    if (button.ariaExpanded === 'true') close();
    else close = openMenu(button, choices);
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
