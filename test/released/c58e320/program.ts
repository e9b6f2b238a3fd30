// A program written against the declarations of release c58e320.
import { html } from 'lit';
import { ID_OK, WxDialog } from 'wx-dialog';
import { askUser, getTextFromUser } from 'wx-dialog/ask';
import {
  contentOf,
  DialogCore,
  restack,
  whileLifting,
  type Attempt,
  type Context,
  type Extension,
} from 'wx-dialog/core';
import {
  backdrop,
  basicSetup,
  buttons,
  drawer,
  historyEntry,
  modalSetup,
  type ButtonMembers,
  type DrawerMembers,
} from 'wx-dialog/extensions';
import { openUrl, serverPage, WxLoadEvent, type OpenUrlResult } from 'wx-dialog/server';

class Badged extends DialogCore {
  static override properties = { badge: {} };
  declare badge?: string;
}

const badge: Extension<{ count(): number }, Badged> = {
  name: 'badge',
  requires: [buttons],
  members: Badged,
  styles: 'small { opacity: 0.5 }',
  labels: { badge: 'New' },
  create(context: Context<Badged>) {
    context.addView('title-end', () => html`<small>${context.element.badge}</small>`);
    context.addStep('confirm', ({ id, ends }: Attempt) => ends && id === ID_OK);
    context.on('hidden', (hadFocus) => hadFocus && contentOf(context.frame).scrollTo(0, 0));
    context.onRun((signal) => signal.throwIfAborted());
    return { count: () => context.get(buttons).all().length };
  },
};

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging */
interface AppDrawer extends ButtonMembers, DrawerMembers {}
class AppDrawer extends DialogCore {
  static override tag = 'app-drawer';
  static override extensions = [...basicSetup, backdrop, drawer, badge];
}

class PlainModal extends DialogCore {
  static override extensions: readonly Extension[] = modalSetup.filter(
    (each) => each !== historyEntry,
  );
}

export const names: string[] = [...DialogCore.extensions, ...WxDialog.extensions].map(
  ({ name }) => name,
);
export const withoutDrawer = WxDialog.extensions.filter(({ name }) => name !== 'drawer');

export async function run(): Promise<unknown[]> {
  WxDialog.use(badge);
  PlainModal.use(serverPage);
  whileLifting(() => restack());
  const filter = new AppDrawer({ caption: 'Filter', placement: 'end' });
  filter.snapPoints = '0.4 0.9';
  filter.addEventListener('wx-load', (event) => event instanceof WxLoadEvent);
  const count: number = filter.extension(badge).count();
  const agreed: boolean = await askUser('Delete it?', { destructive: true });
  const text = await getTextFromUser('Name');
  const page: OpenUrlResult = await openUrl('/customers/1/edit');
  return [filter.doOK(), count, agreed, text, page.id];
}
