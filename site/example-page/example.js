// Fits an example's iframe to the manual's page around it.
const frame = window.frameElement;

if (frame) {
  const root = document.documentElement;
  const manual = frame.ownerDocument.documentElement;

  const followColours = () => {
    root.style.colorScheme = manual.classList.contains('dark') ? 'dark' : 'light';
  };
  const observer = new MutationObserver(followColours);
  observer.observe(manual, { attributeFilter: ['class'] });
  addEventListener('pagehide', () => observer.disconnect());
  followColours();

  // The iframe is no taller than its content until the reader uses it. It then makes room for a dialog.
  addEventListener('load', () => {
    frame.style.height = `${root.offsetHeight}px`;
    new ResizeObserver(() => {
      if (!frame.classList.contains('in-use')) frame.style.height = `${root.offsetHeight}px`;
    }).observe(root);
  });
  const makeRoom = () => {
    if (frame.classList.contains('in-use')) return;
    frame.classList.add('in-use');
    frame.scrollIntoView({ block: 'nearest' });
  };
  for (const type of ['click', 'contextmenu']) addEventListener(type, makeRoom, true);
  addEventListener(
    'keydown',
    ({ key }) => {
      if (key !== 'Tab' && key !== 'Shift') makeRoom();
    },
    true,
  );
}
