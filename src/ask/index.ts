// `wx-dialog/ask`

export { askUser, messageBox, type LightMessageOptions } from './light-message.js';
export { getTextFromUser, type LightTextOptions } from './light-text.js';
