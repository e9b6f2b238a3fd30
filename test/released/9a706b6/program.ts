// Only type-checked, never run.
import { css, html, type CSSResultGroup } from 'lit';
import { createElement, createRef } from 'react';
import { h } from 'vue';
import * as wx from 'wx-dialog';
import { WxModal, type ModalOptions } from 'wx-dialog/modal';
import 'wx-dialog/modal/define';
import { hookNativeDialogs, type NativeHooks } from 'wx-dialog/native';
import { WxNotebook, WxWizard, type PageLike, type TabPosition } from 'wx-dialog/pages';
import 'wx-dialog/pages/define';
import { attachDialogs, test, type SavedFile } from 'wx-dialog/playwright';
import * as react from 'wx-dialog/react';
import * as stock from 'wx-dialog/stock';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import * as vue from 'wx-dialog/vue';

const is = <T>(value: T): T => value;

interface User {
  name: string;
  address: { zip: number };
}

class Question extends WxModal {
  static override tag = 'app-question';
  static override styles: CSSResultGroup = css``;
  override readonly kind = 'question';

  constructor(options: ModalOptions) {
    super({ ...options, buttons: 'yes no', placement: 'bottom', timeout: 5 });
    this.frameRole = 'alertdialog';
  }

  override get errors(): Record<string, string> {
    return { ...super.errors };
  }

  override onOK(): wx.Outcome {
    return super.onOK();
  }

  override onButton(id: number): wx.Outcome {
    return super.onButton(id);
  }

  override label(key: string): string {
    return super.label(key);
  }

  protected override renderButtons(standard: unknown): unknown {
    return html`<button data-wx-id="6001">More</button>${super.renderButtons(standard)}`;
  }
}

class Editor extends wx.WxDialog<User> {
  static override tag = 'app-editor';

  override get data(): User {
    return super.data;
  }

  override set data(user: User) {
    super.data = user;
  }

  override usesField(control: Element): boolean {
    return super.usesField(control);
  }

  override show(show?: boolean): boolean {
    return super.show(show);
  }

  override onSysColourChanged(): void {}
}

export async function elements(placement: wx.Placement, anyText: string): Promise<void> {
  using question = new Question({ caption: 'Sure?', escapeId: 'no', buttons: anyText });
  question.buttons = anyText;
  question.placement = placement;
  question.defaultItem = 'no';
  question.affirmativeId = 'yes';
  is<number>(await question.showModal({ signal: AbortSignal.timeout(1) }));
  is<HTMLButtonElement | null>(question.findButton('yes'));
  is<WxModal | null>(question.enclosingDialog);
  is<boolean>(await question.requestClose());
  is<WxModal>(document.createElement('wx-modal'));

  wx.WxDialog.defaults = {
    noSystemMenu: true,
    endOnNavigate: true,
    minSize: { width: 1, height: 1 },
  };
  const editor = new Editor({ title: 'User', form: '', phonePlacement: 'full', noGuests: true });
  is<WxModal>(editor);
  is<wx.WxDialog>(editor);
  is<wx.WxDialog | null>(editor.enclosingDialog);
  is<Partial<User>>(editor.values);
  editor.fill({ 'address.zip': 1 });
  editor.setValidator('name', (name) => name.length > 1 || 'Too short');
  editor.bindField('name', { get: () => '', set: (name) => name.trim() });
  editor.setSizeHints(100, 100);
  editor.addEventListener('wx-reveal', ({ field, name }) => is<HTMLElement>(field) && name);
  editor.addEventListener('wx-end', ({ currentTarget, reason }) => {
    is<wx.EndReason>(reason);
    is<string>(currentTarget.data.name);
  });
  await editor.validateWithin(document.body);
  new wx.WxEndEvent(wx.ID_OK, 'timeout');
}

export function pages(page: PageLike, tabs: TabPosition): void {
  const wizard = new WxWizard<User>({ title: 'Import' });
  wizard.page = page;
  is<boolean>(wizard.isLastPage);
  wizard.addEventListener('wx-page-changing', (event) => {
    event.page.next = wizard.values.name ?? '';
    event.waitUntil(Promise.resolve(event.forward && !!event.to));
  });
  Object.assign(new WxNotebook(), { tabs }).page = 0;
}

export async function stockDialogs(): Promise<void> {
  is<boolean>(await stock.askUser('Sure?', { footer: 'F', timeout: 3, placement: 'top' }));
  is<string | null>(await stock.saveFile('text', { fileName: 'a.txt', wildcard: '*.txt' }));
  is<number[] | null>(await stock.rearrange('Order', [1, 2], { order: [1, ~0] }));
  await stock.aboutBox({ name: 'App', developers: ['A'], website: 'https://example.com' });
  new stock.FindReplaceDialog({ findOnly: true }).addEventListener('wx-find', (event) =>
    is<stock.Search>(event),
  );
  is<stock.Wildcard>({ accept: '', description: '', allows: () => true });
  using hooks: NativeHooks = hookNativeDialogs();
  is<Disposable>(hooks);
  await testDialogs(() => {}, expectModal({ kind: 'wizard' }, { press: 'ok', refused: true }));
}

export async function adapters(anyText: string): Promise<void> {
  const Rename = ({ name }: { name: string }) => {
    is<wx.WxDialog<User>>(react.useDialog<User>());
    return react.Dialog<User>({
      caption: name,
      buttons: anyText,
      ref: createRef<wx.WxDialog<User>>(),
      onOpenChange: (open) => is<boolean>(open),
      onEnd: ({ currentTarget }) => is<string>(currentTarget.data.name),
    });
  };
  createElement(react.DialogHost);
  is<User>((await react.openDialog<{ name: string }, User>(Rename, { name: 'a' })).data);
  is<react.DialogResult<User>>({ id: wx.ID_OK, data: { name: '', address: { zip: 1 } } });

  h(vue.DialogHost);
  is<wx.WxDialog<User> | undefined>(new vue.Dialog<User>({ open: true, buttons: anyText }).element);
  is<number>((await vue.openDialog(() => h('p'), {}, { as: 'wx-wizard' })).id);
}

test('the fixture', async ({ page, dialogs, context }) => {
  await dialogs.frame(page, { kind: 'save' }).screenshot();
  is<SavedFile | undefined>((await attachDialogs(context)).transcript[0].saved);
});
