import { showFieldMessage, type Context } from '../../core/index.js';
import { innerControlsOf, placeOfMessage } from '../../core/internal.js';
import { isStandIn, labelOfControls, type Control } from '../../dom/controls.js';
import { focusControl, focusedElement, hasFocusWithin, isTabStop } from '../../dom/focus.js';
import { catching } from '../../dom/maybe-async.js';
import { platformOrder } from '../../dom/platform.js';
import { sameSnapshot } from '../../dom/snapshot.js';
import { onNextFrame } from '../../dom/timers.js';
import { ancestry, isRendered } from '../../dom/tree.js';
import { WxRevealEvent } from './events.js';
import { shownBy, type Field } from './fields.js';
import { facesOf, showsText } from './widgets.js';

export interface FieldError {
  field: Field;
  text: string;
  /**
   * Checks the field again, if that takes no time. A message without this function just clears on
   * the next edit.
   */
  recheck?(field: Field): unknown;
}

interface Message extends FieldError {
  /** What the field showed when the message was made. */
  about: unknown;
  /** Whether its field had this very message already. */
  isRepeat?: boolean;
  drawn?: ReturnType<typeof showFieldMessage>;
}

const isInSight = (field: Field): boolean => facesOf(field).some(isRendered);

/** A field of the program's is known by its name, also when its controls are replaced. */
const keyOf = ({ name, controls, loadedIn }: Field): string | Element =>
  name && !loadedIn ? name : controls[0];

/** Focuses a control, or what takes focus inside a component or a wrapper. */
function takesFocus(control: Element): boolean {
  const stops = [...control.querySelectorAll<HTMLElement>('*')].filter(isTabStop);
  const inner = innerControlsOf(control).filter((each) => !isStandIn(each as Control));
  return [control, ...inner, ...stops].some((each) => focusControl(each, true));
}

/**
 * Returns whether a screen reader reads a new message as its field's description, so that an alert
 * would repeat it. It does so when the field takes focus. A change of the focused field's description
 * is read too, but not on Apple's systems or in WebKit.
 */
function isReadWithField({ field, isRepeat }: Message, focusedBefore: Element | null): boolean {
  const focused = focusedElement();
  if (!focused?.ariaInvalid || !facesOf(field).some(hasFocusWithin)) return false;
  const isApple = platformOrder() === 'mac' || /Apple/.test(navigator.vendor);
  return focused !== focusedBefore || !(isRepeat || isApple);
}

/** Shows each error at its field, or in the `error` part while that is out of sight. */
export class Messages {
  readonly #context: Context;
  readonly #onChange: () => void;
  #messages: Message[] = [];
  /** The messages that no edit has mended. Unlike the list above, they outlast the start of a new check. */
  #latest: Message[] = [];
  /** The messages that belong to no field. */
  #general: string[] = [];
  /** The first bad field, until it is in sight and has taken focus. */
  #awaited?: Message;
  #paused = false;

  constructor(context: Context, onChange: () => void) {
    this.#context = context;
    this.#onChange = onChange;
    context.on('hidden', () => {
      this.#latest = [];
    });
  }

