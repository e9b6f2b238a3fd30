import type { DialogEvent } from '../core/index.js';
import type { Data } from '../dom/objects.js';
import type { BasicDialog, BasicOptions } from '../elements/basic-dialog.js';
import type { DialogDefaults, WxDialog, WxDialogEventMap } from '../elements/wx-dialog.js';
import type { FormMembers, Saver } from '../extensions/forms/index.js';

const EVENTS = [
  'init-dialog',
  'show',
  'button',
  'close',
  'before-end',
  'apply',
  'end',
  'after-hide',
  'reveal',
  'char-hook',
  'help',
  'move',
  'moving',
  'move-end',
  'snap',
  'size',
  'iconize',
  'maximize',
  'activate',
  'destroy',
  'sys-colour-changed',
  'page-changing',
  'page-changed',
] as const;

type Pascal<Name> = Name extends `${infer Head}-${infer Rest}`
  ? `${Capitalize<Head>}${Pascal<Rest>}`
  : Capitalize<Name & string>;

/** The props that listen to events, such as `onEnd` for `wx-end`. */
export type Handlers<Events, Dialog> = {
  [
    Name in (typeof EVENTS)[number] as `wx-${Name}` extends keyof Events
      ? `on${Pascal<Name>}`
      : never
  ]?: (event: DialogEvent<Events[`wx-${Name}` & keyof Events], Dialog>) => unknown;
};

/** The element of a `/core` adapter. It has the members of forms after `BasicDialog.use(formSetup)`. */
export type CoreDialog<T extends object = Data> = BasicDialog & FormMembers<T>;

/** The props that every `Dialog` has. */
export interface SharedProps<T extends object, Dialog> extends Handlers<WxDialogEventMap, Dialog> {
  /** The tag of the element to use, such as `wx-wizard`. You must have defined that element. */
  as?: string;
  /** Whether the dialog is shown. Leave it out in a component that `openDialog` renders. */
  open?: boolean;
  /** The values to edit. The dialog works on a copy, so this object is never changed. */
  data?: T;
  /**
   * Saves the values on OK and Apply, after they have been validated. The dialog is busy meanwhile.
   * If the save fails, the dialog shows the message and keeps the edits. On OK, what it returns
   * becomes the result's `value`.
   */
  onSave?: Saver<T>;
}

type FormSetupOption = 'schema' | 'form' | 'confirmDiscard' | 'noConfirmDiscard' | 'lightDismiss';

/** The props of each framework's light `Dialog`. Those of forms need `BasicDialog.use(formSetup)`. */
export interface CoreProps<T extends object = Data>
  extends BasicOptions, Pick<DialogDefaults, FormSetupOption>, SharedProps<T, CoreDialog<T>> {}

/** The props of each framework's full `Dialog`. */
export interface CommonProps<T extends object = Data>
  extends DialogDefaults, BasicOptions, SharedProps<T, WxDialog<T>> {
  /** With `false`, the dialog is modeless. */
  modal?: boolean;
}

/** The `wx-` event that each handler's prop stands for. */
export const EVENT_OF = new Map(
  EVENTS.map((name) => [
    `on-${name}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    `wx-${name}`,
  ]),
);

export const isHandler = (name: string): boolean => /^on[A-Z]/.test(name);

const isOurHandler = (name: string): boolean => name === 'onSave' || EVENT_OF.has(name);

/** The handlers of events that any element has, which the framework attaches by itself. */
export const nativeHandlersOf = (props: Data): Data =>
  Object.fromEntries(
    Object.entries(props).filter(([name]) => isHandler(name) && !isOurHandler(name)),
  );
