import { ID_ANY, ID_APPLY, ID_CANCEL, ID_CLOSE, ID_NO, ID_NONE } from '../../core/index.js';

export interface ButtonFacts {
  id: number;
  /** Whether the button is part of a standard row. */
  standard?: boolean;
  /** Whether the button ends the dialog with its own id when no other rule applies. */
  ends?: boolean;
  /**
   * Whether the button submits a `<form method="dialog">`, and so validates and transfers before it
   * ends the dialog.
   */
  submits?: boolean;
  /** Whether the button has `formnovalidate`, and so never validates or transfers. */
  discards?: boolean;
  /** Whether the button sends a form to a server, which Esc must never do. */
  sends?: boolean;
}

export interface SpecialIds {
  affirmativeId: number;
  escapeId: number;
}

export type Command = 'ok' | 'apply' | 'cancel' | 'submit' | 'end';

const declines = (id: number): boolean => id === ID_NO || id === ID_CLOSE;

/** What a press on `button` does. The order of the rules is that of wxWidgets. */
export function commandOf(button: ButtonFacts, ids: SpecialIds): Command | undefined {
  const { id } = button;
  if (button.discards && id !== ID_CANCEL) return 'end';
  if (id === ids.affirmativeId) return 'ok';
  if (id === ID_APPLY) return 'apply';
  if (button.standard && declines(id)) return 'end';
  if (id === (ids.escapeId === ID_ANY ? ID_CANCEL : ids.escapeId)) return 'cancel';
  if (button.submits && !declines(id) && id !== ID_CANCEL) return 'submit';
  return button.ends ? 'end' : undefined;
}

export const accepts = (command?: Command): boolean =>
  command === 'ok' || command === 'apply' || command === 'submit';

/** Whether `button` is one by which the user backs out. */
export const isWayOut = (button: ButtonFacts, ids: SpecialIds): boolean =>
  button.id === ID_CANCEL || declines(button.id) || commandOf(button, ids) === 'cancel';

/** The buttons that Esc may press, best first. It presses the first that is enabled and shown. */
export function escapeCandidates<B extends ButtonFacts>(buttons: B[], ids: SpecialIds): B[] {
  const withId = (id: number): B[] => buttons.filter((button) => button.id === id && !button.sends);
  if (ids.escapeId !== ID_ANY) return ids.escapeId === ID_NONE ? [] : withId(ids.escapeId);

  const cancel = withId(ID_CANCEL);
  const declining = [...withId(ID_CLOSE), ...withId(ID_NO)].filter((button) => button.standard);
  // Where the user is offered No, Esc must never mean Yes.
  if (declining.length) return cancel.length ? cancel : declining;
  return [...cancel, ...withId(ids.affirmativeId)];
}
