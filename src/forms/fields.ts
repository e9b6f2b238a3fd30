import { isControl, isNative, type Control } from '../shared/controls.js';
import { isSafePath, sameValue } from '../shared/data-path.js';
import { warnOnce } from '../shared/warn.js';

/** The controls that share a name. A control without a name is a field by itself. */
export interface Field {
  name: string;
  controls: Control[];
}

const isRadio = (control: Control): boolean => /radio$/.test(control.type ?? control.localName);

const isCheckable = (control: Control): boolean =>
  isNative(control) ? /^(checkbox|radio)$/.test(control.type) : 'checked' in control;

export function fieldsOf(elements: Element[]): Field[] {
  const fields = new Map<string | Element, Field>();
  const controls = new Set<Element>();
  for (const control of elements.filter(isControl)) {
    // The options of a custom radio group speak through the group.
    const inGroup = controls.has(control.parentElement!);
    controls.add(control);
    let name = control.getAttribute('name') ?? control.name ?? '';
    if (inGroup && !name) continue;
    if (!isSafePath(name)) {
      warnOnce(control, 'name', name, 'one without __proto__');
      name = '';
    }
    const key = name || control;
    if (!fields.has(key)) fields.set(key, { name, controls: [] });
    fields.get(key)!.controls.push(control);
  }
  return [...fields.values()];
}

/** Controls hold text; `like`, the caller's earlier value, tells what type it stood for. */
function typed(text: unknown, like: unknown, isChoice: boolean): unknown {
  if (like !== undefined && String(like ?? '') === text) return like;
  if (like instanceof Date && !isChoice) return text ? new Date(text as string) : null;
  if (isChoice && typeof like === 'boolean' && text === String(!like)) return !like;
  if (isChoice && typeof like === 'number' && text === String(Number(text))) return Number(text);
  return text;
}

function readControl(control: Control, like: unknown): unknown {
  const { type, value } = control;
  if (type === 'file') return control.multiple ? [...control.files!] : (control.files![0] ?? null);
  if (type === 'number' || type === 'range') return (value ?? '') === '' ? null : Number(value);
  if (!(control instanceof HTMLSelectElement)) return typed(value, like, type === 'hidden');
  if (!control.multiple) return control.selectedIndex < 0 ? null : typed(value, like, true);
  return readChosen([...control.selectedOptions], like);
}

const readChosen = (chosen: { value: string }[], like: unknown): unknown[] =>
  chosen.map(({ value }) => typed(value, [like].flat()[0] ?? undefined, true));

export function readField({ controls }: Field, like?: unknown): unknown {
  const [first] = controls;
  if (isCheckable(first)) {
    const checked = controls.filter((control) => control.checked);
    if (isRadio(first)) return checked[0] ? typed(checked[0].value, like, true) : null;
    return controls[1] || Array.isArray(like) ? readChosen(checked, like) : first.checked;
  }
  if (!controls[1]) return readControl(first, like);
  return controls.map((control, index) => readControl(control, [like].flat()[index]));
}

function announce(control: Control): void {
  for (const type of ['input', 'change']) {
    control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}

/** React wraps each control's setters to ignore scripted changes; the prototype's are seen. */
function assign(control: Control, key: string, value: unknown): void {
  Reflect.set(isNative(control) ? Object.getPrototypeOf(control) : control, key, value, control);
}

function writeChecked(control: Control, checked: boolean): void {
  if (control.checked === checked) return;
  // React hears of a checkbox through `click` alone.
  if (isNative(control) && (checked || !isRadio(control))) control.click();
  if (control.checked === checked) return;
  assign(control, 'checked', checked);
  announce(control);
}

function writeControl(control: Control, value: unknown): void {
  const before = readControl(control, undefined);
  const values = [value ?? []].flat();
  if (!isNative(control)) {
    assign(control, 'value', value ?? (typeof control.value === 'string' ? '' : null));
  } else if (control.type === 'file') {
    const transfer = new DataTransfer();
    for (const file of values) if (file instanceof File) transfer.items.add(file);
    control.files = transfer.files;
  } else if (control instanceof HTMLSelectElement && control.multiple) {
    const chosen = new Set(values.map(String));
    for (const option of control.options) option.selected = chosen.has(option.value);
  } else if (value instanceof Date && /^(date|month)/.test(control.type)) {
    const offset = control.type === 'datetime-local' ? value.getTimezoneOffset() * 60_000 : 0;
    control.valueAsNumber = value.getTime() - offset;
  } else {
    assign(control, 'value', value ?? '');
  }
  if (!sameValue(before, readControl(control, undefined))) announce(control);
}

/** Shows `value` in a field. Controls that change fire `input` and `change`, for frameworks. */
export function writeField({ controls }: Field, value: unknown): void {
  const chosen = [value ?? []].flat().map(String);
  controls.forEach((control, index) => {
    if (isCheckable(control)) {
      const byValue = isRadio(control) || controls[1] || Array.isArray(value);
      writeChecked(control, byValue ? chosen.includes(control.value) : !!value);
    } else {
      writeControl(control, controls[1] ? [value].flat()[index] : value);
    }
  });
}
