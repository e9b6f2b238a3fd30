// Types that refuse a mistyped literal, and let a plain `string` pass.

import type { Placement } from '../extensions/drawer/index.js';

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
