// The public tokens, for use in Lit's `css` templates.

import { unsafeCSS } from 'lit';
import * as values from './token-values.js';

export const SURFACE = /* @__PURE__ */ unsafeCSS(values.SURFACE);
export const TEXT = /* @__PURE__ */ unsafeCSS(values.TEXT);
export const LINE = /* @__PURE__ */ unsafeCSS(values.LINE);
export const ACCENT = /* @__PURE__ */ unsafeCSS(values.ACCENT);
export const ON_ACCENT = /* @__PURE__ */ unsafeCSS(values.ON_ACCENT);
export const DANGER = /* @__PURE__ */ unsafeCSS(values.DANGER);
export const BACKDROP = /* @__PURE__ */ unsafeCSS(values.BACKDROP);
export const RADIUS = /* @__PURE__ */ unsafeCSS(values.RADIUS);
export const PADDING = /* @__PURE__ */ unsafeCSS(values.PADDING);
export const TINT = /* @__PURE__ */ unsafeCSS(values.TINT);

/** The class of a text that is for screen readers alone. */
export const UNSEEN = /* @__PURE__ */ unsafeCSS(
  '.unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}',
);
