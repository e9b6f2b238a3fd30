import Quill from 'quill';
import type { WxDialog } from 'wx-dialog';

export function bindEditor(dialog: WxDialog, element: HTMLElement) {
  const editor = new Quill(element);
  dialog.bindField('body', {
    get: () => editor.getSemanticHTML(),
    set(html) {
      editor.setContents(editor.clipboard.convert({ html }));
      // Otherwise, Ctrl+Z would bring back the previous record's text.
      editor.history.clear();
    },
    element,
  });
}
