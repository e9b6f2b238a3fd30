import { html } from 'lit';
import { clamp } from '../../dom/geometry.js';
import type { Sheet } from './swipe.js';

/** A sheet's grip. With several snap points it is a slider, and a click goes on to the next one. */
export function handleTemplate(
  { way, shares, restAt }: Sheet,
  share: number,
  label: string,
): unknown {
  const sorted = [...new Set(shares)].sort((a, b) => a - b);
  if (sorted.length < 2) return html`<div part="handle" class="chrome"></div>`;
  const index = sorted.indexOf(share);
  const percent = (each: number): number => Math.round(each * 100);
  const steps: Record<string, number | undefined> = {
    ArrowUp: way.y,
    ArrowDown: -way.y,
    ArrowRight: 1,
    ArrowLeft: -1,
    PageUp: way.y,
    PageDown: -way.y,
    Home: -Infinity,
    End: Infinity,
  };
  const next = (): void => restAt(sorted[(index + 1) % sorted.length]);
  function onKey(event: KeyboardEvent): void {
    const step = steps[event.key];
    if (event.altKey || (step === undefined && !/^(Enter| )$/.test(event.key))) return;
    event.preventDefault();
    if (step) restAt(sorted[clamp(index + step, 0, sorted.length - 1)]);
    else next();
  }
  return html`<div
    part="handle"
    class="chrome"
    role="slider"
    tabindex="0"
    aria-label=${label}
    aria-orientation="vertical"
    aria-valuemin=${percent(sorted[0])}
    aria-valuemax=${percent(sorted.at(-1)!)}
    aria-valuenow=${percent(share)}
    aria-valuetext="${percent(share)}%"
    @keydown=${onKey}
    @click=${next}
  ></div>`;
}
