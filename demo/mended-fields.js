// The server's message is about the old value, so it goes when the field is edited, in a tab or in a dialog.
document.addEventListener('input', ({ target }) => {
  if (!target.matches('[data-checked-by-server] [aria-invalid=true]')) return;
  document.getElementById(target.getAttribute('aria-describedby'))?.remove();
  target.removeAttribute('aria-invalid');
  target.removeAttribute('aria-describedby');
});
