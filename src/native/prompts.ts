import { ID_CANCEL, ID_NONE, ID_OK, ID_YES, ModalDialogHook } from '../core/index.js';
import type { HookAnswer } from '../core/internal.js';
import { NativeDialog } from './native-dialog.js';

type Prompts = Pick<Window, 'alert' | 'confirm' | 'prompt'>;

/** The caller needs its result at once, so a promised answer counts as "go on". */
function withoutPromises(answer: HookAnswer): HookAnswer {
  if (typeof answer !== 'object' || !answer) return answer;
  console.warn(
    'wx-dialog: alert, confirm and prompt cannot wait for an async hook; it is passed over',
  );
  Promise.resolve(answer).catch(reportError);
  return ID_NONE;
}

/** Returns whether the user, or a hook in the user's place, agreed. */
function agreed(subject: NativeDialog, askUser: () => boolean): boolean {
  const chain = ModalDialogHook.createChain(subject);
  try {
    let id = chain.enter(withoutPromises) as number;
    if (id === ID_NONE) {
      chain.markOpen();
      id = askUser() ? ID_OK : ID_CANCEL;
    }
    subject.returnCode = id;
    return id === ID_OK || id === ID_YES;
  } finally {
    chain.exit();
  }
}

export function hookedPrompts({ alert, confirm, prompt }: Prompts): Prompts {
  return {
    alert(message = '') {
      agreed(new NativeDialog('alert', String(message)), () => {
        alert(message);
        return true;
      });
    },
    confirm: (message = '') =>
      agreed(new NativeDialog('confirm', String(message)), () => confirm(message)),
    prompt(message = '', value = '') {
      const subject = new NativeDialog('prompt', String(message), { value });
      const askUser = (): boolean => {
        subject.data.value = prompt(message, value);
        return subject.data.value !== null;
      };
      return agreed(subject, askUser) ? String(subject.data.value) : null;
    },
  };
}
