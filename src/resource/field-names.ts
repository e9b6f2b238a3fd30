import { dotted, isSafePath } from '../dom/data-path.js';
import type { XrcBuilder } from './builder.js';
import type { XrcObject } from './xrc-object.js';

const HAS_NO_VALUE = /^wx(Static|(Bitmap|CommandLink)?Button$)|Sizer$/;

function fieldsIn(object: XrcObject): XrcObject[] {
  const { children, name, className } = object;
  if (children.length) return children.flatMap(fieldsIn);
  return name && !HAS_NO_VALUE.test(className) ? [object] : [];
}

/** A name with dots is a path in `data`. One that leads through another field's value, or to a prototype, is renamed. */
export function renameUnusableFields(root: XrcObject, builder: XrcBuilder): void {
  const fields = root.children.flatMap(fieldsIn);
  const taken = new Set(fields.map(({ name }) => dotted(name)));
  for (const field of fields) {
    const keys = dotted(field.name).split('.');
    const other = keys
      .slice(1)
      .map((_, index) => keys.slice(0, index + 1).join('.'))
      .find((path) => taken.has(path));
    if (!other && isSafePath(field.name)) continue;
    let name = keys.join('_');
    while (taken.has(name) || !isSafePath(name)) name += '_';
    taken.add(name);
    field.rename(name);
    builder.warn(
      field,
      `is renamed "${name}", as its name clashes with "${other ?? '__proto__'}" in data`,
    );
  }
}
