// These types refuse a mistyped literal but let a plain `string` pass. They also type a save's
// values.

import type { Placement } from '../extensions/drawer/index.js';
import type { Saver, StandardSchema } from '../extensions/forms/index.js';

type Name = 'ok' | 'cancel' | 'yes' | 'no' | 'apply' | 'close' | 'help';
type Word = '' | `${'' | 'id_' | 'wxid_'}${Name}` | `${'no' | 'cancel'}-default` | `${number}`;

type Split<Text, Mark extends string> = Text extends `${infer Head}${Mark}${infer Rest}`
  ? Head | Split<Rest, Mark>
  : Text;
type WordsOf<Row extends string> = Split<Split<Split<Lowercase<Row>, ' '>, ','>, '|'>;

/** `Props` with `buttons` checked word by word. The second branch is what an error shows. */
export type WithButtons<Props, Row extends string> = Omit<Props, 'buttons'> & {
  buttons?: string extends Row
    ? Row
    : WordsOf<Row> extends Word
      ? Row
      : 'ok cancel yes no apply close help';
};

export type WithPlacement<Props, Place extends string> = Omit<Props, 'placement'> & {
  placement?: string extends Place ? Place : Place extends Placement ? Place : Placement;
};

export type AnySchema = StandardSchema | null | undefined;

type OutputOf<Schema> = Schema extends { '~standard': { types?: { output: infer Output } } }
  ? Output
  : unknown;

/** What a save is given: the output of the schema, or else the data. */
export type SavedValues<T, Schema> =
  unknown extends OutputOf<Schema> ? Untyped<T> : OutputOf<Schema>;

// Where no `data` tells the type, the save's own parameter may.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped<T> = string extends keyof T ? any : T;

export type WithSchema<Props, T, Schema, Value = unknown> = Omit<Props, 'schema' | 'onSave'> & {
  /** A Standard Schema that checks the values, and whose output `onSave` is given. */
  schema?: Schema;
  /**
   * Saves the values on OK and Apply, after they have been validated. The dialog is busy meanwhile.
   * If the save fails, the dialog shows the message and keeps the edits. On OK, what it returns
   * becomes the result's `value`.
   */
  onSave?: Saver<SavedValues<T, Schema>, Value>;
};
