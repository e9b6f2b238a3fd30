// What jsdom and happy-dom lack. Each is added only where it is missing, and lays nothing out.

import { chainFrom } from '../../dom/chain.js';
import { orElse } from '../../dom/maybe-async.js';
import { ancestry } from '../../dom/tree.js';

function supply(target: object, members: object): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    if (Reflect.has(target, name) && (descriptor.get || Reflect.get(target, name) !== undefined))
      continue;
    Object.defineProperty(target, name, descriptor);
  }
}

class IdleObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
}

/** Any character may be written as its code, and a leading digit must be. */
const escapeIdentifier = (text: string): string =>
  text.replace(/^-?\d|[^\w-]/gu, (found) =>
    [...found].map((each) => `\\${each.codePointAt(0)!.toString(16)} `).join(''),
  );

const modals = new WeakSet<Element>();
const popovers = new WeakSet<Element>();
const states = new WeakMap<Element, Set<string>>();

/** Selectors for states that only these shims know of. */
function shimSelectors(): void {
  const { matches } = Element.prototype;
  Element.prototype.matches = function (this: Element, selector: string): boolean {
    const state = /^:state\((.+)\)$/.exec(selector)?.[1];
    if (state) return !!states.get(this)?.has(state);
    if (selector === ':modal') return this.isConnected && modals.has(this);
    if (selector === ':popover-open') return this.isConnected && popovers.has(this);
    if (selector === ':invalid')
      return (
        !!(this as HTMLInputElement).willValidate && !(this as HTMLInputElement).validity.valid
      );
    return matches.call(this, selector.replace(/:(popover-open|modal|open)\b/g, '[wx-never]'));
  } as typeof matches;
}

/**
 * The methods are replaced even where they exist, because the shim for `:modal` has to know of
 * their calls.
 */
function shimDialog(): void {
  Object.assign(HTMLDialogElement.prototype, {
    show(this: HTMLDialogElement) {
      this.toggleAttribute('open', true);
    },
    showModal(this: HTMLDialogElement) {
      this.show();
      modals.add(this);
    },
    close(this: HTMLDialogElement, value?: string) {
      if (!this.hasAttribute('open')) return;
      this.removeAttribute('open');
      modals.delete(this);
      this.returnValue = value ?? this.returnValue ?? '';
      queueMicrotask(() => this.dispatchEvent(new Event('close')));
    },
  });
  Object.assign(HTMLElement.prototype, {
    showPopover(this: HTMLElement) {
      popovers.add(this);
    },
    hidePopover(this: HTMLElement) {
      popovers.delete(this);
    },
    togglePopover(this: HTMLElement, force = !popovers.has(this)) {
      popovers[force ? 'add' : 'delete'](this);
      return force;
    },
  });
}

function shimInternals(): void {
  const { attachInternals } = HTMLElement.prototype;
  HTMLElement.prototype.attachInternals = function (this: HTMLElement): ElementInternals {
    const internals = attachInternals?.call(this) ?? {};
    states.set(this, new Set());
    return Object.defineProperty(internals, 'states', { value: states.get(this) });
  };
}

function shimRegistry(): void {
  const names = new Map<CustomElementConstructor, string>();
  const { define } = customElements;
  if (Reflect.has(customElements, 'getName')) return;
  customElements.getName = (constructor) => names.get(constructor) ?? null;
  customElements.define = (name, constructor, options) => {
    names.set(constructor, name);
    define.call(customElements, name, constructor, options);
  };
}

function shimFiles(): void {
  const chosen = new WeakMap<HTMLInputElement, FileList | null>();
  const files = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'files')!;
  if (Reflect.has(globalThis, 'DataTransfer')) return;
  supply(globalThis, {
    DataTransfer: class {
      files: File[] = [];
      items = { add: (file: File): number => this.files.push(file) };
    },
  });
  Object.defineProperty(HTMLInputElement.prototype, 'files', {
    get(this: HTMLInputElement) {
      return chosen.get(this) ?? files.get!.call(this);
    },
    set(this: HTMLInputElement, list: FileList | null) {
      chosen.set(this, list);
    },
  });
}

/** Neither jsdom nor happy-dom can download, and each would try to navigate to the file. */
function shimDownloads(): void {
  supply(URL, { createObjectURL: () => 'blob:', revokeObjectURL() {} });
  const { click } = HTMLElement.prototype;
  HTMLAnchorElement.prototype.click = function (this: HTMLAnchorElement): void {
    if (!this.href.startsWith('blob:')) click.call(this);
  };
}

/** happy-dom sends no event through a slot, and throws when it is asked for focus that is in another shadow root. */
function shimSlots(): void {
  if (Reflect.has(Element.prototype, 'assignedSlot')) return;
  supply(Element.prototype, {
    get assignedSlot() {
      const { parentElement, slot } = this as Element;
      return (
        [...(parentElement?.shadowRoot?.querySelectorAll('slot') ?? [])].find(
          ({ name }) => (name ?? '') === (slot ?? ''),
        ) ?? null
      );
    },
  });

  const { composedPath } = Event.prototype;
  const throughSlot = (node: EventTarget): EventTarget[] => {
    const slot = (node as Element).assignedSlot;
    return [
      node,
      ...(slot ? chainFrom<Node>(slot, ({ parentNode }) => parentNode).flatMap(throughSlot) : []),
    ];
  };
  Event.prototype.composedPath = function (this: Event) {
    return composedPath.call(this).flatMap(throughSlot);
  };

  const { get } = Object.getOwnPropertyDescriptor(ShadowRoot.prototype, 'activeElement')!;
  Object.defineProperty(ShadowRoot.prototype, 'activeElement', {
    get(this: ShadowRoot) {
      return orElse(() => get!.call(this), null);
    },
  });
}

export function shimDom(): void {
  supply(globalThis, {
    ResizeObserver: IdleObserver,
    IntersectionObserver: IdleObserver,
    visualViewport: Object.assign(new EventTarget(), {
      scale: 1,
      offsetTop: 0,
      height: innerHeight,
    }),
    matchMedia: (media: string) =>
      Object.assign(document.createElement('div'), {
        media,
        matches: false,
        addListener() {},
        removeListener() {},
      }),
    // eslint-disable-next-line no-restricted-syntax -- fake timers are meant to reach it
    requestAnimationFrame: (callback: () => void) => setTimeout(callback, 16),
    cancelAnimationFrame: clearTimeout,
    reportError: (error: unknown) => console.error(error),
    CSS: {},
  });
  supply(CSS, { escape: escapeIdentifier });
  supply(Element.prototype, {
    checkVisibility(this: Element) {
      return (
        this.isConnected &&
        !ancestry(this).some(
          (each) => each.hasAttribute('hidden') || (each as HTMLElement).style?.display === 'none',
        )
      );
    },
    getAnimations: () => [],
    scrollIntoView() {},
    setPointerCapture() {},
    releasePointerCapture() {},
    hasPointerCapture: () => false,
  });
  supply(CSSStyleSheet.prototype, { replaceSync() {} });
  for (const { prototype } of [Document, ShadowRoot])
    supply(prototype, { elementFromPoint: () => null, elementsFromPoint: () => [] });
  shimSelectors();
  shimSlots();
  shimDialog();
  shimInternals();
  shimRegistry();
  shimFiles();
  shimDownloads();
}
