import { html } from 'lit';
import { clamp } from '../../dom/geometry.js';
import { dropStrayInput } from '../../dom/stray-input.js';
import type { Sheet } from './swipe.js';

/**
 * Moves the sheet to the height that `choose` picks. `choose` gets the rank of the present height,
 * counted from the lowest.
 */
function moveSheet(sheet: Sheet, choose: (rank: number, count: number) => number): void {
  const { heights } = sheet.measure();
  const sorted = [...new Set(heights)].sort((a, b) => a - b);
  const rank = choose(sorted.indexOf(heights[sheet.index]), sorted.length);
  sheet.restAt(heights.indexOf(sorted[clamp(rank, 0, sorted.length - 1)]));
}

/** A sheet's grip. With several snap points it is a slider, and a click goes on to the next one. */
export function handleTemplate(sheet: Sheet, label: string): unknown {
  if (sheet.points.length < 2) return html`<div part="handle" class="chrome"></div>`;
  const steps: Record<string, number | undefined> = {
    ArrowUp: sheet.way.y,
    ArrowDown: -sheet.way.y,
    ArrowRight: 1,
    ArrowLeft: -1,
    PageUp: sheet.way.y,
    PageDown: -sheet.way.y,
    Home: -Infinity,
    End: Infinity,
  };
  const next = (): void => moveSheet(sheet, (rank, count) => (rank + 1) % count);
  function onClick(): void {
    // The grip moves away, so the second half of a double click would land on something else.
    dropStrayInput();
    next();
  }
  function onKey(event: KeyboardEvent): void {
    const step = steps[event.key];
    if (event.altKey || (step === undefined && !/^(Enter| )$/.test(event.key))) return;
    event.preventDefault();
    if (step) moveSheet(sheet, (rank) => rank + step);
    else next();
  }
  return html`<div
    part="handle"
    class="chrome"
    role="slider"
    tabindex="0"
    aria-label=${label}
    aria-orientation="vertical"
    @keydown=${onKey}
    @click=${onClick}
  ></div>`;
}

/** Tells screen readers the sheet's height. The template cannot, because lengths have to be measured. */
export function describeHandle(frame: Element, sheet: Sheet): void {
  const slider = frame.querySelector(':scope>[part=handle][role=slider]');
  if (!slider) return;
  const { heights, room } = sheet.measure();
  const percentages = heights.map((height) => Math.round((100 * height) / (room || 1)));
  slider.ariaValueMin = `${Math.min(...percentages)}`;
  slider.ariaValueMax = `${Math.max(...percentages)}`;
  slider.ariaValueNow = `${percentages[sheet.index]}`;
  slider.ariaValueText = `${percentages[sheet.index]}%`;
}
