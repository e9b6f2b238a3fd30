import { css } from 'lit';

/** The tokens and the buttons, which `<wx-dialog>` and `<wx-button-sizer>` share. */
export const buttonStyles = css`
  dialog,
  .row {
    --_surface: var(--wx-dialog-background, light-dark(#fff, #24262b));
    --_text: var(--wx-dialog-color, light-dark(#1b1d22, #eceef2));
    --_line: var(--wx-dialog-border-color, color-mix(in srgb, var(--_text) 18%, transparent));
    --_accent: var(--wx-dialog-accent, light-dark(#245bdb, #8db1ff));
    --_on-accent: var(--wx-dialog-accent-text, light-dark(#fff, #10131a));
    --_danger: var(--wx-dialog-danger, light-dark(#c22525, #ff9a93));
    --_tint: color-mix(in srgb, currentColor 9%, transparent);
    --_radius: var(--wx-dialog-radius, 12px);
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
