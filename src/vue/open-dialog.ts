import type { Component } from 'vue';
import type { PropsArgument } from '../adapter/requests.js';
import type { DialogResult, DialogTypes } from '../adapter/result.js';
import type { Data } from '../dom/objects.js';
import { hosts } from './host.js';

/** A component for which `openDialog` knows the types of the props, the value and the data. */
export type DialogComponent<Props, Value, T> = (new () => { $props: Props }) &
  DialogTypes<Value, T>;

/** @shownAs ComponentProps<C> */
type PropsOf<C> = C extends new (...args: never[]) => { $props: infer Props }
  ? Props
  : C extends (props: infer Props, ...rest: never[]) => unknown
    ? Props
    : object;
type DataOf<C> = C extends DialogTypes<unknown, infer T> ? T : Data;
type ValueOf<C> = C extends DialogTypes<infer Value, unknown> ? Value : unknown;

/**
 * Returns `component` with a type that lets `openDialog` check its props and know its `value` and
 * `data`.
 */
export function defineDialog<Props extends object = object, Value = unknown, T = Data>(
  component: Component<Props>,
): DialogComponent<Props, Value, T> {
  return component as unknown as DialogComponent<Props, Value, T>;
}

/**
 * Renders `component`, and shows its `Dialog` modally. Resolves with the dialog's id, data and
 * value when it ends.
 */
export function openDialog<C extends Component, T = DataOf<C>, Value = ValueOf<C>>(
  component: C,
  ...[props, options]: PropsArgument<PropsOf<C>>
): Promise<DialogResult<T, Value>> {
  return hosts.open('wx-dialog', component, props as object, options);
}

/**
 * Renders `component`, and shows its `Dialog` modally. Resolves with the dialog's id, data and
 * value when it ends.
 */
export function openBasicDialog<C extends Component, T = DataOf<C>, Value = ValueOf<C>>(
  component: C,
  ...[props, options]: PropsArgument<PropsOf<C>>
): Promise<DialogResult<T, Value>> {
  return hosts.open('wx-basic-dialog', component, props as object, options);
}
