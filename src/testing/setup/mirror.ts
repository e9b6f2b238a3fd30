// Testing Library does not look into shadow roots. A simulated DOM has no accessibility tree in which
// a second role would clash, so the element takes on the frame's role, and gets stand-ins for what is in there.

import { frameOf } from '../../core/index.js';
import { isDialog } from '../../core/internal.js';
import { isNative, writeControls, type Control } from '../../dom/controls.js';
import { listen, onMutation } from '../../dom/listen.js';
import { overrideAttribute, undoAll } from '../../dom/override.js';
import { closest, matches, slotted } from '../../dom/tree.js';

const MIRRORED = 'button,input,textarea,[part~=message],[part~=extended-message],[part=error]';
const COPIED = [
  'type',
  'role',
  'aria-label',
  'aria-disabled',
  'aria-invalid',
  'placeholder',
  'disabled',
];

function standInFor(original: HTMLElement): HTMLElement {
  const standIn = document.createElement(original.localName);
  // No such slot exists, so the dialog never takes it for its content.
  standIn.slot = 'wx-stand-in';
  if (original.localName === 'button' || matches(original, '[type=checkbox]'))
    standIn.addEventListener('click', () => original.click());
  else
    standIn.addEventListener('input', () =>
      writeControls([original as Control], (standIn as Control).value),
    );
  standIn.addEventListener('keydown', (event) => {
    if (
      !original.dispatchEvent(
        new KeyboardEvent('keydown', {
          key: event.key,
          bubbles: true,
          composed: true,
          cancelable: true,
        }),
      )
    )
      event.preventDefault();
  });
  return standIn;
}

function copy(original: HTMLElement, standIn: HTMLElement): void {
  for (const name of COPIED) {
    const value =
      original.getAttribute(name) ??
      (name === 'aria-label' ? closest(original, 'label')?.textContent : null);
    if (value === null || value === undefined) standIn.removeAttribute(name);
    else standIn.setAttribute(name, value);
  }
  if (!isNative(original)) standIn.textContent = original.textContent;
  else if (!matches(original, '[type=file]'))
    Object.assign(standIn, {
      value: (original as Control).value,
      checked: (original as Control).checked,
    });
}

/** The element takes a `role` off itself for its frame. This keeps it there, and returns the undo. */
function keepRole(dialog: HTMLElement, role: string): () => void {
  const { removeAttribute } = Element.prototype;
  dialog.removeAttribute = (name) => {
    if (name !== 'role') removeAttribute.call(dialog, name);
  };
  const undo = overrideAttribute(dialog, 'role', role);
  return () => {
    Reflect.deleteProperty(dialog, 'removeAttribute');
    undo();
  };
}

function mirror(dialog: HTMLElement): void {
  const frame = frameOf(dialog)!;
  const over = new AbortController();
  const standIns = new Map<HTMLElement, HTMLElement>();
  const role = dialog.getAttribute('role') ?? frame.getAttribute('role') ?? 'dialog';
  const isNamed = matches(dialog, '[aria-labelledby],[aria-label]');
  const undos = [
    keepRole(dialog, role),
    ...(isNamed ? [] : [overrideAttribute(dialog, 'aria-label', '')]),
  ];

  const update = (): void => {
    const name = (
      slotted(dialog, 'caption')?.textContent ??
      dialog.getAttribute('caption') ??
      ''
    ).trim();
    if (!isNamed && dialog.getAttribute('aria-label') !== name)
      dialog.setAttribute('aria-label', name);
    const originals = [...frame.querySelectorAll<HTMLElement>(MIRRORED)].filter(
      (each) => isNative(each) || each.textContent?.trim() || each.hasAttribute('aria-label'),
    );
    for (const [original, standIn] of standIns) {
      if (originals.includes(original)) continue;
      standIns.delete(original);
      standIn.remove();
    }
    for (const original of originals) {
      if (!standIns.has(original)) standIns.set(original, dialog.appendChild(standInFor(original)));
      copy(original, standIns.get(original)!);
    }
  };
  update();
  onMutation(
    [frame],
    { subtree: true, childList: true, attributes: true, characterData: true },
    over.signal,
    update,
  );
  listen(
    dialog,
    over.signal,
    {
      'wx-end': () => {
        over.abort();
        undoAll(undos)();
        for (const standIn of standIns.values()) standIn.remove();
      },
    },
    true,
  );
}

export function mirrorDialogs(): void {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent =
    'wx-dialog:not([open]),wx-modal:not([open]),wx-basic-dialog:not([open]),wx-wizard:not([open]),[data-wx-kind]:not([open]){display:none;visibility:hidden}';
  const mirrored = new WeakSet<EventTarget>();
  const onShow = ({ target }: Event): void => {
    // A promoted dialog is shown twice in one run.
    if (!isDialog(target) || mirrored.has(target)) return;
    mirrored.add(target);
    target.addEventListener('wx-end', () => mirrored.delete(target), { once: true, capture: true });
    mirror(target);
  };
  document.addEventListener('wx-show', onShow, true);
}
