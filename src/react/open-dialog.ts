'use client';

import type { ComponentType } from 'react';
import type { PropsArgument } from '../adapter/requests.js';
import type { DialogResult, DialogTypes } from '../adapter/result.js';
import type { Data } from '../dom/objects.js';
import { hosts } from './host.js';

/** A component for which `openDialog` knows the types of the props, the value and the data. */
export type DialogComponent<Props, Value, T> = ComponentType<Props> & DialogTypes<Value, T>;

/**
 * What `openDialog` can render. The types of `lazy()` and `memo()` name the component that they wrap.
 * @shownAs ComponentType<Props> | DialogComponent<Props, Value, T>
 */
type Openable<Props, Value, T> =
  | ComponentType<Props>
  | DialogComponent<Props, Value, T>
  | (ComponentType<Props> & { readonly _result: DialogTypes<Value, T> })
  | (ComponentType<Props> & { readonly type: DialogTypes<Value, T> });

/**
 * Returns `component` with a type that lets `openDialog` check its props and know its `value` and
 * `data`.
 */
export function defineDialog<Props extends object = object, Value = unknown, T = Data>(
  component: ComponentType<Props>,
): DialogComponent<Props, Value, T> {
  return component as DialogComponent<Props, Value, T>;
}

/**
 * Renders `component`, and shows its `Dialog` modally. Resolves with the dialog's id, data and
 * value when it ends.
 */
export function openDialog<Props extends object, T = Data, Value = unknown>(
  component: Openable<Props, Value, T>,
  ...[props, options]: PropsArgument<NoInfer<Props>>
): Promise<DialogResult<T, Value>> {
  return hosts.open('wx-dialog', component as ComponentType, props, options);
}

/**
 * Renders `component`, and shows its `Dialog` modally. Resolves with the dialog's id, data and
 * value when it ends.
 */
export function openBasicDialog<Props extends object, T = Data, Value = unknown>(
  component: Openable<Props, Value, T>,
  ...[props, options]: PropsArgument<NoInfer<Props>>
): Promise<DialogResult<T, Value>> {
  return hosts.open('wx-basic-dialog', component as ComponentType, props, options);
}
