import { DialogCore, type Extension, type ShowModalOptions } from '../core/index.js';
import { isObject } from '../dom/data-path.js';
import { badArgument } from '../dom/errors.js';
import { warnOnce } from '../dom/warn.js';
import { BasicDialog, type BasicOptions } from '../elements/basic-dialog.js';
import { basicSetup } from '../extensions/basic-setup.js';
import { textStyles } from './text.js';

/** What every light function takes. */
export type LightOptions = Omit<BasicOptions, 'buttons' | 'interruptible'> & ShowModalOptions;

const texts: Extension = {
  name: 'texts',
  labels: { message: 'Message', input: 'Input', details: 'Details' },
  styles: textStyles,
  create() {},
};

/** What the light dialogs share. */
export abstract class LightDialog extends BasicDialog {
  static override extensions: readonly Extension[] = [...basicSetup, texts];

  message: string;
  /** @internal */
  readonly fillerCaption?: string;

  /** `own` names the options that the subclass reads. */
  constructor(message: string, options: LightOptions, defaultCaption: string, own: string[]) {
    if (!isObject(options)) throw badArgument('options', options, 'an object');
    super(options);
    this.message = String(message ?? '');
    this.labels = { ...DialogCore.defaults.labels, ...options.labels };
    this.caption = options.caption ?? this.label(defaultCaption);
    if (options.caption == null) this.fillerCaption = this.caption;
    for (const name of Object.keys(options))
      if (![...own, 'signal'].includes(name) && !new.target.elementProperties.has(name))
        warnOnce(this, 'option', name, 'one that wx-dialog/ask has; wx-dialog/stock has more');
  }
}
