import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Makes a function that mounts what `render` gives, and returns its undo. */
export const inReact = (render) => (element, pick) => {
  const root = createRoot(element);
  flushSync(() => root.render(render(pick)));
  return () => root.unmount();
};
