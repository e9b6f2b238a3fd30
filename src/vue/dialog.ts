import {
  camelize,
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  nextTick,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  provide,
  ssrContextKey,
  shallowRef,
  Teleport,
  type AllowedComponentProps,
  type ComponentCustomProps,
  type HTMLAttributes,
  type InjectionKey,
  type VNodeProps,
  type VNode,
} from 'vue';
import { bindingOf, dialogClass, type Binding, type DefaultElement } from '../adapter/binding.js';
import { nativeHandlersOf, type CommonProps } from '../adapter/props.js';
import { outsideDialog, type DialogRequest } from '../adapter/requests.js';
import { standInFor } from '../adapter/stand-in.js';
import type { Data } from '../dom/data-path.js';
import type { WxDialog } from '../elements/wx-dialog.js';

export const ELEMENT: InjectionKey<() => WxDialog | undefined> = Symbol();
/** The `data` prop of the `Dialog` around. */
export const DATA: InjectionKey<() => Data | undefined> = Symbol();
/** The call of `openDialog` that the next `Dialog` below is for. */
export const REQUEST: InjectionKey<DialogRequest | null> = Symbol();

/** What Vue adds to the props of either `Dialog`. */
export interface VueProps extends Omit<HTMLAttributes, keyof CommonProps | 'onClose'> {
  'onUpdate:open'?(open: boolean): unknown;
}

/** An instance of a `Dialog`, as templates and refs see it. */
export interface DialogInstance<Props, Dialog> {
  $props: Props & VNodeProps & AllowedComponentProps & ComponentCustomProps;
  $slots: { default?(): unknown };
  element?: Dialog;
}

export function useElement(hook = 'useDialog'): WxDialog {
  const element = inject(ELEMENT, null)?.();
  if (!element) throw outsideDialog(hook);
  return element;
}

/** A template's attributes as properties: `light-dismiss` without a value is `lightDismiss: true`. */
const asProps = (element: WxDialog, attributes: Data): Data =>
  Object.fromEntries(
    Object.entries(attributes).map(([written, value]) => {
      const name = camelize(written);
      if (!(name in element) || written.startsWith('aria-')) return [written, value];
      return [name, value === '' && typeof Reflect.get(element, name) === 'boolean' ? true : value];
    }),
  );

export const dialogComponent = (Default: DefaultElement): unknown =>
  defineComponent({
    name: 'WxDialog',
    inheritAttrs: false,
    props: { open: { type: Boolean, default: undefined } },
    emits: ['update:open'],
    setup(props, { attrs, slots, emit, expose }) {
      const instance = getCurrentInstance()!;
      const offered = inject(REQUEST, null);
      // A controlled one is the call's own only if the component has no other.
      const request =
        props.open === undefined || (props.open && !offered?.isTaken) ? offered : null;
      const node = shallowRef<HTMLElement>();
      const tag = (): string => (attrs.as as string | undefined) ?? Default.tag;
      const data = (): Data | undefined => attrs.data as Data | undefined;
      const isOnServer = !!inject(ssrContextKey, null);
      // During hydration, Vue has the server's element already.
      const hydrated = instance.vnode.el as WxDialog | null;
      if (!isOnServer) dialogClass(Default, tag());
      const element = shallowRef(
        request?.element ?? hydrated ?? (isOnServer ? standInFor(() => null, data()) : undefined),
      );
      const shown = shallowRef(false);
      const listening = new AbortController();
      provide(REQUEST, null);
      provide(ELEMENT, () => element.value);
      provide(DATA, data);
      expose({ element });

      const binding = (): Binding => bindingOf(element.value!);
      const update = (): void =>
        binding().update({ modal: true, ...asProps(element.value!, attrs) });
      const sync = (): void => {
        update();
        request?.place(node.value!, attrs.as as string | undefined);
        if (request && props.open !== false) request.show();
        else binding().setOpen(!!props.open)?.catch(reportError);
      };
      const setShown = (now: boolean): void => {
        const comesLate = now && !request && !props.open && !shown.value;
        shown.value = now;
        // Opened by its method or by a command, it had no fields yet to put focus in.
        if (comesLate) void nextTick(() => binding().focusContent(true));
      };
      onMounted(() => {
        const hasContent = !!element.value;
        // Otherwise this renders the content, and the update then shows it.
        element.value ??= node.value as WxDialog;
        binding().listen(
          {
            setShown,
            openChanged: (now) => emit('update:open', now),
            isControlled: () => !!(props.open && instance.vnode.props?.['onUpdate:open']),
          },
          listening.signal,
        );
        if (hasContent) sync();
        else update();
      });
      onUpdated(sync);
      onBeforeUnmount(() => listening.abort());

      return (): VNode => {
        const content =
          element.value && (request || props.open || shown.value) ? slots.default?.() : undefined;
        const own = { ...nativeHandlersOf(attrs), ref: node };
        return request
          ? h(
              'div',
              { ...own, style: { display: 'contents' } },
              h(Teleport, { to: request.element }, content ?? []),
            )
          : h(tag(), own, content);
      };
    },
  });
