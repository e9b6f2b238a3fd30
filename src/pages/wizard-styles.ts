import { css } from 'lit';
import { ACCENT, LINE, SURFACE, TEXT } from '../core/index.js';

export const wizardStyles = css`
  .least-width {
    width: min(var(--_width, calc(30 * var(--_rem))) - 2px, var(--_room-width, 100vw) - 34px);
  }

  slot:not([name]) {
    display: grid;
    gap: 12px;
  }

  ::slotted(form) {
    display: grid;
  }

  [part='steps'] {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    contain: inline-size;
    margin: 0 0 18px;
    padding: 0;
    font-size: 0.875em;
    list-style: none;
  }

  /* A caption is never cut short. Its words wrap, and then the steps do. */
  [part~='step'] {
    flex: 1;
    max-width: 100%;
    padding-top: 6px;
    border-top: 3px solid ${ACCENT};
    unicode-bidi: plaintext;
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }

  [aria-current='step'] {
    font-weight: 600;
  }

  [aria-current='step'] ~ [part~='step'] {
    border-color: ${LINE};
    color: color-mix(in srgb, ${TEXT} 75%, ${SURFACE});
  }

  [part='step-button'] {
    width: 100%;
    min-height: 24px;
    padding: 0;
    border: 0;
    outline-offset: -2px;
    background: none;
    text-align: inherit;
    cursor: pointer;
  }

  [part='step-button']:hover {
    text-decoration: underline;
  }

  /* Next is as wide as Finish, so that the buttons stay in their places on the last page. */
  [data-other-label]::after {
    content: attr(data-other-label);
    display: block;
    height: 0;
    visibility: hidden;
    overflow: hidden;
  }
`;
