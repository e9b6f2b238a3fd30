import type { Extension } from '../../core/index.js';
import { isDialog, shared, type DialogLike } from '../../core/internal.js';
import { asDefaultAction } from '../../dom/listen.js';
import { warnOnce } from '../../dom/warn.js';
import { closest, matches } from '../../dom/tree.js';

interface Commanded extends DialogLike {
  showModal(): Promise<number>;
  show?(): boolean;
  close(): unknown;
}

function obey(target: unknown, command: string | null): void {
  if (!isDialog(target)) return;
  const dialog = target as Commanded;
  if (command === '--close') void dialog.close();
  else if (command === '--show' && dialog.show) dialog.show();
  else if (/^--show(-modal)?$/.test(command!) && !matches(dialog, ':state(modal)'))
    dialog.showModal().catch(reportError);
}

/** One listener serves all the dialogs in `root`. */
function listenForCommands(root: Node): void {
  // Two copies of the library would each obey the same click.
  const state = shared();
  state.commandRoots ??= new WeakSet();
  if (state.commandRoots.has(root)) return;
  state.commandRoots.add(root);
  const onCommand = (event: Event): void =>
    asDefaultAction(event, undefined, () =>
      obey(event.target, (event as Event & { command: string }).command),
    );
  const onClick = (event: Event): void => {
    const button =
      event.target instanceof Element &&
      closest<HTMLButtonElement>(event.target, 'button[commandfor]');
    if (!button || (button.form && button.type !== 'button')) return;
    const target = (root as Document).getElementById(button.getAttribute('commandfor')!);
    const command = button.getAttribute('command');
    // The browser keeps commands without dashes for its own elements, and silently drops them for
    // others.
    if (isDialog(target) && !command?.startsWith('--'))
      warnOnce(button, 'command', command, '--show-modal, --show or --close, with the dashes');
    if (!('command' in HTMLButtonElement.prototype))
      asDefaultAction(event, undefined, () => obey(target, command));
  };
  root.addEventListener('command', onCommand, true);
  root.addEventListener('click', onClick, true);
}

/** Lets a button with `commandfor` open and close the dialog. */
export const invokers: Extension = {
  name: 'invokers',
  observe(dialog) {
    if (dialog.isConnected) listenForCommands(dialog.getRootNode());
  },
  create() {},
};
