// The public tokens, each with its default, as plain CSS values.

export const SURFACE = 'var(--wx-dialog-background, light-dark(#fff, #24262b))';
export const TEXT = 'var(--wx-dialog-color, light-dark(#1b1d22, #eceef2))';
export const LINE = `var(--wx-dialog-border-color, color-mix(in srgb, ${TEXT} 18%, transparent))`;
export const ACCENT = 'var(--wx-dialog-accent, light-dark(#245bdb, #8db1ff))';
export const ON_ACCENT = 'var(--wx-dialog-accent-text, light-dark(#fff, #10131a))';
export const DANGER = 'var(--wx-dialog-danger, light-dark(#c22525, #ff9a93))';
export const BACKDROP = 'var(--wx-dialog-backdrop, #0b0e1466)';
export const RADIUS = 'var(--wx-dialog-radius, 12px)';
export const PADDING = 'var(--wx-dialog-padding, 20px)';
export const TINT = 'color-mix(in srgb, currentColor 9%, transparent)';
