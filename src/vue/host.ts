import {
  defineComponent,
  h,
  onBeforeMount,
  onBeforeUnmount,
  onErrorCaptured,
  onMounted,
  onUnmounted,
  provide,
  shallowRef,
  type Component,
  type DefineComponent,
  type VNode,
} from 'vue';
import { Hosts, Requests, type DialogRequest } from '../adapter/requests.js';
import { ELEMENT, REQUEST } from './dialog.js';

export const hosts = /* @__PURE__ */ new Hosts<Component>();

/** Renders one call's component. If that throws while rendering, the call rejects and the app goes on. */
const Boundary = /* @__PURE__ */ defineComponent(
  ({ request }: { request: DialogRequest<Component> }) => {
    provide(REQUEST, request);
    provide(ELEMENT, () => request.element);
    let stopExpecting: (() => void) | undefined;
    // An async component takes as long as it takes.
    onMounted(
      () =>
        Reflect.has(request.component, '__asyncLoader') || (stopExpecting = request.expectDialog()),
    );
    onBeforeUnmount(() => stopExpecting?.());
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
    return (): VNode[] => list.value.map((request) => h(Boundary, { key: request.id, request }));
  },
});

export type PropsOf<C> = C extends new (...args: never[]) => { $props: infer Props }
  ? Props
  : C extends (props: infer Props, ...rest: never[]) => unknown
    ? Props
    : object;
