import { html } from 'lit';
import { download } from '../dom/download.js';
import { showOnce } from '../elements/show-once.js';
import { ID_OK, type Extension, type ShowModalOptions } from '../core/index.js';
import { isObject } from '../dom/objects.js';
import { badArgument } from '../dom/errors.js';
import { savePicker, type Saving } from './save-picker.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';
import { parseWildcard, type Wildcard } from './wildcard.js';

/** The options of `SaveFileDialog` and `saveFile`. */
export interface SaveOptions extends StockOptions {
  /** What to write to the file. It may be a string, a `Blob` or bytes. */
  contents?: BlobPart;
  /** The file name to suggest. */
  fileName?: string;
  /**
   * The types of file to offer, written as in wxWidgets: `Text|*.txt`. A name without an extension
   * gets the first type's.
   */
  wildcard?: string;
}

/** What browsers replace or drop in the name of a download, which would then not have the name that we report. */
const CHANGED_BY_BROWSERS = /[\\/:*?"<>|\p{Cc}\p{Cf}]|^[.~]|[.~]$/u;
/** The end of `photo.png` names a type. That of `report v1.2` or `Dr. Lee` does not. */
const EXTENSION = /\.(?!\d+$)[a-z\d]{1,4}$/i;

/**
 * Saves `contents` through the browser's save picker. If the browser has none, it asks for a name
 * and downloads the file.
 */
export class SaveFileDialog extends StockDialog {
  static override tag = 'wx-save-file-dialog';
  static override extensions: readonly Extension[] = [...StockDialog.extensions, savePicker];

  override readonly kind: string = 'save';
  /**
   * Whether the dialog opens the browser's picker as soon as it is shown. Test tools turn this off.
   */
  autoPick = true;
  /** What is written to the file. */
  readonly contents: BlobPart;
  readonly #wildcard: Wildcard;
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
      if (!name.trim()) return this.label('invalid');
      if (CHANGED_BY_BROWSERS.test(name.trim())) return this.label('badFileName');
      return this.#wildcard.allows(this.#complete(name)) || this.label('wrongFileType');
    });
    this.addEventListener('wx-show', () => {
      const input = this.renderRoot.querySelector('input')!;
      input.setSelectionRange(0, input.value.replace(/(?<=.)\.[^.]*$/, '').length);
      if (this.autoPick) this.#saving = this.#pick();
    });
    this.addEventListener('wx-end', ({ id, reason }) => {
      if (id !== ID_OK || reason !== 'button') return;
      // A type that the browser knows could make it change the name's extension.
      download(new File([this.contents], this.fileName, { type: 'application/octet-stream' }));
    });
  }

  /** The name of the file, with its extension. */
  get fileName(): string {
    const { fileName } = this.data;
    return fileName === this.#written ? fileName : this.#complete(fileName);
  }

  set fileName(name: string) {
    this.data.fileName = name;
  }

  /**
   * Shows the dialog modally. Once the picker is open, the promise waits until the file is written,
   * even if the dialog has ended. It is rejected if the file cannot be written.
   */
  override async showModal(options?: ShowModalOptions): Promise<number> {
    if (!this.isShown()) {
      this.#saving = undefined;
      this.#written = undefined;
    }
    const id = await super.showModal(options);
    const { name, error } = (await this.#saving) ?? {};
    if (error) throw error;
    if (!name) return id;
    this.returnCode = ID_OK;
    return ID_OK;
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
    return name && !EXTENSION.test(name) && !this.#wildcard.allows(name)
      ? name + (this.#wildcard.filters.flatMap(({ extensions }) => extensions)[0] ?? '')
      : name;
  }

  #pick(): Promise<Saving> {
    return this.extension(savePicker)({
      contents: this.contents,
      suggestedName: this.fileName,
      wildcard: this.#wildcard,
      onWritten: (name) => {
        this.#written = name;
        this.fileName = name;
      },
    });
  }
}

/**
 * Saves `contents` as a file. Resolves with the file's name, or with `null` if the user cancels. It
 * is rejected if a picked file cannot be written.
 */
export async function saveFile(
  contents: BlobPart,
  options: SaveOptions & ShowModalOptions = {},
): Promise<string | null> {
  const dialog = new SaveFileDialog({ ...options, contents });
  return showOnce(dialog, options, (id) => (id === ID_OK ? dialog.fileName : null));
}
