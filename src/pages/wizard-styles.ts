import { css } from 'lit';
import { ACCENT, LINE, SURFACE, TEXT, UNSEEN } from '../core/index.js';

export const wizardStyles = css`
  dialog::before {
    width: min(var(--_width, 30rem) - 2px, var(--_room-width, 100vw) - 34px);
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
    gap: 6px;
    contain: inline-size;
    margin: 0 0 18px;
    padding: 0;
    font-size: 0.875em;
    list-style: none;
  }

  [part~='step'] {
    flex: 1;
    min-width: 0;
    padding-top: 6px;
    overflow: hidden;
    border-top: 3px solid ${ACCENT};
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [aria-current='step'] {
    min-width: fit-content;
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
    overflow: hidden;
    border: 0;
    outline-offset: -2px;
    background: none;
    text-align: start;
    text-overflow: ellipsis;
    cursor: pointer;
  }

  [part='step-button']:hover {
    text-decoration: underline;
  }

  ${UNSEEN}
`;
