import { BasicDialog, WxDialog, WxModal } from 'wx-dialog';
import { askUser } from 'wx-dialog/stock';
import { dontAskAgain } from './dont-ask-again';
import { snap } from './snap';

BasicDialog.use(dontAskAgain(localStorage));
WxDialog.use([[snap]]);
customElements.define('wx-modal', WxModal);

const app = document.querySelector('#app')!;
app.innerHTML = `<div id="list" style="height: 300px"></div><output></output>
  <wx-modal container="list" remember-as="empty" buttons="yes no">Empty the list?</wx-modal>`;

function addButton(text: string, act: () => unknown) {
  const button = app.appendChild(document.createElement('button'));
  button.textContent = text;
  button.onclick = async () => app.querySelector('output')!.append(`${await act()};`);
}

addButton('Delete', () => askUser('Delete it?', { rememberAs: 'delete' }));
addButton('Empty', () => app.querySelector('wx-modal')!.showModal());
addButton('Notes', () => new WxDialog({ caption: 'Notes', buttons: 'close' }).show());
