import { textOf } from '../../dom/controls.js';
import { applyEnabled, type Behaviour } from '../behaviour.js';
import { fillWith } from '../elements.js';

const indexesWhere = <T>(list: Iterable<T>, test: (each: T) => boolean): number[] =>
  [...list].flatMap((each, index) => (test(each) ? index : []));

/** A browser chooses the first option whenever options come or go. wx chooses none. */
export function keepUnselected(select: HTMLSelectElement): void {
  const native = (name: string): PropertyDescriptor =>
    Object.getOwnPropertyDescriptor(HTMLSelectElement.prototype, name)!;
  const index = native('selectedIndex');
  let chosen: HTMLOptionElement | undefined;
  const note = (): void => {
    chosen = select.options[index.get!.call(select)];
  };
  const undoDefault = (): void => {
    const first = select.options[0];
    if (index.get!.call(select) === 0 && first !== chosen && !first.defaultSelected)
      index.set!.call(select, -1);
    note();
  };
  const observer = new MutationObserver(undoDefault);
  observer.observe(select, { childList: true });
  undoDefault();
  // A choice that is made after the options have changed is no default, and must not be undone.
  const keepChoice = (): void => {
    observer.takeRecords();
    note();
  };
  for (const type of ['input', 'change']) select.addEventListener(type, keepChoice);
  for (const name of ['selectedIndex', 'value']) {
    Object.defineProperty(select, name, {
      configurable: true,
      get() {
        if (observer.takeRecords().length) undoDefault();
        return native(name).get!.call(select);
      },
      set(value) {
        native(name).set!.call(select, value);
        keepChoice();
      },
    });
  }
}

/** `arrange` sorts the texts where the style asks for that. */
export function selectBehaviour(
  select: HTMLSelectElement,
  arrange: (texts: string[]) => string[],
): Behaviour {
  return {
    get items() {
      return [...select.options].map(({ value }) => value);
    },
    set items(items: unknown[]) {
      const { value } = this;
      fillWith(
        select,
        arrange(items.map(textOf)).map((text) => new Option(text, text)),
      );
      select.selectedIndex = -1;
      if (value !== null) this.value = value;
    },
    get selections() {
      return select.selectedIndex < 0
        ? []
        : indexesWhere(select.options, ({ selected }) => selected);
    },
    set selections(indexes) {
      if (select.multiple)
        for (const option of select.options) option.selected = indexes.includes(option.index);
      else select.selectedIndex = indexes[0] ?? -1;
    },
    get value() {
      const texts = this.selections!.map((index) => select.options[index].value);
      return select.multiple ? texts : (texts[0] ?? null);
    },
    set value(value) {
      const texts = [value ?? []].flat().map(textOf);
      this.selections = indexesWhere(select.options, (option) => texts.includes(option.value));
    },
  };
}

export function comboBehaviour(
  input: HTMLInputElement,
  list: HTMLDataListElement,
  arrange: (texts: string[]) => string[],
): Behaviour {
  return {
    get items() {
      return [...list.querySelectorAll('option')].map(({ value }) => value);
    },
    set items(items: unknown[]) {
      fillWith(
        list,
        arrange(items.map(textOf)).map((text) => new Option(text, text)),
      );
    },
    get selections() {
      return indexesWhere(this.items!, (text) => text === input.value).slice(0, 1);
    },
    set selections([index]) {
      input.value = textOf(this.items![index]);
    },
  };
}

/** For a group of check boxes or radio buttons. `fill` replaces them. */
export function ticksBehaviour(
  group: HTMLElement,
  multiple: boolean,
  fill: (texts: string[]) => void,
): Behaviour {
  const inputs = (): HTMLInputElement[] => [
    ...group.querySelectorAll<HTMLInputElement>('label>input'),
  ];
  return {
    get items() {
      return inputs().map(({ value }) => value);
    },
    set items(items: unknown[]) {
      const { value } = this;
      fill(items.map(textOf));
      this.value = value;
      applyEnabled(group);
    },
    get selections() {
      return indexesWhere(inputs(), ({ checked }) => checked);
    },
    set selections(indexes) {
      for (const [index, input] of inputs().entries()) input.checked = indexes.includes(index);
    },
    get value() {
      const texts = inputs().flatMap(({ checked, value }) => (checked ? value : []));
      return multiple ? texts : (texts[0] ?? null);
    },
    set value(value) {
      const texts = new Set([value ?? []].flat().map(textOf));
      for (const input of inputs()) input.checked = texts.has(input.value);
    },
  };
}
