// Only type-checked, never run.
import { css, html, type CSSResultGroup } from 'lit';
import * as wx from 'wx-dialog';
import 'wx-dialog/define';
import german from 'wx-dialog/locales/de';
import { hookNativeDialogs, NativeDialog } from 'wx-dialog/native';
import { test, type Dialogs, type TranscriptEntry } from 'wx-dialog/playwright';
import { listDialogs, loadDialog, xrcHandlers, xrcId } from 'wx-dialog/resource';
import * as stock from 'wx-dialog/stock';
import { expectModal, testDialogs, type Reply } from 'wx-dialog/testing';

const is = <T>(value: T): T => value;

class Settings extends wx.WxDialog {
  static override tag = 'settings-dialog';
  static override styles: CSSResultGroup = [wx.WxDialog.styles, css``];
  override readonly kind = 'settings';

  constructor(options: wx.DialogOptions) {
    super({ ...options, style: wx.DEFAULT_DIALOG_STYLE | wx.RESIZE_BORDER });
    this.append(this.createTextSizer('Text'), this.createSeparatedButtonSizer(wx.OK | wx.CANCEL));
  }

  override async validate(): Promise<boolean> {
    return (await super.validate()) !== false;
  }

  override transferDataFromWindow(): wx.Outcome {
    return super.transferDataFromWindow();
  }

  override onOK(): wx.Outcome {
    return super.onOK();
  }

  override onCharHook(event: KeyboardEvent): void {
    super.onCharHook(event);
  }

  protected override renderContent(): unknown {
    return html`<input name="zoom" />`;
  }
}

class Even extends wx.Validator<number> {
  validate(value: number): wx.Verdict {
    return value % 2 ? 'Odd' : undefined;
  }
}

class Watcher extends wx.ModalDialogHook {
  override enter(dialog: wx.HookedDialog): wx.HookAnswer {
    if (dialog instanceof wx.WxDialog) dialog.data.anything = dialog.fieldNames;
    return dialog instanceof NativeDialog ? 'ok' : wx.ID_NONE;
  }
}

const dialog: wx.WxDialog = document.querySelector('wx-dialog') ?? new Settings({ title: 'T' });
dialog.data = { view: { zoom: 1 } };
is<number>(dialog.data.view.zoom);
dialog.data = null;
dialog.fill({ 'view.zoom': 2 });
dialog.setErrors({ zoom: ['a', 'b'], other: undefined });
dialog.setValidator('zoom', new Even());
dialog.setValidator(document.body, async (text: string) => text.length > 1);
dialog.affirmativeId = 'yes';
dialog.parent = 'main';
dialog.labels = { ok: 'Go', mine: 'Mine' };
dialog.icons = is<wx.DialogIcon[]>([{ src: 'a.png', size: 16 }]);
dialog.position = is<wx.Point>(dialog.position);
dialog.size = is<wx.Size>(dialog.minSize);
dialog.buttonOrder = is<wx.ButtonOrder>(wx.platformOrder());
is<number>(await dialog.showModal(is<wx.ShowModalOptions>({ signal: AbortSignal.abort() })));
is<boolean>(await dialog.close(true));
is<Record<string, string>>(dialog.errors);
is<HTMLButtonElement | null>(dialog.findButton(is<wx.IdLike>('ok')));
is<wx.WxDialog | null>(dialog.enclosingDialog ?? wx.WxDialog.activeDialog);
is<wx.Data[]>(wx.WxDialog.shownDialogs.map(({ data }) => data));

dialog.addEventListener('wx-before-end', (event) => event.waitUntil(fetch('', event)));
dialog.addEventListener('wx-end', ({ id, reason }) => is<[number, wx.EndReason]>([id, reason]));
dialog.addEventListener(
  'wx-move',
  is<(event: wx.WxDialogEventMap['wx-move']) => void>(console.log),
);
dialog.addEventListener('click', ({ clientX }) => clientX);
dialog.addEventListener('anything', { handleEvent: (event) => event.type });
document.body.addEventListener('wx-help', ({ control }) => control.id);
dialog.dispatchEvent(new wx.WxEndEvent(wx.ID_OK, 'button'));

const stockLabels: Record<wx.StockLabel, string> = {
  message: '',
  input: '',
  choose: '',
  colour: '',
  progress: '',
  details: '',
  filter: '',
  noMatches: '',
  chooseFile: '',
  chooseFolder: '',
  wrongFileType: '',
  elapsed: '',
  remaining: '',
};
wx.setLabels(
  is<wx.Locale>({
    ...stockLabels,
    ...{ ok: german.ok, cancel: '', yes: '', no: '', apply: '', close: '', help: '' },
    ...{ restore: '', move: '', size: '', minimize: '', maximize: '', systemMenu: '' },
    ...{ contextHelp: '', arrowKeys: '', invalid: '', failed: '' },
  }),
  'cy',
);

using hook = new Watcher().register();
using native = hookNativeDialogs();
is<Disposable[]>([hook, native, dialog]);
is<wx.HookChain>(wx.ModalDialogHook.createChain(dialog)).exit();

is<boolean>(await stock.askUser('?', { style: wx.NO_DEFAULT, destructive: true }));
is<string | null>(await stock.getTextFromUser('?', { value: '', required: true }));
is<{ id: number } | null>(await stock.getSingleChoice('?', [{ id: 1 }], { format: String }));
is<File[] | null>(await stock.fileSelector({ wildcard: '*.txt', parent: dialog }));
is<boolean | null>(await stock.withProgress({ maximum: 2 }, (progress) => progress.update(1, '')));
is<wx.WxDialog>(new stock.MessageDialog(is<stock.MessageOptions>({ checkbox: 'Again' })));

xrcHandlers.set('Knob', (object, builder) => builder.buildChildren(object, document.body));
is<string[]>(loadDialog('', listDialogs('')[0], { platform: 'mac' }).resourceWarnings);
is<wx.WxDialog>(loadDialog(new ArrayBuffer(0))).endModal(xrcId('more'));

const reply: Reply = { press: 'ok', values: { value: 'a' } };
is<number>(await testDialogs(() => 1, expectModal(stock.TextEntryDialog, reply).optional()));
test('types', async ({ page, dialogs }) => {
  await is<Dialogs>(dialogs).expect({ caption: /a/ }, reply, { optional: true });
  await dialogs.locator(page, { kind: 'text' }).click();
  is<TranscriptEntry[]>(dialogs.transcript);
});
