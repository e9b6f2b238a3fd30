import type { LitElement, PropertyDeclaration, ReactiveElement } from 'lit';

/** What each property reads as while it is unset. `false` makes it a boolean attribute. */
type Fallbacks = Record<string, string | false | null>;

/** JSX gives `true` for a bare attribute. */
const TEXT_CONVERTER = {
  fromAttribute: (text: string | null): unknown => text,
  toAttribute: (value: unknown): unknown => (value === true ? '' : value === false ? null : value),
};

/**
 * Gives an element class reflected properties. Their defaults come from the getters,
 * which spares each new element an assignment and an update for every one.
 */
export function declareAttributes(
  element: { prototype: object; createProperty(name: string, options: PropertyDeclaration): void },
  fallbacks: Fallbacks,
): void {
  for (const [name, fallback] of Object.entries(fallbacks)) {
    const key = Symbol(name);
    type Store = ReactiveElement & { [key]?: unknown };
    element.createProperty(name, {
      attribute: name.replace(/[A-Z\d]/g, '-$&').toLowerCase(),
      ...(fallback === false ? { type: Boolean } : { converter: TEXT_CONVERTER }),
      reflect: true,
      noAccessor: true,
    });
    Object.defineProperty(element.prototype, name, {
      configurable: true,
      get(this: Store) {
        return this[key] ?? fallback;
      },
      set(this: Store, value: unknown) {
        const old = this[key];
        this[key] = value;
        this.requestUpdate(name, old);
      },
    });
  }
}

/** Returns a subclass of `Base` that adds only attributes, as the mixin of many an extension does. */
export const withAttributes = (Base: unknown, fallbacks: Fallbacks): unknown =>
  class extends (Base as typeof LitElement) {
    static {
      declareAttributes(this, fallbacks);
    }
  };

/** Sets those of `values` that are among an element's declared properties. */
export function assignDeclared(
  element: object,
  declared: { has(name: string): boolean },
  values: object,
): void {
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined && declared.has(name)) Reflect.set(element, name, value);
  }
}
