export * from './dialog/index.js';
export { BUTTON_ORDERS } from './modal/button-row.js';
export * from './modal/index.js';
export type { Data } from './shared/data-path.js';
export * from './shared/flags.js';
export type { Point, Size } from './shared/geometry.js';
export { platformOrder } from './shared/platform.js';
