/** A native control or a form-associated custom element, read through the same properties. */
export type Control = HTMLInputElement;

export const isNative = (element: Element): boolean =>
  /^(input|select|textarea)$/.test(element.localName);

export const isControl = (element: Element): element is Control =>
  (isNative(element) || !!(element.constructor as { formAssociated?: boolean }).formAssociated) &&
  !/^(button|submit|reset|image)$/.test((element as Control).type);
