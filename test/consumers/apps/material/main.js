import '@material/web/dialog/dialog.js';
import { ID_CANCEL, ModalDialogHook } from 'wx-dialog';
import { hookNativeDialogs } from 'wx-dialog/native';

document.querySelector('#app').innerHTML = `<button>Open</button><p id="result"></p>
  <md-dialog quick><div slot="headline">Delete?</div></md-dialog>`;
const dialog = document.querySelector('md-dialog');
const report = (text) => (document.querySelector('#result').textContent = text);

/** Answers the first dialog, and lets the next be shown. */
class AnswerOnce extends ModalDialogHook {
  enter({ caption }) {
    if (this.answered) return undefined;
    this.answered = true;
    dialog.addEventListener(
      'cancel',
      () => setTimeout(() => report(`answered "${caption}"; open: ${dialog.open}`)),
      { once: true },
    );
    return ID_CANCEL;
  }

  exit() {
    report('exited');
  }
}

hookNativeDialogs();
new AnswerOnce().register();
document.querySelector('button').addEventListener('click', () => dialog.show());
