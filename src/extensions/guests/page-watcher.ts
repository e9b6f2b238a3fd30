import { activeWindow, shownWindows, topModal } from '../../core/index.js';
import {
  isInGuest,
  isInToast,
  LIVE,
  POPUP,
  shared,
  type PageWatcher,
  type ShownWindow,
} from '../../core/internal.js';
import { focusedElement } from '../../dom/focus.js';
import { abortQuietly, listen, listenToAll } from '../../dom/listen.js';
import { closest, hasOrIs, isRendered, isWithin, matches, targetOf } from '../../dom/tree.js';
import { repeatAnnouncement } from './announcer.js';
import { freeCopiesFromNowOn } from './copies.js';
import { rememberToasts, toastsAmong } from './earlier-toasts.js';
import { allBranches, MARKED, showsMatch, showsSomething } from './finding.js';
import { focusGuest, liftGuest, raiseGuest } from './lifting.js';
import { OWN_TABINDEX, PageBlock } from './page-block.js';
import { PageHistory } from './page-history.js';
import { LIFTED } from './reset-sheet.js';

const isOutsideDialogs = (node: unknown): node is Element =>
  node instanceof Element && node.isConnected && !closest(node, '[data-wx-kind],head');

/** Lifting and lowering are our own doing. Looking again because of them could go on for ever. */
const isOwnChange = ({ attributeName }: MutationRecord): boolean =>
  [LIFTED, 'popover', OWN_TABINDEX].includes(attributeName!);
const isOwnToggle = (event: Event): boolean =>
  event.type === 'toggle' && !matches(targetOf(event), `details,dialog,[popover]:not([${LIFTED}])`);

/** Whether all of the frame is under `guest`, and out of the pointer's reach. */
function covers(guest: Element, frame: Element): boolean {
  const { left, top, right, bottom } = frame.getBoundingClientRect();
  const root = guest.getRootNode() as Document;
  return [left + 1, right - 1].every((x) =>
    [top + 1, bottom - 1].every((y) => isWithin(root.elementFromPoint(x, y), guest)),
  );
}

const CONTROL =
  ':is(iframe,a[href],button,input,select,textarea,[contenteditable],[role=button]):not(:disabled)';

/**
 * Tells an overlay that the user must answer, such as a bank's check, from one that only says
 * "Loading". Unless the dialog is waiting, a box with controls may as well be the app itself.
 */
function takesAnswer(guest: Element, dialog: Element): boolean {
  // MUI's popover has a backdrop, and no other role than this.
  if (hasOrIs(guest, POPUP) || matches(guest, `[role=presentation],${MARKED}`)) return true;
  return showsMatch(guest, matches(dialog, ':state(busy)') ? CONTROL : 'iframe');
}

/**
 * Gives focus back to the dialog after a guest that may have had it has gone, wholly or in part.
 */
function returnLostFocus(): void {
  const focused = focusedElement();
  if (!focused || focused === document.body || !isRendered(focused)) activeWindow()?.resumeFocus();
}

/** One watcher for all shown dialogs. It lifts the top one's guests, and keeps the rest of the page blocked. */
class Watcher implements PageWatcher {
  /** Each guest, and what lowers it again. */
  readonly #guests = new Map<Element, () => void>();
  /**
   * The page's history for each modal dialog. The one under `undefined` is for the modeless
   * windows.
   */
  readonly #histories = new Map<ShownWindow | undefined, PageHistory>();
  /** The guests that stay behind the dialog, because they would have covered it. */
  #refused = new WeakSet<Element>();
  readonly #block = new PageBlock();
  readonly #watching = new AbortController();
  readonly #observer = new MutationObserver((records) => this.#onChanges(records));
  #modal?: ShownWindow;