  get any(): boolean {
    return !!(this.#messages.length || this.#context.error);
  }

  get byName(): Record<string, string> {
    return Object.fromEntries(this.#messages.map(({ field, text }) => [field.name, text]));
  }

  /** Checks the messages again. The page's listeners must have had the edit, as they may call `setCustomValidity()`. */
  afterEdit(isInput: boolean): void {
    if (this.any && !this.#paused) this.#mend(isInput);
  }

  /** Looks for an edit of a bound field, whose widget need not fire any event. */
  followBindings(): void {
    const isEdited = ({ field, about }: Message): boolean =>
      !!field.binding && !sameSnapshot(about, shownBy(field));
    if (this.#messages.some(isEdited)) this.#mend(true);
  }

  show(errors: FieldError[], general: string[] = []): void {
    const texts = new Map(this.#latest.map(({ field, text }) => [keyOf(field), text]));
    for (const { drawn } of this.#messages) drawn?.hide();
    this.#messages = errors.map((error) => ({
      ...error,
      about: shownBy(error.field),
      isRepeat: texts.get(keyOf(error.field)) === error.text,
    }));
    if (errors.length) this.#latest = this.#messages;
    this.#general = general;
    const [first] = this.#messages;
    this.#awaited = first;
    if (first && !isInSight(first.field)) this.#reveal(first.field);
    this.#draw();
    // Frameworks turn their tabs a little later.
    const drawAgain = (): void => {
      if (this.#awaited) this.#draw();
    };
    if (this.#awaited) onNextFrame(() => onNextFrame(drawAgain));
  }

  /** Follows fields that have been mounted or unmounted. */
  follow(fields: Field[]): void {
    if (!this.#messages.length) return;
    const byKey = new Map(fields.map((field) => [keyOf(field), field]));
    // A message about a loaded field does not apply to the page that replaces it.
    const gone = this.#messages.filter(({ field }) => field.loadedIn && !byKey.has(keyOf(field)));
    for (const { drawn } of gone) drawn?.hide();
    this.#messages = this.#messages.filter((message) => !gone.includes(message));
    let moved = gone.length > 0;
    for (const message of this.#messages) {
      const { name, controls } = message.field;
      const field = byKey.get(keyOf(message.field));
      if (
        !controls[0] ||
        (field
          ? sameSnapshot(field.controls, controls) && message.drawn?.isIntact()
          : !message.drawn)
      )
        continue;
      message.drawn?.hide();
      message.drawn = undefined;
      // A framework may have given the control to another field.
      message.field = field ?? { name, controls: controls.filter((each) => !each.isConnected) };
      moved = true;
    }
    if (moved) this.#draw();
    this.#hideRepeats();
  }

  /** Checks once after many edits, not after each. */
  batch(edit: () => void): void {
    this.#paused = true;
    try {
      edit();
    } finally {
      this.#paused = false;
    }
    if (this.any) this.#mend(true);
  }

  #reveal({ name, controls: [control] }: Field): void {
    if (!control) return;
    for (const each of ancestry(control)) if (each instanceof HTMLDetailsElement) each.open = true;
    this.#context.element.dispatchEvent(new WxRevealEvent(control, name));
  }

  #draw(): void {
    // Visibility is read before anything is drawn, so that styles are worked out only once.
    const unseen = this.#messages.filter(({ field }) => !isInSight(field));
    const undrawn = this.#messages.filter(
      ({ drawn, field }) => !drawn && field.controls[0]?.isConnected,
    );
    const places = undrawn.map(({ field }) => placeOfMessage(facesOf(field), field.name));
    for (const [index, message] of undrawn.entries())
      message.drawn = showFieldMessage(facesOf(message.field), message.text, places[index]);
    const named = unseen.map(({ field, text }) => {
      const label =
        labelOfControls(field.controls) || (field.controls[0]?.isConnected ? '' : field.name);
      return label ? `${label}: ${text}` : text;
    });
    this.#context.setError([...this.#general, ...named].join('\n'));
    this.#onChange();
    if (undrawn.length) onNextFrame(() => this.#hideRepeats());
    const focusedBefore = focusedElement();
    if (this.#awaited) this.#focusFirst(unseen);
    for (const message of undrawn)
      if (isReadWithField(message, focusedBefore)) message.drawn!.message.role = null;
  }

  #focusFirst(unseen: Message[]): void {
    if (!unseen.includes(this.#awaited!)) this.#awaited = undefined;
    const { drawn } = this.#messages.find(({ field }) => facesOf(field).some(takesFocus)) ?? {};
    drawn?.message.scrollIntoView({ block: 'nearest' });
  }

  /**
   * Hides a message if the page shows the same words itself. The hidden message still describes its
   * control.
   */
  #hideRepeats(): void {
    const drawn = this.#messages.filter((message) => message.drawn);
    const repeats = drawn.map(({ field, text }) => showsText(field, text));
    for (const [index, message] of drawn.entries())
      message.drawn!.message.style.display = repeats[index] ? 'none' : 'block';
  }

  #mend(isInput: boolean): void {
    this.#awaited = undefined;
    if (isInput) this.#general = [];
    this.#messages = this.#messages.filter((message) => {
      const { field, text, recheck, about } = message;
      // A validator may compare fields, so an edit elsewhere can mend this one too.
      const unedited = (): boolean =>
        !(field.binding || field.controls[0]?.isConnected) || sameSnapshot(about, shownBy(field));
      const now = recheck
        ? catching(
            () => recheck(field),
            () => text,
          )
        : unedited() && text;
      message.about = shownBy(field);
      if (now === text) return true;
      message.drawn?.hide();
      message.drawn = undefined;
      if (typeof now !== 'string' || !now) return false;
      message.text = now;
      return true;
    });
    this.#latest = this.#messages;
    this.#draw();
  }
}
