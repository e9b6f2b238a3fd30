import { css } from '../../dom/css.js';

const base = css`
  .row {
    --_button-height: 2.4em;
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
  }

  @media (pointer: coarse) {
    .row {
      --_button-height: 44px;
    }
  }

  .apart {
    margin-inline-end: auto;
  }

  .row[data-layout='tight'] button,
  .row[data-layout='tight'] ::slotted(button) {
    flex: auto;
    min-width: 0;
    padding-inline: 6px;
  }

  .row[data-layout='stacked'] button,
  .row[data-layout='stacked'] ::slotted(*) {
    flex: 100%;
  }

  dialog > .row {
    padding: 4px var(--_padding) var(--_padding);
    border-bottom-left-radius: inherit;
    border-bottom-right-radius: inherit;
  }
`;

/** The look of a row's buttons. `button` gives the selector for those that also match its argument. */
export const rowButtonRules = (button: (more?: string) => string): string =>
  [
    [
      button(),
      'min-width:min(5.25em, 22vw);min-height:var(--_button-height);padding:0 min(1em, 3vw);border:1px solid var(--_line);' +
        'border-radius:calc(var(--_radius) * 0.6);background:none;color:inherit;font:inherit;font-weight:500;',
    ],
    [
      button(':is([data-wx-default]:not(.quiet),[data-wx-destructive])'),
      'border-color:#0000;background:var(--_accent);color:var(--_on-accent)',
    ],
    [button('[data-wx-destructive]'), '--_accent:var(--_danger)'],
    [button(':hover:enabled'), 'background-image:linear-gradient(var(--_tint) 0 0)'],
    [button(':disabled'), 'opacity:.5'],
    [button(':focus-visible'), 'outline:2px solid var(--_accent);outline-offset:2px'],
  ]
    .map(([selector, body]) => `${selector}{${body}}`)
    .join('');

/** The rules for the standard row, without those for slotted buttons. */
export const rowCss = base + rowButtonRules((more = '') => `.row button${more}`);
