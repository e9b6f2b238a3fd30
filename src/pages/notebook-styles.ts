import { css } from 'lit';
import { ACCENT, LINE, RADIUS, SURFACE, TEXT, TINT } from '../core/index.js';

export const notebookStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: 14px;
    min-width: 0;
  }

  :host([hidden]) {
    display: none;
  }

  [part='pages'] {
    display: grid;
    flex: auto;
    min-width: 0;
  }

  /* It asks for room for all its tabs, but can do with less and scroll. */
  [part='tabs'] {
    display: grid;
    flex: none;
    grid-auto-flow: column;
    grid-auto-columns: max-content;
    max-width: calc(100vw - 60px);
    overflow: auto;
    box-shadow: inset 0 -1px ${LINE};
    scrollbar-width: thin;
  }

  .sticky {
    position: sticky;
    z-index: 1;
    background: ${SURFACE};
  }

  /* Important, because a page's reset of buttons would beat these. */
  ::slotted([role='tab']) {
    padding: 0.55em 0.85em !important;
    border: 0 !important;
    border-radius: 0 !important;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    unicode-bidi: plaintext;
    text-align: -webkit-match-parent;
    text-align: match-parent;
    white-space: nowrap;
  }

  ::slotted([role='tab']:hover:enabled) {
    background: ${TINT};
  }

  ::slotted([role='tab']:disabled) {
    opacity: 0.5;
  }

  ::slotted([aria-selected='true']) {
    box-shadow: inset 0 -2px ${ACCENT};
    color: ${ACCENT} !important;
  }

  ::slotted(:focus-visible),
  select:focus-visible {
    outline: 2px solid ${ACCENT};
  }

  :host([tabs='bottom']) {
    flex-direction: column-reverse;
  }

  :host([tabs='bottom']) [part='tabs'] {
    box-shadow: inset 0 1px ${LINE};
  }

  :host([tabs='bottom']) ::slotted([aria-selected='true']) {
    box-shadow: inset 0 2px ${ACCENT};
  }

  select {
    min-height: 2.4em;
    padding: 0 8px;
    border: 1px solid color-mix(in srgb, ${TEXT} 45%, transparent);
    border-radius: calc(${RADIUS} * 0.6);
    background: ${SURFACE};
    color: inherit;
    font: inherit;
  }

  /* A phone has no room beside the pages, so there the tabs stay on top. */
  @media (min-width: 481px) {
    :host([tabs='start']) {
      flex-direction: row;
    }

    :host([tabs='end']) {
      flex-direction: row-reverse;
    }

    [aria-orientation='vertical'] {
      grid-auto-flow: row;
      align-self: start;
      gap: 2px;
      box-shadow: none;
    }

    [aria-orientation='vertical'] ::slotted([role='tab']) {
      min-width: 7em;
      border-radius: calc(${RADIUS} * 0.6) !important;
      box-shadow: none;
    }

    [aria-orientation='vertical'] ::slotted([aria-selected='true']) {
      background: color-mix(in srgb, ${ACCENT} 12%, transparent) !important;
    }
  }

  @media (pointer: coarse) {
    ::slotted([role='tab']),
    select {
      min-height: 44px;
    }
  }

  @media (forced-colors: active) {
    ::slotted([aria-selected='true']) {
      text-decoration: underline;
    }
  }
`;
