// When a key press or a click changes what is on screen, the repeats of that key and the second half of
// a double click would land on whatever has appeared. They are dropped until a new press begins.

import { swallow } from './listen.js';

let listening = false;
let keysAreStray = false;
/** Clicks whose count is above this are stray. */
let clickCount = Infinity;
/** A key between two clicks parts them, although some engines go on counting. */
let lastWasKey = false;

function onKey(event: KeyboardEvent): void {
  const isNew = event.type === 'keydown' && !event.repeat;
  if (isNew || event.type === 'keyup') keysAreStray = false;
  lastWasKey ||= isNew;
  if (keysAreStray && event.isTrusted) swallow(event);
}

function onMouse(event: MouseEvent): void {
  if (event.type === 'mousedown') {
    if (clickCount && (event.detail < 2 || lastWasKey)) clickCount = Infinity;
    lastWasKey = false;
  }
  if (event.detail > clickCount && event.isTrusted) swallow(event);
}

function onPointerDown(): void {
  clickCount ||= 1;
}

/** `wholeClick` drops the rest of the press that is under way as well. */
export function dropStrayInput(wholeClick = false): void {
  keysAreStray = true;
  clickCount = wholeClick ? 0 : 1;
  if (listening) return;
  listening = true;
  for (const type of ['keydown', 'keypress', 'keyup'] as const) addEventListener(type, onKey, true);
  for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'] as const)
    addEventListener(type, onMouse, true);
  addEventListener('pointerdown', onPointerDown, true);
}
