import { confirmNow } from '../../confirm/questions.js';
import { contentsOf, type Extension } from '../../core/index.js';
import { isControl, isStandIn } from '../../dom/controls.js';
import { isCsrfField } from '../../dom/csrf.js';
import { onAbort } from '../../dom/listen.js';
import { orElse } from '../../dom/maybe-async.js';
import { sameSnapshot, snapshot } from '../../dom/snapshot.js';

export interface ConfirmResend {
  /** Notes that the values on show have been sent, and that nobody knows whether they were saved. Returns the undo. */
  markUnknown(): () => void;
  /** Returns whether the values on show may be sent. If that could save them twice, the user decides. */
  mayResend(): true | Promise<boolean>;
}

/** Asks before the same values are sent again while the outcome of their first sending is unknown. */
export const confirmResend: Extension<
  ConfirmResend,
  { values?: unknown; data?: { id?: unknown } }
> = {
  name: 'confirmResend',
  labels: {
    sendAgainQuestion: 'This may have been saved already. Send it again?',
    sendAgain: 'Send again',
  },
  create(context) {
    const { element: dialog } = context;
    /** These outlast a run, because the user may leave and then enter the same again. */
    let unknown: unknown[] = [];

    function valuesNow(): unknown {
      const shown = contentsOf(context.frame)
        .filter(isControl)
        .filter((each) => !isStandIn(each))
        .map(({ value, checked }) => [value, checked]);
      // A renewed token does not make the values any others.
      const values = Object.entries(orElse(() => dialog.values) ?? {});
      return snapshot([dialog.data?.id, values.filter(([name]) => !isCsrfField(name)), shown]);
    }

    function markUnknown(): () => void {
      const values = valuesNow();
      unknown.push(values);
      return () => {
        unknown = unknown.filter((each) => each !== values);
      };
    }

    function mayResend(): true | Promise<boolean> {
      if (!unknown.length) return true;
      const values = valuesNow();
      const others = unknown.filter((each) => !sameSnapshot(each, values));
      return others.length === unknown.length || ask(others);
    }

    async function ask(others: unknown[]): Promise<boolean> {
      const agreed = await confirmNow(dialog.label('sendAgainQuestion'), {
        okLabel: dialog.label('sendAgain'),
        cancelLabel: dialog.label('cancel'),
        signal: context.run,
      });
      if (agreed) unknown = others;
      return agreed;
    }

    context.addStep('submit', mayResend);
    context.addStep('transfer', ({ signal }) =>
      // The dialog stays for a moment when the user gives up on a save, but not when a program ends it.
      onAbort(signal, () => context.run && dialog.isBusy() && markUnknown()),
    );
    return { markUnknown, mayResend };
  },
};
