export * from './choice-dialogs.js';
export * from './colour-dialog.js';
export * from './entry-dialogs.js';
export * from './file-dialogs.js';
export * from './message-dialog.js';
export * from './progress-dialog.js';
export type { AskOptions, StockOptions } from './stock-dialog.js';
export { parseWildcard, type Wildcard } from './wildcard.js';
