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
  type VNodeProps,
  type VNode,
} from 'vue';
import { bindingOf, type Binding } from '../adapter/binding.js';
import { dialogClass, loadedDefaults, type DefaultElement } from '../adapter/dialog-class.js';
import { checkFormProps, outsideDialog } from '../adapter/errors.js';
import { nativeHandlersOf, type CommonProps, type Handlers } from '../adapter/props.js';
import { standInFor } from '../adapter/stand-in.js';
import { listenForConfirmations } from '../confirm/ask-first.js';
import type { Data } from '../dom/objects.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import type { PageEventMap } from '../pages/events.js';
import { DATA, ELEMENT, REQUEST } from './keys.js';

/** What Vue adds to the props of either `Dialog`. */
export interface VueProps<Dialog>
  extends Handlers<PageEventMap, Dialog>, Omit<HTMLAttributes, keyof CommonProps | 'onClose'> {
  /** Is called with the new value of `open`. `v-model:open` sets this handler. */
  'onUpdate:open'?(open: boolean): unknown;
}

/** An instance of a `Dialog`, as templates and refs see it. */
export interface DialogInstance<Props, Dialog> {
  $props: Props & VNodeProps & AllowedComponentProps & ComponentCustomProps;
  $slots: { default?(): unknown };
  element?: Dialog;
}

export function useElement(hook: string, Default?: DefaultElement): WxDialog {
  const element = inject(REQUEST, null)?.elementFor(Default) ?? inject(ELEMENT, null)?.();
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

export function dialogComponent(Default: DefaultElement): unknown {
  loadedDefaults.set(Default.tag, Default);
  if (globalThis.document) listenForConfirmations();
  return defineComponent({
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
      const requested = request?.elementFor(Default, attrs.as as string | undefined);
      const element = shallowRef(
        requested ?? hydrated ?? (isOnServer ? standInFor(() => null, data()) : undefined),
      );
      const shown = shallowRef(false);
      let disconnect: (() => void) | undefined;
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
        if (request && props.open !== false) request.show(binding());
        else if (props.open) binding().open()?.catch(reportError);
        else binding().close();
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
        disconnect = binding().connect({
          setShown,
          openChanged: (now) => emit('update:open', now),
          isControlled: () => !!(props.open && instance.vnode.props?.['onUpdate:open']),
        });
        if (hasContent) sync();
        else update();
      });
      onUpdated(sync);
      onBeforeUnmount(() => {
        if (!disconnect) return;
        binding().finishPendingEnd();
        disconnect();
      });

      return (): VNode => {
        // Vue goes on after an error in a hook, but one in a render takes the dialog away.
        if (element.value && !isOnServer) checkFormProps(element.value, attrs);
        const content =
          element.value && (request || props.open || shown.value) ? slots.default?.() : undefined;
        const own = { ...nativeHandlersOf(attrs), ref: node };
        return requested
          ? h(
              'div',
              { ...own, style: { display: 'contents' } },
              h(Teleport, { to: requested }, content ?? []),
            )
          : h(tag(), own, content);
      };
    },
  });
}
