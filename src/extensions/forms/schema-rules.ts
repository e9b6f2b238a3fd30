import { chainFrom } from '../../dom/chain.js';
import { isObject } from '../../dom/objects.js';
import { andThen, type MaybePromise } from '../../dom/maybe-async.js';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

/**
 * The part of the Standard Schema interface that a dialog uses. The schemas of zod, Valibot,
 * ArkType and Yup have it.
 */
export interface StandardSchema {
  /** The schema's `validate` function, under the key that the standard gives it. */
  readonly '~standard': {
    validate(value: unknown): MaybePromise<{ readonly issues?: readonly SchemaIssue[] }>;
  };
}

export const isSchema = (value: unknown): value is StandardSchema =>
  typeof (value as StandardSchema | null)?.['~standard']?.validate === 'function';

export interface SchemaResult {
  /** What is wrong, each with its dotted path. */
  issues: { path: string; text: string }[];
  /** What the schema makes of a value that it accepts. Otherwise it is the value itself. */
  output: unknown;
}

export const checkWith = (schema: StandardSchema, value: unknown): MaybePromise<SchemaResult> =>
  andThen(schema['~standard'].validate(value), (result) => ({
    issues: (result.issues ?? []).map(({ message, path = [] }) => ({
      path: [...path].map((each) => String(isObject(each) ? each.key : each)).join('.'),
      text: message,
    })),
    output: !result.issues?.length && 'value' in result ? result.value : value,
  }));

/** The longest of `paths` that is `path` or leads to it: an issue with `tags.2` is shown at `tags`. */
export const nearestPath = (
  path: string,
  paths: { has(path: string): boolean },
): string | undefined =>
  chainFrom(path, (each) => each.replace(/\.?[^.]*$/, '')).find((each) => each && paths.has(each));
