import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import 'wx-dialog/define';
import { DialogHost, openDialog } from 'wx-dialog/react';
import 'wx-dialog/types/react';
import { Invite } from './HookForm';
import { LazyTabs } from './LazyTabs';
import post from './post.html?raw';
import { bindEditor } from './rich-text';

const app = document.querySelector('#app')!;
const render = (node: ReactNode) => createRoot(app).render(<StrictMode>{node}</StrictMode>);

const Invitations = () => (
  <>
    <button onClick={async () => (document.title = JSON.stringify(await openDialog(Invite)))}>
      Invite
    </button>
    <DialogHost />
  </>
);

const recipes: Record<string, () => void> = {
  '#hook-form': () => render(<Invitations />),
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
