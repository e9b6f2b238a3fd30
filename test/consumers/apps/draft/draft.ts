import { html } from 'lit';
import type { Extension } from 'wx-dialog/core';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** Keeps what is typed in `sessionStorage` until the dialog is accepted, and warns before unloading. */
export const draft: Extension = {
  name: 'draft',
  labels: { draft: 'Draft' },
  styles: '[part=draft] { margin-inline: 8px; opacity: 0.75 }',
  create(context) {
    const { element } = context;
    const key = () => `draft:${element.name}`;
    const saved = () => sessionStorage.getItem(key());
    const fields = () => [...element.querySelectorAll<Field>('[type=text][name], textarea[name]')];

    function save({ isTrusted }: Event) {
      // The dialog fires `input` too, as it shows its `data`.
      if (!isTrusted) return;
      const values = Object.fromEntries(fields().map(({ name, value }) => [name, value]));
      sessionStorage.setItem(key(), JSON.stringify(values));
      context.render();
    }

    context.on('init', () => {
      const values = JSON.parse(saved() ?? '{}');
      for (const field of fields()) field.value = values[field.name] ?? field.value;
    });
    context.onRun((signal) => {
      element.addEventListener('input', save, { signal });
      addEventListener('beforeunload', (event) => saved() && event.preventDefault(), { signal });
    });
    context.addStep('confirm', ({ onSettled }) =>
      onSettled((passed) => passed && sessionStorage.removeItem(key())),
    );
    context.addView(
      'title-end',
      () => saved() && html`<small part="draft">${element.label('draft')}</small>`,
    );
  },
};
