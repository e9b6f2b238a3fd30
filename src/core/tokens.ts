// The public tokens, for use in Lit's `css` templates.

import { unsafeCSS } from 'lit';
import * as values from './token-values.js';

/** The frame's background colour. */
export const SURFACE = /* @__PURE__ */ unsafeCSS(values.SURFACE);
/** The colour of text. */
export const TEXT = /* @__PURE__ */ unsafeCSS(values.TEXT);
/** The colour of borders. */
export const LINE = /* @__PURE__ */ unsafeCSS(values.LINE);
/** The colour of the default button and of focus rings. */
export const ACCENT = /* @__PURE__ */ unsafeCSS(values.ACCENT);
/** The colour of text on the accent colour. */
export const ON_ACCENT = /* @__PURE__ */ unsafeCSS(values.ON_ACCENT);
/** The colour of error messages and destructive buttons. */
export const DANGER = /* @__PURE__ */ unsafeCSS(values.DANGER);
/** The background behind a modal dialog. */
export const BACKDROP = /* @__PURE__ */ unsafeCSS(values.BACKDROP);
/** The radius of the frame's corners. */
export const RADIUS = /* @__PURE__ */ unsafeCSS(values.RADIUS);
/** The space around the content. */
export const PADDING = /* @__PURE__ */ unsafeCSS(values.PADDING);
/** A faint shade of the text's colour, for a control under the pointer. */
export const TINT = /* @__PURE__ */ unsafeCSS(values.TINT);
