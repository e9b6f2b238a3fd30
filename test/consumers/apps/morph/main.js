import { morphChildren } from '@hotwired/turbo';
import { Idiomorph } from 'idiomorph';
import 'wx-dialog/define';
import { callbacks } from '../recipes/morph.ts';

const app = document.querySelector('#app');
const render = (count) =>
  `<p>${count} new</p><wx-dialog id="note" caption="Note" buttons="ok"><input name="text"></wx-dialog>`;

Object.assign(Idiomorph.defaults.callbacks, callbacks);
window.morphs = {
  Turbo: () =>
    morphChildren(app, Object.assign(document.createElement('div'), { innerHTML: render(2) })),
  Idiomorph: () => void Idiomorph.morph(app, render(2), { morphStyle: 'innerHTML' }),
};
app.innerHTML = render(1);
app.lastChild.showModal();
