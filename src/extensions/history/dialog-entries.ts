// Keeps the browser's history in step with the dialogs that want an entry in it.

import type { EntryHolder, SessionHistory } from '../../core/internal.js';
import { abortQuietly, listen, listenToAll } from '../../dom/listen.js';
import { navigationApi } from '../../dom/navigation.js';
import { after, navigationTiming, type Cancel } from '../../dom/timers.js';
import { interceptAppWrites, type AppWrite } from './app-writes.js';
import { Distances } from './distance.js';
import {
  actionOnArrival,
  actionOnLoad,
  actionOnWrite,
  isSameAddress,
  withoutAnchor,
  type Mark,
} from './entry-rules.js';
import { appStateOf, markHere, restorePage, stateFor, withMark, writeMark } from './marks.js';
import { ignoreIntercepts, noteGroupHere, stopNavigateEvents } from './navigation-api.js';
import { makeCopyOfPage, StaleEntries } from './stale-entries.js';
import { DEADLINE_MS, Traversal } from './traversal.js';

const pathOf = (href: string): string => new URL(href).pathname;

const wasReloaded = (): boolean => navigationTiming(window)?.type === 'reload';

/**
 * The page's one record of its dialogs' entries. Each holder has an entry, and these always lie
 * above all of the app's entries.
 */
export class DialogEntries implements SessionHistory {
  readonly #traversal = new Traversal();
  readonly #stale = new StaleEntries(this.#traversal, () => this.#reconcile());
  readonly #waiting = new Set<() => void>();
  #holders: EntryHolder[] = [];
  /** The mark of the entry that the browser is at, as far as we have heard. */
  #current?: Mark;
  #distances = new Distances();
  #listening?: AbortController;
  /** The entry whose dialog's address the document was loaded from, as a whole page. */
  #loadedAt?: Mark;
  #cancelFinish?: Cancel;
  #isIntercepting = false;
  /** Whether the browser is on its way to another document. */
  #isUnloading = false;

  constructor() {
    addEventListener('popstate', (event) => this.#onPopState(event), true);
    stopNavigateEvents();
    const mark = markHere();
    if (mark) this.#onLoadAt(mark);
  }

  hold(holder: EntryHolder): void {
    if (holder.address && isSameAddress(holder.address, location.href)) holder.address = undefined;
    this.#holders.push(holder);
    this.#reconcile();
  }

  release(holder: EntryHolder): void {
    this.#holders = this.#holders.filter((each) => each !== holder);
    this.#reconcile();
  }

  whenSettled(): Promise<void> {
    return new Promise((resolve) => {
      after(DEADLINE_MS, resolve);
      this.#waiting.add(resolve);
      this.#reconcile();
    });
  }

  pageAddress(): string {
    const current = this.#current;
    const isOurs = current?.depth && isSameAddress(current.href, location.href);
    return isOurs ? current.page.href : location.href;
  }

  /** The document has been loaded at an entry that an earlier one has marked. */
  #onLoadAt(mark: Mark): void {
    this.#intercept();
    switch (actionOnLoad(mark, wasReloaded())) {
      case 'stay':
        this.#loadedAt = mark;
        return;
      case 'go-back':
        this.#begin(mark);
        return this.#reconcile();
      case 'skip':
        return this.#stale.skipSoon(mark);
      case 'unmark':
        restorePage(mark.page);
        history.scrollRestoration = mark.page.scrollRestoration;
    }
  }

  /**
   * Takes the next step toward having one entry for each holder, with the browser at the last of
   * them.
   */
  #reconcile(): void {
    if (this.#traversal.isUnderWay || this.#stale.skip) return;
    const transition = navigationApi()?.transition;
    if (transition) {
      // A write would abort the router's navigation.
      const again = (): void => this.#reconcile();
      transition.finished.then(again, again);
      return;
    }
    const here = markHere();
    if (here?.group !== this.#current?.group) this.#forget();
    // Another listener has heard of a traversal first, and our turn comes next.
    if (this.#current && here?.depth !== this.#current.depth) return;

    this.#cancelFinish?.();
    this.#traversal.end();
    this.#showAddress();
    while (this.#depth < this.#holders.length) this.#push();
    if (this.#depth > this.#holders.length) this.#traversal.afterPause(() => this.#goBack());
    // The other listeners of `popstate`, and the browser's scrolling, must come before what the app does next.
    else this.#cancelFinish = after(0, () => this.#finish());
  }

  get #depth(): number {
    return this.#current?.depth ?? 0;
  }

  #ownerOfAddress(depth: number): EntryHolder | undefined {
    return this.#holders.slice(0, depth).findLast(({ address }) => address);
  }

  /** An ended dialog's address goes at once, so that a reload or a relative link on `wx-end` means the page. */
  #showAddress(): void {
    const current = this.#current;
    if (!current) return;
    const href = this.#ownerOfAddress(current.depth)?.address ?? current.page.href;
    if (!isSameAddress(href, current.href)) this.#replace({ ...current, href });
  }

  #replace(mark: Mark): void {
    this.#current = mark;
    writeMark('replaceState', mark);
  }

