import { css } from 'lit';
import { ACCENT, LINE, ON_ACCENT, RADIUS, SURFACE, TEXT } from '../shared/tokens.js';

/** For the light DOM of a dialog from XRC. */
export const xrcStyles = css`
  [data-xrc]::part(content) {
    display: grid;
    padding: 4px 10px 10px;
    font-size: 13px;
    line-height: 1.35;
  }

  :where([data-xrc] > .xrc-filled, [data-xrc] > .xrc-placed) * {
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
  .xrc-book,
  .xrc-page,
  .xrc-placeholder {
    display: grid;
  }

  .xrc-item {
    place-items: stretch;
  }

  .xrc-item > [hidden],
  .xrc-buttons > [hidden],
  .xrc-radios > [hidden] {
    display: none;
  }

  :is(.xrc-row, .xrc-column) > .xrc-item:has(> [hidden]) {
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
  .xrc-tabs,
  .xrc-status {
    display: flex;
  }

  .xrc-column {
    flex-direction: column;
  }

  .xrc-wrap,
  .xrc-tabs,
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

  :is(input, select, textarea, progress, .xrc-list, .xrc-scrolled).xrc-given-width {
    width: 0;
  }

  :is(textarea, select[size], .xrc-list, .xrc-scrolled).xrc-given-height.xrc-given-width {
    contain: size;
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

  .xrc-list th {
    border-bottom: 1px solid ${LINE};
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

  :is(.xrc-field, .xrc-button):disabled,
  :is(.xrc-tick, .xrc-toggle):has(:disabled) {
    opacity: 0.5;
  }

  .xrc-book {
    grid-template-rows: auto 1fr;
  }

  .xrc-tabs {
    max-width: 64em;
  }

  .xrc-tabs > button {
    padding: 6px 12px;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }

  .xrc-tabs > [aria-selected='true'] {
    border-bottom: 2px solid ${ACCENT};
    padding-bottom: 4px;
    color: ${ACCENT};
  }

  /* All pages share one cell, so the book is as large as its largest page, as in wx. */
  .xrc-page {
    grid-area: 2 / 1;
    padding-top: 6px;
    border-top: 1px solid ${LINE};
  }

  .xrc-page[hidden] {
    visibility: hidden;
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

  .xrc-status > * + * {
    border-inline-start: 1px solid ${LINE};
  }

  .xrc-placeholder:empty {
    place-content: center;
    padding: 4px 8px;
    border: 1px dashed ${LINE};
    border-radius: 6px;
  }

  .xrc-placeholder:empty::before {
    content: attr(data-xrc-class);
    opacity: 0.7;
  }
`;
