// The public tokens, each with its default, for every style sheet of the library.

import { unsafeCSS } from 'lit';

export const SURFACE = /* @__PURE__ */ unsafeCSS(
  `var(--wx-dialog-background, light-dark(#fff, #24262b))`,
);
export const TEXT = /* @__PURE__ */ unsafeCSS(
  `var(--wx-dialog-color, light-dark(#1b1d22, #eceef2))`,
);
export const LINE = /* @__PURE__ */ unsafeCSS(
  `var(--wx-dialog-border-color, color-mix(in srgb, ${TEXT} 18%, transparent))`,
);
export const ACCENT = /* @__PURE__ */ unsafeCSS(
  `var(--wx-dialog-accent, light-dark(#245bdb, #8db1ff))`,
);
export const ON_ACCENT = /* @__PURE__ */ unsafeCSS(
  `var(--wx-dialog-accent-text, light-dark(#fff, #10131a))`,
);
export const DANGER = /* @__PURE__ */ unsafeCSS(
  `var(--wx-dialog-danger, light-dark(#c22525, #ff9a93))`,
);
export const BACKDROP = /* @__PURE__ */ unsafeCSS(`var(--wx-dialog-backdrop, #0b0e1466)`);
export const RADIUS = /* @__PURE__ */ unsafeCSS(`var(--wx-dialog-radius, 12px)`);
export const PADDING = /* @__PURE__ */ unsafeCSS(`var(--wx-dialog-padding, 20px)`);
export const TINT = /* @__PURE__ */ unsafeCSS(`color-mix(in srgb, currentColor 9%, transparent)`);

/** The class of a text that is for screen readers alone. */
export const UNSEEN = /* @__PURE__ */ unsafeCSS(
  '.unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}',
);
