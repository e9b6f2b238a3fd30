import { enclosingDialog, type Context } from '../../core/index.js';
import { isInGuest, POPUP } from '../../core/internal.js';
import { isControl, PASSWORD } from '../../dom/controls.js';
import { focusedElement } from '../../dom/focus.js';
import { listen, listenToAll } from '../../dom/listen.js';
import { orElse, reporting } from '../../dom/maybe-async.js';
import { sameValue } from '../../dom/snapshot.js';
import { after, onNextFrame } from '../../dom/timers.js';
import { ancestry, closest, isWithin, matches, targetOf } from '../../dom/tree.js';
import type { SpecialIds } from '../buttons/index.js';
import { ACTIONS, mayEnter } from './actions.js';
import { elementsUnder, inputOf, isInSearch, listOf, listsAround, type Input } from './inputs.js';
import { hasKnownWayToAccept } from './ways-to-accept.js';

/** An input is known by its element, or by its name if it has none. */
export type Source = Element | string;

export interface Watched extends Input {
  /** What the input held before the user changed it. It is missing if that is not known. */
  first?: { value: unknown };
  isEdited?: boolean;
  /** Whether it is a password's, or was before the user revealed it. */
  isPassword?: boolean;
  /** Whether it is a list, whose rows may hold inputs of their own. */
  isList?: boolean;
  /** What the user has typed last, and the dialog's text from before that. */
  typed?: { text: string; textBefore: string };
}

/** Stands for something that the user has worked in, and that cannot be read. */
const unreadable = (): Watched => ({ read: () => true, isEdited: true });
const UNREADABLE = '';

/**
 * Follows what the user enters during one run. An input is edited if it has changed after an action
 * that may enter something, and has not changed back. Whatever changes at other times is the program's
 * doing, and becomes the value that later changes are compared with.
 */
export class Edits {
  readonly #context: Context<SpecialIds>;
  readonly #run: AbortSignal;
  readonly #otherInputs: () => [string, Input][];
  readonly #watched = new Map<Source, Watched>();
  /** The iframes, and their documents, that are listened to already. */
  readonly #heard = new WeakSet<Node>();
  #isEntering = false;
  #willFind = false;
  /** The target of the last action. It is missing until the user has acted. */
  #target?: Element;

