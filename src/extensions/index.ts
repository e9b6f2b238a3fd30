// `wx-dialog/extensions`

export { basicSetup } from './basic-setup.js';
export { dialogSetup } from './dialog-setup.js';
export { formSetup } from './form-setup.js';
export { modalSetup } from './modal-setup.js';

export { backdrop, type BackdropMembers } from './backdrop/index.js';
export { buttons, type ButtonMembers } from './buttons/index.js';
export { confirmDiscard, type ConfirmDiscardMembers } from './confirm-discard/index.js';
export { confirmResend } from './confirm-resend/index.js';
export { container, type ContainerMembers } from './container/index.js';
export { contextHelp, type ContextHelpMembers } from './context-help/index.js';
export { countdown, type CountdownMembers } from './countdown/index.js';
export { dialogForms, type DialogFormMembers } from './dialog-forms/index.js';
export { drawer, type DrawerMembers } from './drawer/index.js';
export { endOnNavigate, type EndOnNavigateMembers } from './end-on-navigate/index.js';
export { endWhenHidden } from './end-when-hidden/index.js';
export { focus } from '../essentials/focus/index.js';
export { forms, type FormMembers } from './forms/index.js';
export { guests, type GuestMembers } from './guests/index.js';
export { historyEntry, type HistoryMembers } from './history/index.js';
export { innerPopups } from './inner-popups/index.js';
export { invokers } from './invokers/index.js';
export { keys, type KeyMembers } from './keys/index.js';
export { morphs } from './morphs/index.js';
export { ownedDialogs } from './owned-dialogs/index.js';
export { pauseMedia } from './pause-media/index.js';
export { requests, type RequestMembers } from './requests/index.js';
export { screenKeyboard } from '../essentials/screen-keyboard/index.js';
export { scrollLock } from '../essentials/scroll-lock/index.js';
export { slottedButtons } from './slotted-buttons/index.js';
export { strayInput } from '../essentials/stray-input/index.js';
export { windows, type WindowMembers } from './windows/index.js';
