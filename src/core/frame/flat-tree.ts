// Chromium keeps the accessible objects of slotted content that is merely hidden. Orca remembers their
// old state and parent, and would pass over the next opening in silence. So a closed frame leaves the
// flat tree, by way of a slot in its holder. The frame's own slots stay assigned meanwhile.

import { after } from '../../dom/timers.js';

/** Orca announces the opener only if the control that had focus before is still there. */
const LINGER_MS = 1000;

const roots = new WeakMap<Element, ShadowRoot>();

export function enterFlatTree(holder: HTMLElement): void {
  holder.hidden = false;
  const root = roots.get(holder) ?? holder.attachShadow({ mode: 'closed' });
  roots.set(holder, root);
  // Each run has a slot of its own, which the timer of an earlier run cannot remove.
  const slot = document.createElement('slot');
  // Without a box here, WebKit hides the frame from screen readers.
  slot.style.display = 'block';
  root.replaceChildren(slot);
}

function empty(slot?: Element): void {
  const root = slot?.parentNode as ShadowRoot | null | undefined;
  root?.replaceChildren();
  // A tool such as axe cannot look into the closed root, and would take the content for shown.
  root?.host.setAttribute('hidden', '');
}

export function leaveFlatTree(holder: HTMLElement): void {
  const slot = new WeakRef(roots.get(holder)!.firstElementChild!);
  after(LINGER_MS, () => empty(slot.deref()));
}
