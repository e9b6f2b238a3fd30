import type { HookedDialog } from '../compat/protocols.js';
import { ID_CANCEL, ModalDialogHook, toId } from '../core/index.js';
import { dotted, writePath, type Data } from '../dom/data-path.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { describe } from './describe.js';
import { fillAndPress, flatten } from './press.js';
import { describeDialog, type Reply, type Values } from './vocabulary.js';

type Subject = HookedDialog & { data?: Data; fieldNames?: string[] };

function putInData({ data = {}, fieldNames = [] }: Subject, values: Values): void {
  const known = [...new Set([...fieldNames, ...flatten(data, fieldNames).map(([path]) => path)])];
  const entries = flatten(values, known);
  for (const [path] of entries) {
    if (!known.map(dotted).includes(dotted(path)))
      throw new Error(`it has no field "${path}"; its fields are: ${known.join(', ') || 'none'}`);
  }
  for (const [path, value] of entries) writePath(data, path, value);
}

/** Hears how a reply has gone. */
interface Witness {
  fail(problem: string): void;
  refused?(errors: Record<string, string>): void;
}

/** A hook that carries out replies. Where one cannot be, it reports why and cancels the dialog. */
export abstract class Responder extends ModalDialogHook {
  /** The presses that are under way. */
  protected readonly pressing = new Set<Promise<void>>();
  readonly #runs = new WeakMap<HookedDialog, AbortController>();

  override exit(dialog: HookedDialog): void {
    this.#runs.get(dialog)?.abort();
  }

  /** Gives what `enter` should return. */
  protected respond(
    dialog: Subject,
    reply: Reply | undefined,
    witness: Witness,
  ): number | undefined {
    if (!reply) return;
    const { answer, press, values = {} } = reply;
    const fail = (error: Error): void =>
      witness.fail(
        `Cannot reply to the ${describeDialog(describe(dialog))}: ${error.message.replace('wx-dialog: ', '')}`,
      );

    // The browser's dialogs and other libraries' have no buttons that we know, so a press answers.
    if (press === undefined || !(dialog instanceof Element)) {
      try {
        putInData(dialog, values);
        return toId((answer ?? press)!);
      } catch (error) {
        fail(error as Error);
        return ID_CANCEL;
      }
    }
    const judge = (errors?: Record<string, string>): void => {
      if (errors) witness.refused?.(errors);
      if (!errors === !reply.refused) return errors && (dialog as WxDialog).endModal(ID_CANCEL);
      const messages = Object.entries(errors ?? {}).map(([name, text]) =>
        name ? `${name}: ${text}` : text,
      );
      throw new Error(
        errors
          ? `it refused "${press}": ${messages.join('; ') || 'validation failed without a message'}`
          : `it accepted "${press}", which it was expected to refuse`,
      );
    };
    this.#whenShown(dialog as WxDialog, fail, (over) =>
      fillAndPress(dialog as WxDialog, press, values, over).then(judge),
    );
  }

  #whenShown(
    dialog: WxDialog,
    fail: (error: Error) => void,
    act: (over: AbortSignal) => Promise<void>,
  ): void {
    const run = new AbortController();
    const { signal } = run;
    this.#runs.set(dialog, run);
    if ('autoPick' in dialog && dialog.autoPick) {
      dialog.autoPick = false;
      signal.addEventListener('abort', () => (dialog.autoPick = true));
    }
    const press = (): void => {
      const pressing = act(signal)
        .catch((error: Error) => {
          fail(error);
          dialog.endModal(ID_CANCEL);
        })
        .finally(() => this.pressing.delete(pressing));
      this.pressing.add(pressing);
    };
    dialog.addEventListener('wx-show', press, { once: true, signal });
  }
}
