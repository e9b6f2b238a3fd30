import { html } from 'lit';
import { ask } from '../ask/ask.js';
import { ID_OK, type Extension, type ShowModalOptions } from '../core/index.js';
import { isObject } from '../dom/data-path.js';
import { badArgument } from '../dom/errors.js';
import { savePicker, type Saving } from './save-picker.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';
import { parseWildcard, type Wildcard } from './wildcard.js';

export interface SaveOptions extends StockOptions {
  contents?: BlobPart;
  /** The name to suggest. */
  fileName?: string;
  /** wx's syntax, such as `Text|*.txt`. A name without an extension gets the first. */
  wildcard?: string;
}

/** How long the browser gets to begin a download before its address is let go. */
const DOWNLOAD_MS = 60_000;

/** Saves `contents` through the browser's save picker, or else asks for a name and downloads. */
export class SaveFileDialog extends StockDialog {
  static override tag = 'wx-save-file-dialog';
  static override extensions: readonly Extension[] = [...StockDialog.extensions, savePicker];

  override readonly kind: string = 'save';
  /** Opens the browser's picker on showing, where there is one. Test tools turn this off. */
  autoPick = true;
  readonly contents: BlobPart;
  readonly #wildcard: Required<Wildcard>;
  #saving?: Promise<Saving>;
  /** The name of the picked file, which needs no extension added. */
  #written?: string;

  constructor(options: SaveOptions = {}) {
    super(options, 'save');
    const { contents = '', fileName = '' } = options;
    const isBinary = isObject(contents) && ('byteLength' in contents || 'size' in contents);
    if (typeof contents !== 'string' && !isBinary)
      throw badArgument('contents', contents, 'a string, a Blob or bytes');
    this.contents = contents;
    this.#wildcard = parseWildcard(options.wildcard ?? '');
    this.data = { fileName };
    this.setValidator('fileName', (name: string) => {
      if (!/[^\s.]/.test(name) || /[/\\]/.test(name)) return this.label('invalid');
      return this.#wildcard.allows(this.#complete(name)) || this.label('wrongFileType');
    });
    this.addEventListener('wx-show', () => {
      const input = this.renderRoot.querySelector('input')!;
      input.setSelectionRange(0, input.value.replace(/(?<=.)\.[^.]*$/, '').length);
      if (this.autoPick) this.#saving = this.#pick();
    });
    this.addEventListener(
      'wx-end',
      ({ id, reason }) => id === ID_OK && reason === 'button' && this.#download(),
    );
  }

  get fileName(): string {
    const { fileName } = this.data;
    return fileName === this.#written ? fileName : this.#complete(fileName);
  }

  set fileName(name: string) {
    this.data.fileName = name;
  }

  /** Once the picker is up, it waits for the file, also past the dialog's end. Rejects if that cannot be written. */
  override async showModal(options?: ShowModalOptions): Promise<number> {
    if (!this.isShown()) this.#saving = this.#written = undefined;
    const id = await super.showModal(options);
    const { name, error } = (await this.#saving) ?? {};
    if (error) throw error;
    return name ? (this.returnCode = ID_OK) : id;
  }

  override label(key: string): string {
    return super.label(key === 'ok' && !this.labels?.ok ? 'save' : key);
  }

  protected override renderContent(): unknown {
    return html`<div class="stack">
      ${this.renderMessage()}
      <label class="stack"
        >${this.label('fileName')}<input
          part="input"
          name="fileName"
          autocomplete="off"
          spellcheck="false"
          required
      /></label>
    </div>`;
  }

  #complete(typed: string): string {
    const name = String(typed).trim();
    return name && !name.includes('.') && !this.#wildcard.allows(name)
      ? name + (this.#wildcard.filters.flatMap(({ extensions }) => extensions)[0] ?? '')
      : name;
  }

  #pick(): Promise<Saving> {
    return this.extension(savePicker)({
      contents: this.contents,
      suggestedName: this.fileName,
      wildcard: this.#wildcard,
      onWritten: (name) => (this.fileName = this.#written = name),
    });
  }

  #download(): void {
    // A type that the browser knows could make it change the name's extension.
    const href = URL.createObjectURL(
      new Blob([this.contents], { type: 'application/octet-stream' }),
    );
    Object.assign(document.createElement('a'), { href, download: this.fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  }
}

/** Saves `contents` as a file. Resolves with its name, or `null` on cancel. Rejects if a picked file cannot be written. */
export const saveFile = async (
  contents: BlobPart,
  options: SaveOptions & ShowModalOptions = {},
): Promise<string | null> =>
  ask(new SaveFileDialog({ ...options, contents }), options, ({ fileName }) => fileName);
