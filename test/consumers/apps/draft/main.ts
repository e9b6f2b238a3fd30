import { WxDialog } from 'wx-dialog';
import { DialogCore } from 'wx-dialog/core';
import { basicSetup } from 'wx-dialog/extensions';
import { draft } from './draft';

class PostDialog extends DialogCore {
  static tag = 'post-dialog';
  static extensions = [...basicSetup, draft];
}
WxDialog.use(draft);

const Dialog = location.hash === '#core' ? PostDialog : WxDialog;
const dialog = new Dialog({ caption: 'Post', name: 'post', buttons: 'ok cancel' });
dialog.innerHTML = '<label>Text <textarea name="text"></textarea></label>';
if (dialog instanceof WxDialog) dialog.data = { text: '' };
dialog.showModal().then((id) => {
  document.querySelector('#app')!.textContent = JSON.stringify({
    id,
    ...Reflect.get(dialog, 'data'),
  });
});
