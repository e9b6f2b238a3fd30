import { css } from 'lit';
import { ACCENT, DANGER, LINE, ON_ACCENT, RADIUS, SURFACE, TEXT, TINT } from '../core/index.js';

/** For the light DOM of a dialog from XRC. */
export const xrcStyles = css`
  [data-xrc]::part(content) {
    display: grid;
    padding: 4px 10px 10px;
    scroll-padding-bottom: 48px;
  }

  [data-xrc][data-wx-kind='wizard']::part(content) {
    display: block;
    padding: 4px 20px 16px;
  }

  [data-xrc]::part(content),
  .xrc-panel[data-xrc] {
    font-size: 13px;
    line-height: 1.35;
  }

  :where(.xrc-reserved) > :where([hidden]) {
    display: block;
    visibility: hidden;
  }

  :where(.xrc-filled, .xrc-placed) :where(*) {
    box-sizing: border-box;
    margin: 0;
  }

  .xrc-item,
  .xrc-grid,
  .xrc-filled,
  .xrc-placed,
  .xrc-panel,
  .xrc-scrolled,
  .xrc-box,
  .xrc-page,
  .xrc-pane,
  .xrc-placeholder {
    display: grid;
  }

  .xrc-item {
    place-items: stretch;
  }

  .xrc-item:not(.xrc-reserved) > [hidden],
  .xrc-list > [hidden],
  .xrc-buttons > [hidden],
  .xrc-radios > [hidden],
  :is(.xrc-row, .xrc-column) > .xrc-item:not(.xrc-reserved):has(> [hidden]) {
    display: none;
  }

  .xrc-grid {
    place-content: start;
  }

  /* One cell for all, so that the container still grows to hold them. */
  .xrc-placed > .xrc-item {
    grid-area: 1 / 1;
    place-self: start left;
  }

  .xrc-filled:has(> * + *) {
    grid-template-rows: 1fr;
    gap: 4px;
  }

  .xrc-row,
  .xrc-column,
  .xrc-buttons,
  .xrc-slider,
  .xrc-status {
    display: flex;
  }

  .xrc-column {
    flex-direction: column;
  }

  .xrc-shares {
    display: grid;
    grid-auto-flow: column;
  }

  .xrc-shares.xrc-column {
    grid-auto-flow: row;
  }

  .xrc-pinned {
    position: sticky;
    bottom: -10px;
    z-index: 1;
    background: ${SURFACE};
    padding-bottom: 10px;
    margin-bottom: -10px;
  }

  [data-xrc] {
    /* The most of the content that the screen can show: all but the frame's margins and padding. */
    --_xrc-view-width: calc(100vw - 38px);
  }

  .xrc-main-buttons {
    position: sticky;
    /* At the end it covers the content's padding too. */
    inset-inline: 0 -10px;
    z-index: 1;
    max-width: var(--_xrc-view-width);
  }

  @media (max-width: 640px) {
    .xrc-main-buttons {
      background: ${SURFACE};
    }

    .xrc-main-buttons .xrc-row {
      display: flex;
      flex-wrap: wrap;
      justify-content: end;
    }
  }

  .xrc-pane {
    flex: auto;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: auto;
  }

  /* A list gives way to the sash. */
  .xrc-pane :is(select[size].xrc-field, .xrc-list):not(.xrc-given-width) {
    min-width: 0;
  }

  .xrc-sash {
    flex: 0 0 8px;
    border-radius: 4px;
    background: linear-gradient(#8889 0 0) center / 28px 2px no-repeat;
    cursor: row-resize;
    touch-action: none;
  }

  .xrc-row > .xrc-sash {
    background-size: 2px 28px;
    cursor: col-resize;
  }

  .xrc-sash:hover {
    background-color: ${TINT};
  }

  .xrc-slider {
    align-items: center;
    gap: 6px;
    font-variant-numeric: tabular-nums;
  }

  .xrc-slider > input {
    flex: auto;
  }

  .xrc-wrap,
  .xrc-buttons {
    flex-wrap: wrap;
    align-content: start;
  }

  .xrc-row.xrc-wrap {
    contain: inline-size;
    min-width: 16em;
  }

  .xrc-buttons {
    justify-content: end;
    align-items: center;
    gap: 8px;
  }

  .xrc-buttons > .xrc-apart {
    margin-inline-end: auto;
  }

  .xrc-scrolled {
    min-width: 0;
    overflow: auto;
  }

  .xrc-box {
    padding: 4px 6px 6px;
    border: 1px solid ${LINE};
    border-radius: 8px;
  }

  .xrc-box > legend {
    padding: 0 4px;
    font-weight: 600;
  }

  .xrc-text,
  .xrc-tick {
    white-space: pre-wrap;
  }

  .xrc-short:is(.xrc-text, .xrc-tick) {
    white-space: pre;
  }

  [data-xrc-disabled]:is(.xrc-text, .xrc-list, .xrc-link),
  [data-xrc-disabled] :is(.xrc-text, .xrc-list, .xrc-link, legend) {
    color: color-mix(in srgb, ${TEXT} 50%, transparent) !important;
  }

  /* Programs wrap their long texts in code, which is not in the file. */
  .xrc-text > span {
    display: inline-block;
    max-width: 56em;
  }

  .xrc-tick {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 24px;
  }

  .xrc-radios {
    display: grid;
    place-content: start;
    gap: 0 16px;
    padding: 0 4px;
  }

  .xrc-field,
  .xrc-list,
  .xrc-button,
  .xrc-toggle {
    min-height: 26px;
    padding: 3px 7px;
    border: 1px solid color-mix(in srgb, ${TEXT} 35%, transparent);
    border-radius: calc(${RADIUS} / 2);
    background: ${SURFACE};
    color: inherit;
    font: inherit;
  }

  .xrc-field[type='color'] {
    padding: 0 2px;
  }

  textarea.xrc-field {
    resize: none;
  }

  /* iOS zooms in on a field whose font is smaller. */
  @media (pointer: coarse) {
    .xrc-field {
      font-size: max(1em, 16px);
    }
  }

  select.xrc-field:not(.xrc-given-width),
  .xrc-field[type='number']:not(.xrc-given-width) {
    min-width: 6em;
  }

  select[size].xrc-field:not(.xrc-given-width),
  .xrc-list:not(.xrc-given-width) {
    min-width: 10em;
  }

  /* The file's size replaces the browser's default, and a sizer can still stretch it. */
  .xrc-item:has(> :is(input, select, textarea, progress, .xrc-list, .xrc-scrolled)) {
    display: flex;
    flex-wrap: wrap;
  }

  .xrc-item > * {
    flex: auto;
  }

  /* It wraps rather than widening the dialog. */
  .xrc-item > [data-wx-message] {
    contain: inline-size;
    min-width: 8em;
  }

  :is(input, select, textarea, progress, .xrc-list, .xrc-scrolled).xrc-given-width {
    width: 0;
  }

  :is(textarea, select[size], .xrc-list, .xrc-scrolled).xrc-given-height.xrc-given-width {
    contain: size;
    contain-intrinsic-size: 0;
  }

  /* wx's fields are narrower than a browser's. */
  input.xrc-field:is([type='text'], [type='password'], [list]):not(.xrc-given-width),
  textarea.xrc-field:not(.xrc-given-width) {
    width: 9em;
  }

  .xrc-upright {
    writing-mode: vertical-lr;
  }

  .xrc-list {
    min-height: 6em;
    overflow: auto;
  }

  .xrc-list table {
    width: 100%;
    border-collapse: collapse;
    font: inherit;
  }

  .xrc-list :is(th, td) {
    padding: 2px 4px;
    text-align: start;
  }

  .xrc-list:is([role='grid'], [role='tree']) {
    padding: 0;
    white-space: nowrap;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  /* Rows scroll, and do not grow the window. */
  .xrc-list:is([role='grid'], [role='tree']):not(.xrc-given-height) {
    min-height: 8em;
  }

  .xrc-list[role='tree'],
  .xrc-list:has(tbody > :nth-child(9), > :nth-child(13)) {
    contain: size;
    contain-intrinsic-size: 16em 12em;
  }

  .xrc-list [aria-selected='true'] {
    background: ${ACCENT};
    color: ${ON_ACCENT};
  }

  .xrc-list th,
  .xrc-row-lines td {
    border-bottom: 1px solid ${LINE};
  }

  .xrc-status > * + *,
  .xrc-column-lines :is(th, td) + * {
    border-inline-start: 1px solid ${LINE};
  }

  .xrc-node {
    padding-block: 2px;
  }

  .xrc-twisty {
    display: inline-block;
    width: 1.5em;
    text-align: center;
  }

  [aria-expanded] > .xrc-twisty::before {
    content: '▸' / '';
  }

  [aria-expanded='true'] > .xrc-twisty::before {
    content: '▾' / '';
  }

  .xrc-button,
  .xrc-toggle {
    position: relative;
    display: flex;
    justify-content: center;
    align-items: center;
    gap: 6px;
    min-width: 6em;
    padding-inline: 12px;
    white-space: pre;
  }

  .xrc-button.xrc-exact {
    min-width: 26px;
    padding-inline: 6px;
  }

  .xrc-button[data-wx-default] {
    border-color: transparent;
    background: ${ACCENT};
    color: ${ON_ACCENT};
  }

  .xrc-toggle > input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
  }

  .xrc-toggle:has(:checked) {
    border-color: ${ACCENT};
    background: color-mix(in srgb, ${ACCENT} 18%, ${SURFACE});
    font-weight: 600;
  }

  .xrc-item :focus-visible,
  .xrc-toggle:has(:focus-visible) {
    outline: 2px solid ${ACCENT};
    outline-offset: 1px;
  }

  .xrc-item .xrc-field:focus-visible {
    outline-offset: -1px;
  }

  .xrc-field[aria-invalid='true'] {
    border-color: ${DANGER};
    outline-color: ${DANGER};
  }

  :is(.xrc-field, .xrc-button):disabled,
  :is(.xrc-tick, .xrc-toggle):has(:disabled) {
    opacity: 0.5;
  }

  .xrc-book {
    gap: 6px;
  }

  .xrc-book::part(tabs) {
    max-width: min(64em, 100vw - 40px);
  }

  .xrc-tabless::part(tabs) {
    display: none;
  }

  .xrc-line {
    min-width: 1px;
    min-height: 1px;
    border: 0;
    background: ${LINE};
    forced-color-adjust: none;
  }

  .xrc-link {
    color: ${ACCENT};
  }

  .xrc-bitmap {
    display: grid;
    place-content: center;
    font-size: 24px;
  }

  .xrc-status {
    min-height: 22px;
    border-top: 1px solid ${LINE};
  }

  .xrc-placeholder:empty {
    min-width: 6em;
    min-height: 26px;
    border: 1px solid ${LINE};
    border-radius: calc(${RADIUS} / 2);
  }
`;
