// What the rest of the library needs of the core beyond `index.ts`. The package does not export it.

export { askListeners, awaitListenersOf, CANCELABLE } from './base-events.js';
export { isButtonSizer, replaces } from './content.js';
export { extensionNamed } from './extension-host.js';
export { innerControlsOf, placeOfMessage } from './field-message.js';
export { baseStyles } from './frame/element-styles.js';
export { popupStyles } from './frame/popup-styles.js';
export { glyph, TITLE_BAR_CONTROL } from './frame/template.js';
export * from './popups.js';
export type { IdName } from './parse-id.js';
export type { FrameContext, FrameExtension } from './presenter.js';
export * from './protocols.js';
export { shared, unlockScroll } from './shared-state.js';
export { followActivation } from './stack/activation.js';
export { Blocker } from './stack/blocker.js';
export * from './stack/stack.js';
