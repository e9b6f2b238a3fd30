import { html } from 'lit';
import { closest, isRendered, matches } from '../../dom/tree.js';
import { showsSomething } from './finding.js';

export const ANNOUNCERS = html`<div class="unseen" aria-live="polite"></div>
  <div class="unseen" aria-live="assertive"></div>`;

/** Repeats in the dialog what a visually hidden live region has said, as it cannot be heard from behind. */
export function repeatAnnouncement(region: Element, frame: Element): void {
  const text = region.textContent!.trim();
  const isHidden = !showsSomething(region) || region.getBoundingClientRect().right < 0;
  if (!text || !isHidden || !isRendered(region) || closest(region, '[aria-hidden=true]')) return;
  const manner = matches(region, '[aria-live=assertive],[role=alert]') ? 'assertive' : 'polite';
  frame.querySelector(`:scope>.unseen[aria-live=${manner}]`)?.replaceChildren(text);
}

export function clearAnnouncements(frame: Element): void {
  for (const each of frame.querySelectorAll(':scope>.unseen[aria-live]')) each.replaceChildren();
}
