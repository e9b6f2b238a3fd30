import type { Component } from 'vue';
import type { PropsArgument } from '../adapter/requests.js';
import type { DialogResult, DialogTypes } from '../adapter/result.js';
import type { Data } from '../dom/data-path.js';
import { hosts } from './host.js';

/** A component whose props, value and data `openDialog` knows. */
export type DialogComponent<Props, Value, T> = (new () => { $props: Props }) &
  DialogTypes<Value, T>;

type PropsOf<C> = C extends new (...args: never[]) => { $props: infer Props }
  ? Props
  : C extends (props: infer Props, ...rest: never[]) => unknown
    ? Props
    : object;
type DataOf<C> = C extends DialogTypes<unknown, infer T> ? T : Data;
type ValueOf<C> = C extends DialogTypes<infer Value, unknown> ? Value : unknown;

/** Gives `component` back, typed so that `openDialog` checks its props and knows its `value` and `data`. */
export function defineDialog<Props extends object = object, Value = unknown, T = Data>(
  component: Component<Props>,
): DialogComponent<Props, Value, T> {
  return component as unknown as DialogComponent<Props, Value, T>;
}

/** Renders `component`, whose `Dialog` shows itself modally. Resolves with its id, its data and its value. */
export function openDialog<C extends Component, T = DataOf<C>, Value = ValueOf<C>>(
  component: C,
  ...[props, options]: PropsArgument<PropsOf<C>>
): Promise<DialogResult<T, Value>> {
  return hosts.open('wx-dialog', component, props as object, options);
}

/** Renders `component`, whose `Dialog` shows itself modally. Resolves with its id and its value. */
export function openBasicDialog<C extends Component, T = DataOf<C>, Value = ValueOf<C>>(
  component: C,
  ...[props, options]: PropsArgument<PropsOf<C>>
): Promise<DialogResult<T, Value>> {
  return hosts.open('wx-basic-dialog', component, props as object, options);
}
