// The names and values of the fields of a `WxDialog<T>`. With `Data` as `T`, anything goes.

import type { Data } from '../../dom/objects.js';

type Leaf = string | number | boolean | bigint | Date | Blob | null | undefined;

/** The paths into `T`. They stop after four levels, so that a recursive type ends. */
type Paths<T, Depth extends unknown[] = []> = Depth['length'] extends 4
  ? never
  : T extends Leaf
    ? never
    : T extends readonly (infer Item)[]
      ? | `[${number}]`
        | `[${number}]${Paths<Item, [...Depth, 0]>}`
        | `.${number}`
        | `.${number}${Paths<Item, [...Depth, 0]>}`
      : {
          [Key in keyof T & string]: `.${Key}` | `.${Key}${Paths<T[Key], [...Depth, 0]>}`;
        }[keyof T & string];

type WithoutDot<Path> = Path extends `.${infer Rest}` ? Rest : never;

/** The name of a field. It is a key of `T`, or a path such as `address.city` or `items[0].x`. */
export type FieldName<T> = string extends keyof T ? string : WithoutDot<Paths<T>>;

type At<T, Key> = Key extends keyof T ? T[Key] : T extends readonly (infer Item)[] ? Item : never;

/** The type of the value that the field `Name` has in `T`. */
export type FieldValue<T, Name> = string extends keyof T
  ? T[string & keyof T]
  : Name extends `${infer Head}[${infer Index}]${infer Rest}`
    ? FieldValue<T, `${Head}.${Index}${Rest}`>
    : Name extends `${infer Head}.${infer Rest}`
      ? FieldValue<NonNullable<At<T, Head>>, Rest>
      : At<T, Name>;

type Some<T> = T extends Leaf
  ? T
  : T extends readonly (infer Item)[]
    ? Some<Item>[]
    : { [Key in keyof T]?: Some<T[Key]> };

/** Values for some of the fields of `T`, either nested or by path. */
export type FieldValues<T> = string extends keyof T
  ? Data
  : { [Name in FieldName<T>]?: Some<FieldValue<T, Name>> };

type ErrorText = string | string[] | null | undefined;

/** Error messages by field name. The message under `''` is for the dialog as a whole. */
export type FieldErrors<T> = string extends keyof T
  ? Record<string, ErrorText>
  : { [Name in FieldName<T> | '']?: ErrorText };
