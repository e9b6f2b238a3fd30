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
import { REQUEST } from './keys.js';

export const hosts = /* @__PURE__ */ new Hosts<Component>();

/** The sources of an error after which there is no dialog. Vue's production build names each by a code. */
const PREVENTS_RENDERING =
  /^(setup function|render function|async component loader)$|runtime-(0|1|13)$/;

/** Renders one call's component. If that fails to load or to render, the call rejects and the app goes on. */
const Boundary = /* @__PURE__ */ defineComponent(
  ({ request }: { request: DialogRequest<Component> }) => {
    const { component, props } = request.call;
    provide(REQUEST, request);
    let stopExpecting: (() => void) | undefined;
    onMounted(() => {
      // An async component takes as long as it takes.
      if (!Reflect.has(component, '__asyncLoader')) stopExpecting = request.expectDialog();
    });
    onBeforeUnmount(() => stopExpecting?.());
    onErrorCaptured((error, _, source) => {
      if (!PREVENTS_RENDERING.test(source)) return true;
      request.fail(error);
      return false;
    });
    return (): VNode => h(component, { ...props });
  },
  { props: ['request'] },
);

/** Renders the dialogs of `openDialog`. Put it in your app once, inside the app's providers. */
export const DialogHost: DefineComponent = /* @__PURE__ */ defineComponent({
  name: 'WxDialogHost',
  setup() {
    const requests = new Requests<Component>();
    const list = shallowRef(requests.list);
    let unmount: (() => void) | undefined;
    requests.onChange = () => {
      list.value = requests.list;
    };
    onBeforeMount(() => {
      unmount = hosts.mount(requests);
    });
    onUnmounted(() => unmount?.());
    return (): VNode[] => list.value.map((request) => h(Boundary, { key: request.id, request }));
  },
});
