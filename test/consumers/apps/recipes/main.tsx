import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import 'wx-dialog/define';
import 'wx-dialog/types/react';
import { HookForm } from './HookForm';
import { LazyTabs } from './LazyTabs';
import post from './post.html?raw';
import { bindEditor } from './rich-text';

const app = document.querySelector('#app')!;
const render = (node: ReactNode) => createRoot(app).render(<StrictMode>{node}</StrictMode>);
const save = async (values: object) =>
  void (await fetch('/invitations', { method: 'POST', body: JSON.stringify(values) }));

const recipes: Record<string, () => void> = {
  '#hook-form': () => render(<HookForm save={save} />),
  '#lazy-tabs': () => render(<LazyTabs user={{ name: 'Ada', city: 'Rome' }} />),
  '#post': () => (app.innerHTML = post),
  '#rich-text': () => {
    app.innerHTML = '<wx-dialog caption="Note" buttons="ok cancel"><div></div></wx-dialog>';
    const dialog = app.querySelector('wx-dialog')!;
    bindEditor(dialog, dialog.querySelector('div')!);
    dialog.data = { body: '<b>Hi</b>' };
    void dialog.showModal();
  },
};
recipes[location.hash]();
