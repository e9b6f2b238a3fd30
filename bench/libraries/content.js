export const FIELD = '<label>Name <input name="name"></label>';
export const buttons = (slot, tag = 'button') =>
  `<${tag} slot="${slot}">Cancel</${tag}><${tag} slot="${slot}" class="ok">OK</${tag}>`;

/** An element in the page. With `close`, its own OK button calls that. */
export function make(tag, attributes, markup, close) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.innerHTML = markup;
  if (close) element.querySelector('.ok').onclick = () => (window.closing = close(element));
  return document.body.appendChild(element);
}

export const event = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
