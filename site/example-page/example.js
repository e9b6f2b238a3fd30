// Gives an example the manual's colours, and fits its iframe to it.
{
  const root = document.documentElement;
  const frame = window.frameElement;

  // The manual saves the reader's choice, which reaches an example in its own tab too.
  const followColours = () => {
    const choice = localStorage.getItem('vitepress-theme-appearance');
    root.style.colorScheme = choice === 'auto' ? '' : choice;
  };
  addEventListener('storage', followColours);
  followColours();

  // The iframe is as tall as its content, and has more room for as long as a dialog is on the screen.
  const dialogs = new Set();
  const fit = () => {
    const isInUse = [...dialogs].some((dialog) => dialog.checkVisibility());
    frame.classList.toggle('in-use', isInUse);
    if (!isInUse) frame.style.height = `${root.offsetHeight}px`;
  };
  const observer = new ResizeObserver(() => requestAnimationFrame(fit));

  const makeRoomFor = (dialog) => {
    dialogs.add(dialog);
    observer.observe(dialog);
    if (frame.classList.contains('in-use')) return;
    frame.classList.add('in-use');
    if (document.hasFocus()) frame.scrollIntoView({ block: 'nearest' });
  };

  // A dialog measures the viewport as it opens, and no event comes early enough for every kind.
  const beforeEachCall = (prototype, name, dialogOf) => {
    const show = prototype[name];
    prototype[name] = function (...parameters) {
      const dialog = dialogOf(this);
      if (dialog) makeRoomFor(dialog);
      return show.apply(this, parameters);
    };
  };

  if (frame) {
    addEventListener('load', () => observer.observe(root));
    beforeEachCall(HTMLDialogElement.prototype, 'showModal', (dialog) => dialog);
    beforeEachCall(HTMLElement.prototype, 'showPopover', (layer) => layer.querySelector('dialog'));
  }
}
