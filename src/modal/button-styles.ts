import { css } from 'lit';
import { ACCENT, DANGER, LINE, ON_ACCENT, RADIUS, SURFACE, TEXT, TINT } from '../shared/tokens.js';

/** The buttons, and short names for the tokens, which the frame and `<wx-button-sizer>` share. */
export const buttonStyles = css`
  dialog,
  .row {
    --_surface: ${SURFACE};
    --_text: ${TEXT};
    --_line: ${LINE};
    --_accent: ${ACCENT};
    --_on-accent: ${ON_ACCENT};
    --_danger: ${DANGER};
    --_radius: ${RADIUS};
    --_tint: ${TINT};
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
  }

  .apart {
    margin-inline-end: auto;
  }

  button,
  .row ::slotted(button) {
    font: inherit;
    color: inherit;
  }

  .row button,
  .row ::slotted(button) {
    min-width: min(5.25em, 22vw);
    min-height: 2.4em;
    padding: 0 min(1em, 3vw);
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 0.6);
    background: none;
    font-weight: 500;
  }

  /* Beside a destructive button, the default one does not compete for the eye. */
  .row [data-wx-default]:where(:not(.row:has([data-wx-destructive]) *)),
  .row [data-wx-destructive],
  .row ::slotted(:is([data-wx-default], [data-wx-destructive])) {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }

  [data-wx-destructive],
  ::slotted([data-wx-destructive]) {
    --_accent: var(--_danger);
  }

  .row button:hover:enabled,
  .row ::slotted(button:hover:enabled) {
    background-image: linear-gradient(var(--_tint) 0 0);
  }

  button:is(:disabled, [aria-disabled='true']),
  .row ::slotted(:disabled) {
    opacity: 0.5;
  }

  :focus-visible,
  .row ::slotted(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  @media (pointer: coarse) {
    .row button,
    .row ::slotted(button) {
      min-height: 44px;
    }
  }
`;
