'use client';

import type { ComponentType } from 'react';
import type { PropsArgument } from '../adapter/requests.js';
import type { DialogResult, DialogTypes } from '../adapter/result.js';
import type { Data } from '../dom/data-path.js';
import { hosts } from './host.js';

/** A component whose props, value and data `openDialog` knows. */
export type DialogComponent<Props, Value, T> = ComponentType<Props> & DialogTypes<Value, T>;

/** The types of `lazy()` and `memo()` name the component that they wrap. */
type Openable<Props, Value, T> =
  | ComponentType<Props>
  | DialogComponent<Props, Value, T>
  | (ComponentType<Props> & { readonly _result: DialogTypes<Value, T> })
  | (ComponentType<Props> & { readonly type: DialogTypes<Value, T> });

/** Gives `component` back, typed so that `openDialog` checks its props and knows its `value` and `data`. */
export function defineDialog<Props extends object = object, Value = unknown, T = Data>(
  component: ComponentType<Props>,
): DialogComponent<Props, Value, T> {
  return component as DialogComponent<Props, Value, T>;
}

/** Renders `component`, whose `Dialog` shows itself modally. Resolves with its id, its data and its value. */
export function openDialog<Props extends object, T = Data, Value = unknown>(
  component: Openable<Props, Value, T>,
  ...[props, options]: PropsArgument<NoInfer<Props>>
): Promise<DialogResult<T, Value>> {
  return hosts.open('wx-dialog', component as ComponentType, props, options);
}

/** Renders `component`, whose `Dialog` shows itself modally. Resolves with its id and its value. */
export function openBasicDialog<Props extends object, T = Data, Value = unknown>(
  component: Openable<Props, Value, T>,
  ...[props, options]: PropsArgument<NoInfer<Props>>
): Promise<DialogResult<T, Value>> {
  return hosts.open('wx-basic-dialog', component as ComponentType, props, options);
}