  constructor(
    context: Context<SpecialIds>,
    run: AbortSignal,
    otherInputs: () => [string, Input][],
  ) {
    this.#context = context;
    this.#run = run;
    this.#otherInputs = otherInputs;
    this.#listenTo(window);
    listen(context.frame, run, { load: () => this.#findSoon() }, true);
    this.#findSoon();
  }

  /** Returns the inputs that are edited now. */
  list(): [Source, Watched][] {
    if (this.#target) this.#compare();
    return [...this.#watched].filter(([, each]) => each.isEdited || this.#wasTaken(each));
  }

  /** Returns the inputs that are in the dialog now, and watches those that are new. */
  find(): [Source, Watched][] {
    const found: [Source, Input][] = this.#target ? this.#otherInputs() : [];
    for (const element of elementsUnder(this.#context.frame)) {
      const input: Watched | undefined = this.#watched.get(element) ?? inputOf(element);
      if (input && !input.isList) found.push([element, input]);
      if (matches(element, 'iframe')) this.#listenToIframe(element as HTMLIFrameElement);
    }
    return found.map(([source, input]) => [source, this.#watch(source, input)]);
  }

  /** Begins an action. The changes up to now belong to the action before it. */
  act(isEntering: boolean, target: Element = this.#context.element): void {
    this.#target = target;
    this.#compare();
    this.#isEntering = isEntering;
  }

  /** Takes what an input shows, or all those in an element, for the program's doing. */
  forget(within?: Source): void {
    if (!within) {
      this.#watched.clear();
      this.#isEntering = false;
    } else if (!this.#watched.delete(within) && typeof within === 'object' && !isControl(within)) {
      for (const source of this.#watched.keys())
        if (typeof source === 'object' && isWithin(source, within)) this.#watched.delete(source);
    }
    // The next action must look at the inputs afresh, even if it only goes on with the last one.
    this.#target &&= this.#context.element;
    this.#findSoon();
  }

  /** Puts back what the edited inputs held at first. */
  undo(): void {
    for (const [, { read, write, first }] of this.list()) {
      // Writing one input may have put another back already.
      reporting(() => first && !sameValue(read(), first.value) && write?.(first.value as never));
    }
    this.forget();
  }

  /** Some input comes with no key or press before it, as a browser extension's does. */
  #findSoon(): void {
    if (this.#willFind) return;
    this.#willFind = true;
    onNextFrame(() => {
      this.#willFind = false;
      this.find();
    }, this.#run);
  }

  #watch(source: Source, input: Input): Watched {
    const watched = this.#watched.get(source) ?? { first: { value: orElse(input.read) }, ...input };
    watched.isPassword ||= typeof source === 'object' && matches(source, PASSWORD);
    // A framework may bind a name to new functions at each render.
    this.#watched.set(source, Object.assign(watched, input));
    return watched;
  }

  #compare(): void {
    this.find();
    for (const [source, each] of this.#watched) {
      const value = orElse(each.read);
      if (!each.first) each.isEdited = true;
      else if (this.#isEntering || each.isEdited)
        each.isEdited = value !== undefined && !sameValue(value, each.first.value);
      else each.first = { value };
      // An input that has gone still counts, as a wizard's earlier page does, unless its whole page has gone.
      if (typeof source === 'object' && !source.ownerDocument.defaultView)
        this.#watched.delete(source);
    }
  }

  /** A list of tags empties its input, and shows what was typed somewhere else. */
  #wasTaken({ typed, read }: Watched): boolean {
    if (!typed || typed.text === read()) return false;
    const { text, textBefore } = typed;
    return !textBefore.includes(text) && this.#context.element.textContent!.includes(text);
  }

  #listenTo(view: Window): void {
    const run = this.#run;
    listenToAll(view, run, ACTIONS, (event) => this.#onAction(event));
    listen(view, run, {
      // A finger that begins to scroll has entered nothing.
      pointercancel: (event) => event.pointerType === 'touch' && this.act(false),
      blur: () => {
        this.find();
        // Not every engine has moved focus yet.
        after(0, () => this.#noteForeignIframe(view), run);
      },
    });
  }

  #listenToIframe(iframe: HTMLIFrameElement): void {
    const page = iframe.contentDocument;
    if (!this.#heard.has(iframe)) listen(iframe, this.#run, { load: () => this.find() });
    if (page && !this.#heard.has(page)) this.#listenTo(page.defaultView!);
    this.#heard.add(iframe).add(page ?? iframe);
  }

  /** What happens in an iframe of another origin cannot be seen, so going into one counts as an edit. */
  #noteForeignIframe(view: Window): void {
    const iframe = view === window ? focusedElement() : orElse(() => view.document.activeElement);
    if (iframe && this.#heard.has(iframe) && !(iframe as HTMLIFrameElement).contentDocument)
      this.#watched.set(iframe, unreadable());
  }

  #onAction(event: Event): void {
    const { type, isTrusted, detail } = event as UIEvent;
    const target = targetOf(event);
    // A script may send an event to an iframe's document.
    if (target.nodeType !== Node.ELEMENT_NODE) return;
    const isCheckbox = matches(target, '[type=checkbox],[type=radio]');
    // A script's click on a checkbox causes a trusted `input`, so there the click is what counts.
    if (type === 'input' && isCheckbox) return;
    if (type === 'input' && !isTrusted) return this.#onScriptedInput(target);
    // A click tells something new only if it has come without a press, as a screen reader's may.
    if (type === 'click' && (detail || !isTrusted)) return;

    const isEntering = mayEnter(this.#context.element, event);
    if (isEntering && this.#owns(target)) this.#watchTarget(target, event);
    // These events come after the change that they tell of.
    if (type === 'input' || (type === 'click' && isCheckbox)) this.#isEntering ||= isEntering;
    if (target !== this.#target || isEntering !== this.#isEntering) this.act(isEntering, target);
  }

  /** Whether `target` lies in the dialog, or in a popup that may belong to one of its widgets. */
  #owns(target: Element): boolean {
    const owner = enclosingDialog(target);
    if (owner) return owner === this.#context.element;
    if (target.ownerDocument !== document) return true;
    // A combobox in a popup filters the popup's list.
    const isFilter = isInSearch(target) || matches(target, '[role=combobox]');
    return !isFilter && (isInGuest(target) || !!closest(target, POPUP));
  }

  /** Watches what a search of the dialog cannot find or read, once the user works in it. */
  #watchTarget(target: HTMLElement, event: Event): void {
    const isKnown = ancestry(target).some(
      (each) => this.#watched.has(each) && !this.#watched.get(each)!.isList,
    );
    if (event.type === 'input') {
      // A component with a closed shadow root shows nothing but its events.
      const input = !isKnown && (inputOf(target) ?? (!isControl(target) && unreadable()));
      if (input) this.#watched.set(target, input);
      this.#noteTyping(target as HTMLInputElement);
    } else if (matches(target, 'canvas') || (event as DragEvent).dataTransfer?.files[0]) {
      this.#watched.set(UNREADABLE, unreadable());
    } else if (!isKnown && (isControl(target) || target.isContentEditable)) {
      const input = inputOf(target);
      if (input) this.#watch(target, input);
    } else if (!isKnown && hasKnownWayToAccept(this.#context)) {
      // Without a button that saves, the app has saved the change to its list already.
      for (const list of listsAround(target, this.#context.element))
        if (!this.#watched.has(list)) this.#watch(list, listOf(list)).isList = true;
    }
  }

  #noteTyping(target: HTMLInputElement): void {
    const watched = this.#watched.get(target);
    if (target.files?.[0]) {
      // An uploader takes the files, and empties its input at once.
      after(0, () => target.files![0] ?? this.#watched.set(UNREADABLE, unreadable()), this.#run);
    } else if (watched && matches(target, 'input:read-write')) {
      const textBefore = watched.typed?.textBefore ?? this.#context.element.textContent!;
      watched.typed = { text: target.value, textBefore };
    }
  }

  /**
   * Widgets announce their own writing with such events. But no widget makes up a file, and one that
   * owns a select takes it out of the tab order. So there the script is acting for the user.
   */
  #onScriptedInput(target: Element): void {
    const watched = this.#watched.get(target);
    if (!watched || !matches(target, '[type=file],select:not([tabindex="-1"])')) return;
    watched.isEdited = true;
    this.#target ??= this.#context.element;
    this.#noteTyping(target as HTMLInputElement);
  }
}
