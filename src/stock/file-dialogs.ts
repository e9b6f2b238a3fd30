import { css, html, type CSSResultGroup } from 'lit';
import { ask } from './ask.js';
import {
  ACCENT,
  ID_CANCEL,
  RADIUS,
  TEXT,
  type Outcome,
  type ShowModalOptions,
} from '../core/index.js';
import { messageOf } from '../dom/errors.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';
import { parseWildcard, type Wildcard } from './wildcard.js';

/** The options of the dialogs that ask for files or a folder. */
export interface FileOptions extends StockOptions {
  /**
   * The files that the user may choose, written as in wxWidgets: `Images|*.png;*.jpg|Text|*.txt`,
   * or just `*.txt`.
   */
  wildcard?: string;
  /** Lets the user choose several files. */
  multiple?: boolean;
}

const styles = css`
  [part='drop-zone'] {
    position: relative;
    display: grid;
    gap: 2px;
    padding: 24px;
    border: 1.5px dashed color-mix(in srgb, ${TEXT} 40%, transparent);
    border-radius: calc(${RADIUS} * 0.75);
    text-align: center;
  }

  [part='drop-zone']:is(:hover, :focus-within) {
    border-color: ${ACCENT};
  }

  [part='drop-zone']:has(:focus-visible) {
    outline: 2px solid ${ACCENT};
  }

  /* It covers the zone, and so takes its clicks. */
  [type='file'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
  }

  b {
    color: ${ACCENT};
  }
`;

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [Object.defineProperty(file, 'webkitRelativePath', { value: entry.fullPath.slice(1) })];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const readBatch = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const files: File[][] = [];
  // A reader gives a folder in batches, and then an empty one.
  for (let batch = await readBatch(); batch.length; batch = await readBatch()) {
    files.push(...(await Promise.all(batch.map(filesIn))));
  }
  return files.flat();
}

/** The dropped files, and all that dropped folders hold. */
async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  // The entries are taken at once, because the items are gone after the event.
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesIn(entry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(found)).flat();
}

/**
 * Opens the browser's picker. A browser allows that only soon after a click or key,
 * so the dialog behind it has a button for it too.
 */
abstract class PickerDialog extends StockDialog {
  static override styles: CSSResultGroup = [StockDialog.styles, styles];

  /**
   * Whether the dialog opens the browser's picker as soon as it is shown, and ends with the
   * picker's answer. Test tools turn this off.
   */
  autoPick = true;
  readonly #wildcard: Wildcard;
  readonly #multiple: boolean;
  readonly #invitation: 'chooseFile' | 'chooseFolder';

  constructor(options: FileOptions, invitation: 'chooseFile' | 'chooseFolder') {
    super(options, invitation);
    this.#wildcard = parseWildcard(options.wildcard ?? '');
    this.#multiple = !!options.multiple;
    this.#invitation = invitation;
    this.data = { files: [] };
    this.setValidator('files', (chosen: File | File[] | null) => {
      const files = [chosen ?? []].flat();
      if (!files.length) return this.label(invitation);
      return files.every(({ name }) => this.#wildcard.allows(name)) || this.label('wrongFileType');
    });
    this.addEventListener('wx-show', () => {
      if (this.autoPick) this.#openPicker();
    });
  }

  /** The chosen files. */
  get files(): File[] {
    return [this.data.files ?? []].flat();
  }

  set files(files: File[]) {
    this.data.files = files;
  }

  get #input(): HTMLInputElement {
    return this.renderRoot.querySelector('input')!;
  }

  /**
   * Empties the file input, because picking the same file again would otherwise not count as a
   * change.
   */
  override transferDataToWindow(): Outcome {
    this.#input.value = '';
  }

  protected override renderContent(): unknown {
    const { accept, description } = this.#wildcard;
    return html`<div class="stack">
      ${this.renderMessage()}
      <label
        part="drop-zone"
        @dragover=${(event: Event) => event.preventDefault()}
        @drop=${this.#onDrop}
      >
        <b>${this.label(this.#invitation)}</b>
        <span class="muted">${description}</span>
        <input
          type="file"
          name="files"
          accept=${accept}
          ?multiple=${this.#multiple}
          ?webkitdirectory=${this.#invitation === 'chooseFolder'}
          @change=${this.#onChange}
          @cancel=${() => this.endModal(ID_CANCEL)}
        />
      </label>
    </div>`;
  }

  #onChange(): void {
    if (this.autoPick) this.doOK();
  }

  #onDrop(event: DragEvent): void {
    event.preventDefault();
    const holdsFiles = event.dataTransfer!.types.includes('Files');
    droppedFiles(event.dataTransfer!).then(
      (files) => {
        if (!this.isShown()) return;
        if (!files.length)
          this.setErrors({ files: this.label(holdsFiles ? 'emptyFolder' : this.#invitation) });
        else if (files.length > 1 && !this.#multiple)
          this.setErrors({ files: this.label('oneFile') });
        else this.fill({ files });
      },
      (error) => this.setErrors({ files: messageOf(error) }),
    );
  }

  #openPicker(): void {
    try {
      this.#input.showPicker();
    } catch {
      // Without a recent click or key, or in a cross-origin frame, the user has to press the
      // button.
    }
  }
}

/** Asks for one file or several. Read the answer from `files`. */
export class FileDialog extends PickerDialog {
  static override tag = 'wx-file-dialog';
  override readonly kind: string = 'file';

  constructor(options: FileOptions = {}) {
    super(options, 'chooseFile');
  }
}

/** Asks for a folder. `files` then has all the files in it, each with its `webkitRelativePath`. */
export class DirDialog extends PickerDialog {
  static override tag = 'wx-dir-dialog';
  override readonly kind: string = 'dir';

  constructor(options: StockOptions = {}) {
    super({ ...options, multiple: true }, 'chooseFolder');
  }
}

/** Asks for one file or several. Resolves with the files, or with `null` if the user cancels. */
export const fileSelector = async (
  options: FileOptions & ShowModalOptions = {},
): Promise<File[] | null> => ask(new FileDialog(options), options, ({ files }) => files);

/** Asks for a folder. Resolves with the files in it, or with `null` if the user cancels. */
export const dirSelector = async (
  options: StockOptions & ShowModalOptions = {},
): Promise<File[] | null> => ask(new DirDialog(options), options, ({ files }) => files);
