// When a key press or a click changes what is on screen, the repeats of that key and the second half of
// a double click would land on whatever has appeared. They are dropped until a new press begins.

import { swallow } from './listen.js';
import { steadyTime } from './timers.js';

/** Desktops allow a double click this long. Chromium stops counting taps sooner, while a finger is slower than a mouse. */
const DOUBLE_TAP_MS = 500;
/** How far apart a finger lands when it is aimed at one spot twice. */
const DOUBLE_TAP_PX = 20;

let listening = false;
let keysAreStray = false;
/** Clicks whose count is above this are stray. */
let clickCount = Infinity;
/**
 * A key that is pressed between two clicks makes them separate clicks, although some engines go on
 * counting.
 */
let lastWasKey = false;
/** The release of the last tap, unless that was a second one. */
let firstTap: { x: number; y: number; time: number } | undefined;
let isSecondTap = false;

function onKey(event: KeyboardEvent): void {
  const isNew = event.type === 'keydown' && !event.repeat;
  if (isNew || event.type === 'keyup') keysAreStray = false;
  lastWasKey ||= isNew;
  if (keysAreStray && event.isTrusted) swallow(event);
}

function onMouse(event: MouseEvent): void {
  // A click that a key has caused has a count of 0.
  const count = isSecondTap && event.detail === 1 ? 2 : event.detail;
  if (event.type === 'mousedown') {
    if (clickCount && (count < 2 || lastWasKey)) clickCount = Infinity;
    lastWasKey = false;
  }
  if (count > clickCount && event.isTrusted) swallow(event);
}

function onPointerDown({ pointerType, timeStamp, x, y }: PointerEvent): void {
  clickCount ||= 1;
  isSecondTap =
    pointerType === 'touch' &&
    !!firstTap &&
    steadyTime(timeStamp) - firstTap.time <= DOUBLE_TAP_MS &&
    Math.hypot(x - firstTap.x, y - firstTap.y) <= DOUBLE_TAP_PX;
}

function onPointerUp({ pointerType, timeStamp, x, y }: PointerEvent): void {
  firstTap =
    pointerType === 'touch' && !isSecondTap ? { x, y, time: steadyTime(timeStamp) } : undefined;
}

/**
 * Drops stray input until a new press begins. `wholeClick` also drops the rest of the press that is
 * under way.
 */
export function dropStrayInput(wholeClick = false): void {
  keysAreStray = true;
  clickCount = wholeClick ? 0 : 1;
  if (listening) return;
  listening = true;
  for (const type of ['keydown', 'keypress', 'keyup'] as const) addEventListener(type, onKey, true);
  for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'] as const)
    addEventListener(type, onMouse, true);
  addEventListener('pointerdown', onPointerDown, true);
  addEventListener('pointerup', onPointerUp, true);
}
