import {
  camelize,
  defineComponent,
  h,
  inject,
  nextTick,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  provide,
  shallowRef,
  Teleport,
  type InjectionKey,
  type PublicProps,
  type VNode,
} from 'vue';
import { Binding, dialogClass, type DefaultElement } from '../adapter/binding.js';
import { outsideDialog, type DialogRequest } from '../adapter/requests.js';
import { contentsOf } from '../core/index.js';
import type { Data } from '../dom/data-path.js';
import { focusFirst, isTabStop } from '../dom/focus.js';
import type { WxDialog } from '../elements/wx-dialog.js';

export const ELEMENT: InjectionKey<() => WxDialog | undefined> = Symbol();
/** The call of `openDialog` that the next `Dialog` below is for. */
export const REQUEST: InjectionKey<DialogRequest | null> = Symbol();

/** What Vue adds to the props of either `Dialog`. */
export interface VueProps {
  'onUpdate:open'?(open: boolean): unknown;
}

/** An instance of a `Dialog`, as templates and refs see it. */
export interface DialogInstance<Props, Dialog> {
  $props: Props & PublicProps;
  $slots: { default?(): unknown };
  element?: Dialog;
}

/** The element of the `Dialog` around this component, or of the one that it renders for `openDialog`. */
export function useElement(): WxDialog {
  const element = inject(ELEMENT, null)?.();
  if (!element) throw outsideDialog();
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
      const request = props.open === undefined ? inject(REQUEST, null) : null;
      const element = shallowRef(request?.element);
      const node = shallowRef<HTMLElement>();
      const shown = shallowRef(false);
      const listening = new AbortController();
      let binding: Binding;
      provide(REQUEST, null);
      provide(ELEMENT, () => element.value);
      expose({ element });

      const tag = (): string => (attrs.as as string | undefined) ?? Default.tag;
      const sync = (): void => {
        binding.update({ modal: true, ...asProps(element.value!, attrs) });
        if (request) request.show(node.value!, attrs.as as string | undefined);
        else binding.setOpen(!!props.open)?.catch(reportError);
      };
      const setShown = (now: boolean): void => {
        const comesLate = now && !request && !props.open && !shown.value;
        shown.value = now;
        // Opened by its method or by a command, it had no fields yet to put focus in.
        if (comesLate)
          void nextTick(
            () =>
              element.value!.isShown() && focusFirst(contentsOf(element.value!).filter(isTabStop)),
          );
      };
      onMounted(() => {
        dialogClass(Default, tag());
        // Without a request, this renders the content, and the update then shows it.
        element.value ??= node.value as WxDialog;
        binding = request?.binding ?? new Binding(element.value);
        binding.listen(
          { setShown, openChanged: (now) => emit('update:open', now) },
          listening.signal,
        );
        if (request) sync();
      });
      onUpdated(sync);
      onBeforeUnmount(() => listening.abort());

      return (): VNode => {
        const content =
          element.value && (request || props.open || shown.value) ? slots.default?.() : undefined;
        return request
          ? h(
              'div',
              { ref: node, style: { display: 'contents' } },
              h(Teleport, { to: request.element }, content ?? []),
            )
          : h(tag(), { ref: node }, content);
      };
    },
  });