  #push(): void {
    const holder = this.#holders[this.#depth];
    const below = this.#current ?? this.#markPage();
    const mark = { ...below, depth: below.depth + 1, href: holder.address ?? below.href };
    // Coming back to the entry below must not undo any scrolling since.
    history.scrollRestoration = 'manual';
    this.#current = mark;
    const isPushed = writeMark('pushState', mark);
    history.scrollRestoration = mark.page.scrollRestoration;
    if (isPushed) return this.#distances.notePush(mark);
    // The dialog goes without an entry.
    this.#holders = this.#holders.filter((each) => each !== holder);
    this.#current = below;
    if (!markHere()) this.#forget();
  }

  #markPage(): Mark {
    const { href } = location;
    const page = { href, state: history.state, scrollRestoration: history.scrollRestoration };
    const mark = { group: Math.random(), depth: 0, href, page };
    this.#begin(mark);
    writeMark('replaceState', mark);
    return mark;
  }

  #begin(mark: Mark): void {
    this.#intercept();
    this.#current = { ...mark, skip: undefined };
    this.#distances = new Distances();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    listen(window, signal, {
      beforeunload: () => {
        this.#isUnloading = true;
      },
      // The next document's entry will lie above this one.
      pagehide: () => {
        if (this.#depth && markHere()) writeMark('replaceState', { ...this.#current!, skip: -1 });
      },
      pageshow: (event) => {
        if ((event as PageTransitionEvent).persisted) this.#onReturn();
      },
    });
    listen(navigationApi(), signal, {
      currententrychange: () => {
        noteGroupHere(markHere()?.group);
        // The app's `navigation.navigate()` passes no wrapper of ours.
        if (navigationApi()?.transition) this.#reconcile();
      },
    });
    // The user has chosen to stay, or it was a download.
    listenToAll(window, signal, ['pointerdown', 'keydown'], () => {
      this.#isUnloading = false;
    });
  }

  /** The browser has kept the document, and the user has come back to it. */
  #onReturn(): void {
    this.#isUnloading = false;
    if (!this.#depth || !markHere()) return;
    if (this.#holders.length) return this.#replace(this.#current!);
    const copy = makeCopyOfPage(this.#current!);
    this.#forget();
    this.#stale.skipSoon(copy);
  }

  #forget(): void {
    this.#current = undefined;
    this.#isUnloading = false;
    this.#cancelFinish?.();
    abortQuietly(this.#listening);
  }

  #goBack(): void {
    const current = this.#current;
    if (!current || markHere()?.group !== current.group) return this.#reconcile();
    // Going back would cancel that navigation.
    if (this.#isUnloading) return this.#settle();
    const steps = this.#distances.stepsBack(current, this.#holders.length);
    this.#traversal.go(current, -steps, () => {
      // The entry has to stay, so it takes the place of the one that could not be reached.
      this.#traversal.end(() =>
        this.#replace({ ...this.#current!, depth: Math.min(this.#depth, this.#holders.length) }),
      );
      this.#reconcile();
    });
  }

  #finish(): void {
    const current = this.#current;
    if (current && markHere()?.group === current.group) {
      history.scrollRestoration = current.page.scrollRestoration;
      if (!current.depth) {
        this.#stale.finishedGroups.add(current.group);
        this.#forget();
        restorePage(current.page);
      }
    }
    this.#settle();
  }

  #settle(): void {
    for (const resolve of this.#waiting) resolve();
    this.#waiting.clear();
  }

  #onPopState(event: PopStateEvent): void {
    if (event.isTrusted === false) return;
    const mark = markHere(event.state);
    const from = this.#current;
    const action = actionOnArrival({
      href: location.href,
      hasState: !!event.state,
      mark,
      from,
      isFinished: !!mark && this.#stale.finishedGroups.has(mark.group),
      loadedAt: this.#loadedAt,
      skip: this.#traversal.isUnderWay ? this.#stale.skip : undefined,
    });
    switch (action) {
      case 'follow':
        event.stopImmediatePropagation();
        return this.#onArrival(mark!);
      case 'pass-over':
        event.stopImmediatePropagation();
        return history.back();
      case 'follow-hash':
        return this.#onHashChange(from!);
      default:
        // The user has jumped past the page's entry. New entries there would cut off the way forward.
        if (from) this.#holders = [];
        this.#forget();
        this.#stale.carryOut(action, event, mark);
    }
  }

  /** The browser has come to another entry of the shown dialogs', or to the page's. */
  #onArrival(mark: Mark): void {
    const { depth, page } = this.#current!;
    const isUsersBack = !this.#traversal.isUnderWay && mark.depth < depth;
    this.#distances.noteTraversal();
    // What the app has written meanwhile is in `page`, and goes along.
    const href = mark.depth ? mark.href : page.href;
    this.#traversal.end(() => this.#replace({ ...mark, href, page, skip: undefined }));
    if (isUsersBack && mark.depth < this.#holders.length) this.#holders.at(-1)!.onBack();
    this.#reconcile();
  }

  /** A link to an anchor gives the dialog a further entry. A hash route is an entry of the app's. */
  #onHashChange(current: Mark): void {
    const { href } = location;
    const isAnchor = href !== withoutAnchor(href);
    this.#distances.noteTraversal();
    if (isAnchor && current.depth) this.#replace({ ...current, href });
    this.#reconcile();
  }

  #intercept(): void {
    if (this.#isIntercepting) return;
    this.#isIntercepting = true;
    ignoreIntercepts();
    interceptAppWrites((write) => this.#onAppWrite(write));
  }

  #onAppWrite(write: AppWrite): void {
    const { method, state, href = location.href } = write;
    const current = this.#current;
    const here = markHere();
    const repeat = (): void => this.#onAppWrite(write);
    if (this.#traversal.defer(state, href, repeat)) return;

    switch (actionOnWrite(method, current, here)) {
      case 'let-through':
        return write.perform(
          here && method === 'pushState' ? appStateOf(state, here.page.state) : state,
        );
      case 'keep-mark':
        return this.#onWriteBeforePopState(write, current!, here!);
      case 'push-above':
        return this.#onAppPush(write, current!);
      case 'change-page':
        return this.#onAppReplace(write, current!);
    }
  }

  #onWriteBeforePopState(write: AppWrite, current: Mark, here: Mark): void {
    const state = appStateOf(write.state, current.page.state);
    this.#current = { ...current, page: { ...current.page, state } };
    write.perform(withMark(write.state, here), here.href);
  }

  /** The app's entry goes above ours. The dialogs that are still shown then get new ones above that. */
  #onAppPush(write: AppWrite, current: Mark): void {
    this.#forget();
    this.#traversal.end();
    for (const holder of this.#holders) holder.address = undefined;
    if (current.depth) makeCopyOfPage(current);
    else restorePage(current.page);
    history.scrollRestoration = current.page.scrollRestoration;
    queueMicrotask(() => this.#reconcile());
    write.perform(appStateOf(write.state, current.page.state));
  }

  /** The app means the page's entry, which gets the change once the browser is back there. */
  #onAppReplace(write: AppWrite, current: Mark): void {
    const { href = current.href } = write;
    const owner = this.#ownerOfAddress(current.depth);
    const isDialogsAddress = owner && pathOf(href) === pathOf(current.href);
    const page = {
      ...current.page,
      state: appStateOf(write.state, current.page.state),
      href: isDialogsAddress || href === current.href ? current.page.href : href,
    };
    // The mark is set first, because `end-on-navigate` hears of the change during the call.
    this.#current = { ...current, href, page };
    try {
      write.perform(stateFor(this.#current));
    } catch (error) {
      this.#current = current;
      throw error;
    }
    if (owner) owner.address = isDialogsAddress ? href : undefined;
  }
}
