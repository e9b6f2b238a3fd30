import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { ModalDialogHook, PADDING, type Extension, type HookedDialog } from 'wx-dialog/core';
import { buttons, type ButtonMembers } from 'wx-dialog/extensions';

interface Remembering {
  /** The key under which the answer is kept. */
  rememberAs?: string;
}

declare module 'wx-dialog' {
  interface BasicOptions {
    rememberAs?: string;
  }
}

export function dontAskAgain(storage: Storage): Extension<void, Remembering & ButtonMembers> {
  class Remembered extends ModalDialogHook {
    override enter({ rememberAs }: HookedDialog & Remembering) {
      return rememberAs ? (storage.getItem(rememberAs) ?? undefined) : undefined;
    }
  }
  new Remembered().register();

  return {
    name: 'dontAskAgain',
    requires: [buttons],
    labels: { dontAskAgain: "Don't ask again" },
    styles: css`
      [part='remember'] {
        margin: 0 ${PADDING} 12px;
      }
    `,
    members: (Base) =>
      class extends Base {
        static override properties = { rememberAs: { attribute: 'remember-as' } };
      },
    create({ element, addView, on }) {
      let ticked = false;
      const toggle = () => {
        ticked = !ticked;
      };
      addView(
        'above-buttons',
        () =>
          element.rememberAs &&
          html`<label part="remember">
            <input type="checkbox" .checked=${live(ticked)} @change=${toggle} />
            ${element.label('dontAskAgain')}
          </label>`,
      );
      on('end', (id) => {
        if (ticked && element.rememberAs && id === element.affirmativeId)
          storage.setItem(element.rememberAs, String(id));
        ticked = false;
      });
    },
  };
}
