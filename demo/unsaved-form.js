// When a customer's form is a whole page, the browser warns before its edits are lost. A dialog asks by itself.
const form = document.querySelector('[data-checked-by-server]');
// A form that the server has refused is unsaved from the start.
let isUnsaved = !!form?.querySelector('[aria-invalid=true]');

form?.addEventListener('input', () => {
  isUnsaved = true;
});
form?.addEventListener('submit', () => {
  isUnsaved = false;
});
form?.querySelector('[data-wx-id=cancel]').addEventListener('click', () => {
  isUnsaved = false;
});
addEventListener('beforeunload', (event) => {
  if (isUnsaved) event.preventDefault();
});
