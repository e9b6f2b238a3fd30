import {
  defineComponent,
  h,
  onBeforeMount,
  onErrorCaptured,
  onUnmounted,
  provide,
  shallowRef,
  type Component,
  type DefineComponent,
  type VNode,
} from 'vue';
import type { DialogResult } from '../adapter/props.js';
import { Hosts, Requests, type DialogRequest, type PropsArgument } from '../adapter/requests.js';
import type { Data } from '../index.js';
import { ELEMENT, REQUEST } from './dialog.js';

const hosts = /* @__PURE__ */ new Hosts<Component>();

/** Renders one call's component. If that throws while rendering, the call rejects and the app goes on. */
const Boundary = /* @__PURE__ */ defineComponent(
  ({ request }: { request: DialogRequest<Component> }) => {
    provide(REQUEST, request);
    provide(ELEMENT, () => request.element);
    onErrorCaptured((error, _, source) => {
      // Vue's production build names the source by a code: 0 is set-up, and 1 is rendering.
      if (!/^(setup|render) function$|runtime-[01]$/.test(source)) return true;
      request.fail(error);
      return false;
    });
    return (): VNode => h(request.component, { ...request.props });
  },
  { props: ['request'] },
);

/** Renders the dialogs of `openDialog`. It stands once, inside the app's providers. */
export const DialogHost: DefineComponent = /* @__PURE__ */ defineComponent({
  name: 'WxDialogHost',
  setup() {
    const requests = new Requests<Component>();
    const list = shallowRef(requests.list);
    let unmount: (() => void) | undefined;
    requests.onChange = () => (list.value = requests.list);
    onBeforeMount(() => (unmount = hosts.mount(requests)));
    onUnmounted(() => unmount?.());
    return (): VNode[] => list.value.map((request) => h(Boundary, { key: request.key, request }));
  },
});

type PropsOf<C> = C extends new (...args: never[]) => { $props: infer Props }
  ? Props
  : C extends (props: infer Props, ...rest: never[]) => unknown
    ? Props
    : object;

/** Renders `component`, whose `Dialog` shows itself modally. Resolves with its id and its data. */
export function openDialog<C extends Component, T = Data>(
  component: C,
  ...[props, options]: PropsArgument<PropsOf<C>>
): Promise<DialogResult<T>> {
  return hosts.open(component, props as object, options);
}
