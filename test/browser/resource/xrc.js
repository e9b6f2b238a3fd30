// Writes small XRC files for the resource tests.
import { loadDialog } from 'wx-dialog/resource';
import { shown } from '../helpers.js';

const properties = (values) =>
  Object.entries(values)
    .map(([tag, text]) => `<${tag}>${text}</${tag}>`)
    .join('');

/** `object('wxButton ok', { label: 'OK' }, ...children)` */
export function object(classAndName, values = {}, ...children) {
  const [className, name] = classAndName.split(' ');
  return `<object class="${className}"${name ? ` name="${name}"` : ''}>${properties(values)}${children.join('')}</object>`;
}

export const item = (values, child) => object('sizeritem', values, child);
export const items = (...texts) => texts.map((text) => `<item>${text}</item>`).join('');
export const file = (...objects) => `<resource version="2.5.3.0">${objects.join('')}</resource>`;
export const column = (...children) =>
  object('wxBoxSizer', { orient: 'wxVERTICAL' }, ...children.map((child) => item({}, child)));

export function xrcDialog(content, values = {}, options = {}) {
  return shown(loadDialog(file(object('wxDialog d', values, content)), 'd', options));
}
