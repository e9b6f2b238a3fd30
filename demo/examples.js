// The first page runs these functions, and shows their text.
import { $ } from './shell.js';
import { saveUser } from './slow-server.js';
import { copyLink } from './widgets.js';

export async function rename() {
  const dialog = $('#rename');
  dialog.data = { name: 'notes.txt' };
  const selectName = () => dialog.querySelector('input').select();
  dialog.addEventListener('wx-show', selectName, { once: true });
  const id = await dialog.showModal();
  return [id, dialog.data];
}

export async function hook() {
  class AlwaysNo extends wxd.ModalDialogHook {
    enter = () => wxd.ID_NO;
  }
  const hook = new AlwaysNo();
  hook.register();
  const answer = await wxd.askUser('Format the disk?');
  hook.unregister();
  return answer ? 'Formatted.' : 'The hook answered No.';
}

export async function ask() {
  const sure = await wxd.confirm('Delete “notes.txt”?', {
    okLabel: 'Delete',
    destructive: true,
  });
  return sure ? 'Deleted.' : 'Kept.';
}

export async function signUp() {
  const dialog = $('#signUp');
  dialog.data = { name: 'admin' };
  dialog.setSaver(async (user, { signal }) => {
    dialog.setErrors(await saveUser(user, signal));
  });
  return [await dialog.showModal(), dialog.data];
}

export async function booking() {
  const wizard = $('#booking');
  wizard.data = { guests: 2, day: new Date() };
  return [await wizard.showModal(), wizard.data];
}

export function notes() {
  const today = $('#notes textarea');
  today.value = sessionStorage.getItem('notes');
  today.oninput = () => sessionStorage.setItem('notes', today.value);
  $('#notes').show();
  return 'The page stays usable.';
}

export async function filters() {
  // `data` keeps the last accepted filters from one showing to the next.
  const sheet = $('#filters');
  sheet.data = { inStock: false, price: 50, ...sheet.data };
  return [await sheet.showModal(), sheet.data];
}

export async function cart() {
  const drawer = $('#cart');
  drawer.data = { cups: 2, gift: false };
  return [await drawer.showModal(), drawer.data];
}

export async function archive() {
  return $('#archive').showModal();
}

export async function share() {
  $('#copy').onclick = copyLink;
  return $('#share').showModal();
}

export async function brand() {
  const dialog = $('#brand');
  dialog.style.setProperty('--wx-dialog-accent', 'light-dark(#7a2bd0, #cda4ff)');
  dialog.style.setProperty('--wx-dialog-radius', '28px');
  return dialog.showModal();
}

export async function resource() {
  const file = await fetch('sample.xrc');
  const dialog = wxd.loadDialog(await file.arrayBuffer(), 'find');
  return [await dialog.showModal(), dialog.data];
}
