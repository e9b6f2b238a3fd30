import type { WxDialog } from '../elements/wx-dialog.js';
import { matches } from '../dom/tree.js';
import { uniqueId } from '../dom/unique-id.js';
import { controlOf } from './behaviour.js';
import { applyCommonProperties, fieldName } from './common-properties.js';
import { make } from './elements.js';
import type { XrcObject } from './xrc-object.js';

/**
 * Makes the element for one XRC object. The builder then applies the common properties, such as the
 * name, size and tooltip.
 */
export type XrcHandler = (object: XrcObject, builder: XrcBuilder) => HTMLElement;

const MAX_WARNINGS = 200;
const LABELLED = 'input,select,textarea,progress,[role=group],[role=grid],[role=tree]';
/** Properties and styles that ask for what a browser does anyway, or that only a program would notice. */
const NEVER_SHOWS = new RegExp(
  `^(${[
    'style|exstyle|centered|message|linesize|scrollrate|flexibledirection|nonflexiblegrowmode|empty_cellsize|default_size|base|normal|visited|hover',
    'wx(TAB_TRAVERSAL|CLIP_\\w+|WANTS_CHARS|(NO_)?FULL_REPAINT_ON_RESIZE|[HV]SCROLL|WS_EX_\\w+|DIALOG_(MODAL|MODELESS|EX_\\w+))',
    'wx\\w*_(DEFAULT\\w*|HORIZONTAL|LEFT|TOP|SINGLE|NEEDED_SB|DROPDOWN|SMOOTH|ARROW_KEYS|AUTODRAW|2STATE|REPORT|NOHIDESEL|WORDWRAP|BESTWRAP|RICH2?|NO_AUTORESIZE)',
    'wx(SP_(3D\\w*|LIVE_UPDATE|NOBORDER|BORDER)|TR_(HAS_BUTTONS|LINES_AT_ROOT|HIDE_ROOT|NO_LINES|FULL_ROW_HIGHLIGHT)|HL_CONTEXTMENU|(FLP|DIRP)_\\w+)',
  ].join('|')})$`,
);

/** Builds the content of one dialog, and keeps what its controls need to know about each other. */
export class XrcBuilder {
  /** The warnings so far, which become the dialog's `resourceWarnings`. */
  readonly warnings: string[] = [];
  /** The checked button of the radio group that is being built. */
  checkedRadio?: HTMLInputElement;
  readonly #handlers: Map<string, XrcHandler>;
  readonly #baseUrl: string;
  /** The static text that will label the next control. */
  #lastText?: HTMLLabelElement;

  /** @internal */
  constructor(
    /** The dialog that is being built. */
    readonly dialog: WxDialog,
    handlers: Map<string, XrcHandler>,
    baseUrl: string,
    /** Returns the URL or the element for a stock picture. */
    readonly art?: (id: string) => string | Element | null | undefined,
  ) {
    this.#handlers = handlers;
    this.#baseUrl = baseUrl;
  }

  /** Adds a warning to `resourceWarnings`, about something that could not be carried over. */
  warn(
    { line, className, name }: Pick<XrcObject, 'line' | 'className' | 'name'>,
    problem: string,
  ): void {
    const { warnings } = this;
    if (warnings.length < MAX_WARNINGS)
      warnings.push(`line ${line}: ${className}${name && ` "${name}"`} ${problem}`);
    else warnings[MAX_WARNINGS] = 'and more';
  }

  /** Returns `url` as an absolute URL, if its scheme is one of `schemes` or the page's own. */
  resolveUrl(url: string, schemes: string[]): string | undefined {
    if (!URL.canParse(url, this.#baseUrl)) return;
    const { protocol, href } = new URL(url, this.#baseUrl);
    return [...schemes, 'http:', 'https:', location.protocol].includes(protocol) ? href : undefined;
  }

  /** Makes the element for `object`, with the handler of its class. */
  build(object: XrcObject): HTMLElement {
    const subclass = object.attribute('subclass');
    const handler = this.#handlers.get(subclass) ?? this.#handlers.get(object.className);
    if (handler && subclass && !this.#handlers.has(subclass)) {
      this.warn(
        object,
        `has the subclass ${subclass}, which has no handler; its base class is used`,
      );
    }
    const element = (handler ?? placeholder)(object, this);
    const control = controlOf(element);
    applyCommonProperties(object, element, control);
    if (!object.className.endsWith('Sizer')) this.#label(object, element, control);
    if (handler) this.warnOfUnheeded(object);
    return element;
  }

  /** Warns of each visible property or style of `object` that no handler has read or could use. */
  warnOfUnheeded(object: XrcObject): void {
    for (const problem of object.problems.splice(0))
      this.warn({ ...object, ...problem }, problem.text);
    for (const name of object.unheeded.filter((each) => !NEVER_SHOWS.test(each))) {
      this.warn(
        object,
        `has the ${name.startsWith('wx') ? 'style' : 'property'} ${name}, which has no effect here`,
      );
    }
  }

  /**
   * Lays out a window's children in `container`. They follow the window's sizer, or else each one's
   * `pos`.
   */
  buildChildren<T extends HTMLElement>(object: XrcObject, container: T): T {
    const outerRadio = this.checkedRadio;
    this.checkedRadio = undefined;
    const children = object.children.filter(
      ({ className }) => !/^wx(Menu|MenuBar|ImageList)$/.test(className),
    );
    const positions = children.map((child) => child.pair('pos'));
    const placed = positions.some((position) => Math.max(...position) >= 0);
    const layout = make('div', placed ? 'placed' : 'filled');
    for (const [index, child] of children.entries()) {
      const cell = layout.appendChild(make('div', 'item', {}, [this.build(child)]));
      const [x, y] = positions[index].map((length) => Math.max(0, length));
      if (placed) cell.style.margin = `${y}px 0 0 ${x}px`;
    }
    container.append(layout);
    this.checkedRadio = outerRadio;
    return container;
  }

  #label(object: XrcObject, element: HTMLElement, control: HTMLElement): void {
    const text = this.#lastText;
    const hasText = element instanceof HTMLLabelElement && !!element.textContent?.trim();
    this.#lastText = hasText && element === control && !element.hidden ? element : undefined;
    if (hasText || !matches(control, LABELLED)) return;
    if (!text) {
      control.ariaLabel ??= control.title || fieldName(object) || object.className;
    } else if ('labels' in control) {
      control.id ||= uniqueId('xrc');
      text.htmlFor = control.id;
    } else {
      text.id ||= uniqueId('xrc');
      control.setAttribute('aria-labelledby', text.id);
    }
  }
}

/** Keeps the place and the name of a control that the program supplies itself. */
const placeholder: XrcHandler = (object, builder) => {
  builder.warn(object, 'has no handler; a placeholder stands in for it');
  const element = make('div', 'placeholder');
  element.dataset.xrcClass = object.className;
  const holdsWindows = object.children.some(({ className }) => className.startsWith('wx'));
  return holdsWindows ? builder.buildChildren(object, element) : element;
};