  constructor() {
    this.#observer.observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    const look = (event: Event): void => {
      if (isOutsideDialogs(event.target) && !isOwnToggle(event)) this.#look([], [event.target], []);
    };
    const { signal } = this.#watching;
    // These events can show something without a change to the DOM.
    listenToAll(document, signal, ['toggle', 'transitionend', 'animationend'], look);
    listen(document, signal, { fullscreenchange: () => this.#checkReach() }, true);
  }

  get guests(): Element[] {
    return [...this.#guests.keys()];
  }

  get #front(): ShownWindow {
    return this.#modal ?? shownWindows().at(-1)!;
  }

  restacked(): void {
    const stack = shownWindows();
    const modal = topModal();
    if (modal !== this.#modal || !stack.length) this.#lowerAll();
    this.#block.update(this.guests);
    if (!stack.length) return this.#stop();

    for (const host of this.#histories.keys())
      if (host && !stack.includes(host)) this.#histories.delete(host);
    const isBack = this.#histories.has(modal);
    if (!isBack) {
      // What has changed up to now is part of the page that this dialog opens on.
      const records = this.#observer.takeRecords();
      for (const history of this.#histories.values()) history.note(records, []);
      this.#histories.set(modal, new PageHistory());
    }
    if (modal !== this.#modal || !isBack) {
      this.#modal = modal;
      this.#refused = new WeakSet();
      this.#look([], [], isBack ? allBranches() : [...document.querySelectorAll(MARKED)]);
      this.#admitEarlierToasts();
      if (isBack) this.#checkReach();
    }
    for (const guest of this.guests) raiseGuest(guest as HTMLElement);
  }

  expectGuest(): boolean {
    const hosts = this.#modal ? [this.#modal] : shownWindows();
    if (!hosts.some(({ welcomesGuests }) => welcomesGuests)) return false;
    freeCopiesFromNowOn();
    return this.#block.leaveNativeModal();
  }

  #stop(): void {
    this.#observer.disconnect();
    abortQuietly(this.#watching);
    shared().pageWatcher = undefined;
  }

  #onChanges(all: MutationRecord[]): void {
    const elementOf = ({ target }: MutationRecord): Node | null =>
      target instanceof Element ? target : target.parentElement;
    const records = all.filter(
      (record) => !isOwnChange(record) && isOutsideDialogs(elementOf(record)),
    );
    const changed = [...new Set(records.map(elementOf))] as Element[];
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isOutsideDialogs);
    if (changed.length) this.#look(records, changed, added);
    if (all.some(({ attributeName }) => attributeName === 'inert')) this.#checkReach();

    const spoken = records.filter(({ type }) => type !== 'attributes').map(elementOf) as Element[];
    for (const region of new Set([...spoken, ...added].map((each) => closest(each, LIVE))))
      if (region && this.#modal && !isInGuest(region))
        repeatAnnouncement(region, this.#modal.frame);
  }

  #look(records: MutationRecord[], changed: Element[], added: Element[]): void {
    for (const history of this.#histories.values()) history.note(records, changed);
    const isTouched = (guest: Element): boolean =>
      !guest.isConnected || changed.some((near) => near.contains(guest) || guest.contains(near));
    const touched = this.guests.filter(isTouched);
    for (const guest of touched) {
      // Moving a popover closes it.
      const isUp = (): boolean =>
        matches(guest, ':popover-open') || raiseGuest(guest as HTMLElement);
      if (!(guest.isConnected && this.#mayBeGuest(guest) && isUp() && showsSomething(guest)))
        this.#lower(guest);
    }
    for (const each of this.#histories.get(this.#modal)?.guestsAt(changed, added) ?? [])
      this.#admit(each);
    this.#block.update(this.guests);
    for (const guest of this.guests.filter(isTouched)) this.#refuseIfCovering(guest);
    if (touched[0]) returnLostFocus();
  }

  #mayBeGuest(element: Element): boolean {
    return (
      element instanceof HTMLElement &&
      !closest(element, '[data-wx-kind],[data-wx-page],dialog:modal') &&
      !element.querySelector('[data-wx-page]') &&
      !shownWindows().some(({ dialog }) => isWithin(dialog, element))
    );
  }

  #admit(element: Element): void {
    const modal = this.#modal;
    const wasInert = modal && !modal.hasLeftNativeModal;
    const isRefused = this.#refused.has(element) && !takesAnswer(element, this.#front.dialog);
    if (isRefused || isInGuest(element) || !this.#mayBeGuest(element) || !this.expectGuest())
      return;
    this.#guests.set(element, liftGuest(element as HTMLElement));
    if (!matches(element, ':popover-open')) return this.#lower(element);
    this.#block.update(this.guests);
    this.#refuseIfCovering(element);
    // A modal guest may have tried to take focus while it was inert.
    if (
      wasInert &&
      isInGuest(element) &&
      (hasOrIs(element, '[aria-modal=true]') || covers(element, modal.frame))
    )
      focusGuest(element);
  }

  /** What was there before the dialog and would cover it is the page, whatever its role. */
  #admitEarlierToasts(): void {
    const { dialog, frame } = this.#front;
    const messages = this.#histories.get(this.#modal)!.earlierMessages();
    for (const toast of toastsAmong(messages, dialog).filter((each) => !isInGuest(each))) {
      this.#admit(toast);
      if (covers(toast, frame)) this.#refuse(toast);
    }
  }

  /** A loading overlay stays behind, as it would leave the user no way to answer. */
  #refuseIfCovering(guest: Element): void {
    const { dialog, frame } = this.#front;
    if (covers(guest, frame) && !takesAnswer(guest, dialog)) this.#refuse(guest);
  }

  #refuse(guest: Element): void {
    this.#refused.add(guest);
    this.#lower(guest);
    this.#block.update(this.guests);
  }

  #checkReach(): void {
    if (this.#block.goBackIfOutOfReach()) this.#lowerAll();
  }

  #lower(guest: Element): void {
    this.#guests.get(guest)?.();
    this.#guests.delete(guest);
  }

  #lowerAll(): void {
    rememberToasts(this.guests.filter(isInToast));
    for (const guest of this.guests) this.#lower(guest);
  }
}

export function pageWatcher(): PageWatcher {
  const state = shared();
  state.pageWatcher ??= new Watcher();
  return state.pageWatcher;
}
