import { enclosingDialog, type Attempt, type Context, type Outcome } from '../core/index.js';
import { asDefaultAction, listen, swallow } from '../dom/listen.js';
import { matches } from '../dom/tree.js';
import { buttons, isSubmitter, type Button, type SpecialIds } from '../extensions/buttons/index.js';
import { dialogForms, ownSubmits } from '../extensions/dialog-forms/index.js';
import { settingOf, type Submitter } from './form-data.js';

type FormsContext = Context<SpecialIds>;

export interface FormSender {
  /** The element with the page's forms. */
  holder: Element;
  get(form: HTMLFormElement, submitter: Submitter): void;
  post(form: HTMLFormElement, submitter: Submitter, attempt: Attempt): Outcome;
}

/** Makes the submit buttons of a server's page the dialog's own, so that a POST goes through every step. */
export function connectForms(context: FormsContext, { holder, get, post }: FormSender): void {
  const { element: dialog } = context;
  const { addRecogniser, press } = context.get(buttons);
  const { addForm, formsOf } = context.get(dialogForms);

  /** A form for another window, or one that only closes the dialog, is not ours to send. */
  function methodOf(form: HTMLFormElement, submitter?: Submitter): 'get' | 'post' | undefined {
    const method = settingOf(form, submitter, 'method').toLowerCase();
    if (!holder.contains(form) || enclosingDialog(form) !== dialog) return;
    if (method === 'dialog' || !/^(_self)?$/.test(settingOf(form, submitter, 'target'))) return;
    return method === 'post' ? method : 'get';
  }

  const buttonFor = (form: HTMLFormElement, submitter: Submitter): Button => ({
    element: submitter,
    id: dialog.affirmativeId,
    sends: true,
    noValidate: submitter?.formNoValidate,
    form,
  });
  const asButton = (element: HTMLElement): Button | undefined =>
    isSubmitter(element) &&
    element.dataset.wxId === undefined &&
    methodOf(element.form!, element) === 'post'
      ? buttonFor(element.form!, element)
      : undefined;

  function onClick(event: Event): void {
    const path = (event.composedPath() as HTMLElement[]).filter(
      (each) => each instanceof HTMLElement,
    );
    const button = path.map(asButton).find(Boolean);
    // The page's Cancel link leads back to the list, which is here already.
    if (path.some((each) => holder.contains(each) && matches(each, 'a[data-wx-id]')))
      event.preventDefault();
    if (!button) return;
    asDefaultAction(event, context.run, () => {
      event.preventDefault();
      void press(button);
    });
  }

  function onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const submitter = (event.submitter ?? undefined) as Submitter;
    const method = methodOf(form, submitter);
    if (!method || ownSubmits.has(event)) return;
    if (dialog.isBusy()) return swallow(event);
    asDefaultAction(event, context.run, () => {
      event.preventDefault();
      if (method === 'get') get(form, submitter);
      else void press({ ...buttonFor(form, submitter), submitted: true });
    });
  }

  addRecogniser(asButton);
  addForm(() => [...holder.querySelectorAll('form')].find((each) => methodOf(each) === 'post'));
  context.onRun((run) => listen(context.frame, run, { click: onClick, submit: onSubmit }, true));
  context.addStep('send', (attempt) => {
    const { button } = attempt;
    for (const form of formsOf(attempt)) {
      // The standard OK stands for the form's first button, as Enter does.
      const candidates = attempt.form
        ? [button]
        : [button, ...form.querySelectorAll('button,input')];
      const submitter = candidates.find(
        (each) => each && isSubmitter(each) && each.form === form,
      ) as Submitter;
      if (methodOf(form, submitter) === 'post') return post(form, submitter, attempt);
    }
  });
}
