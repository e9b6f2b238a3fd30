/** Whether a morph must leave this node, and all in it, alone. */
export const isOpenDialog = (node: unknown) =>
  node instanceof Element && node.matches('[data-wx-kind][open]');

// Turbo
document.addEventListener('turbo:before-morph-element', (event) => {
  if (isOpenDialog(event.target)) event.preventDefault();
});

// htmx: Object.assign(Idiomorph.defaults.callbacks, callbacks)
export const callbacks = { beforeNodeMorphed: (old: Node) => !isOpenDialog(old) };
