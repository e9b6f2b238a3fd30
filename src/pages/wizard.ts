import {
  activeWindow,
  contentOf,
  contentsOf,
  type Context,
  type Extension,
  type Outcome,
  type WizardLabel,
} from '../core/index.js';
import { labelOfControls, type Control } from '../dom/controls.js';
import { focusedElement } from '../dom/focus.js';
import { onAbort } from '../dom/listen.js';
import { andThen, catching } from '../dom/maybe-async.js';
import { ancestry, isWithin } from '../dom/tree.js';
import { focus } from '../essentials/focus/index.js';
import { buttons, type ButtonMembers } from '../extensions/buttons/index.js';
import { forms, type FormMembers } from '../extensions/forms/index.js';
import { Book, isAvailable, isPageElement, type PageLike } from './book.js';
import { limitHiddenPages, onRoomChange } from './page-room.js';
import { routeThrough, type Route } from './route-rules.js';
import type { WxPage } from './wx-page.js';

const NO_PAGES = 'wx-dialog: the wizard has no pages; add a <wx-page> that is not skipped';

const isOnTheWay = (page: WxPage): boolean => isAvailable(page) && !page.skip;

/**
 * A browser restores fields after a reload without an event, so the listeners that pick the branch
 * would not know.
 */
function announceRestoredFields(frame: Element): void {
  const isRestored = (each: HTMLElement): boolean =>
    each instanceof HTMLSelectElement
      ? [...each.options].some(
          ({ selected, defaultSelected, index }) =>
            selected !== defaultSelected && (index || !selected),
        )
      : each instanceof HTMLInputElement &&
        each.checked !== each.defaultChecked &&
        (each.checked || each.type !== 'radio');
  for (const each of contentsOf(frame).filter(isRestored))
    each.dispatchEvent(new Event('change', { bubbles: true }));
}

type WizardContext = Context<FormMembers & ButtonMembers>;

/** Which page a wizard shows, and the way from one to the next. */
export class Wizard {
  /**
   * The label of the field that took focus when the page was turned. It is announced with the step,
   * because Orca misses a move of the focus out of something that is hidden at the same time.
   */
  firstLabel = '';
  readonly #context: WizardContext;
  readonly #book: Book;
  /** The pages before the current one, which Back retraces. */
  #trail: WxPage[] = [];
  #planned?: Route<WxPage> & { version: number; onRoute: Set<Element> };
  /** What was wrong with the route when Next was last refused. */
  #shownProblem?: Error;
  /** Aborts when the page that a slow check is about has been left. */
  #visit = new AbortController();

  constructor(context: WizardContext) {
    const { element: dialog } = context;
    this.#context = context;
    this.#book = new Book(dialog, isOnTheWay);
    context.onRun((run) => {
      // The wizard returns to its start only now, or the first page would flash up in the closing
      // dialog.
      if (this.#visit.signal.aborted) this.#open(undefined, []);
      onAbort(run, () => this.#visit.abort());
      dialog.addEventListener('wx-show', () => this.#greet(), { once: true, signal: run });
    });
    dialog.addEventListener('wx-reveal', ({ field }) => {
      const page = this.#book.pageOf(field);
      if (page && page !== this.page && this.#route.onRoute.has(page)) this.#turnTo(page);
    });
    context.on('shown', () => {
      const fit = (): void =>
        limitHiddenPages(contentOf(context.frame), contentOf(context.frame), this.#book.pages);
      onRoomChange(context.frame, context.run!, fit);
      fit();
    });
    context.on('init', () => announceRestoredFields(context.frame));
    context.addStep(
      'validate',
      ({ ends }) => !ends || !this.isLastPage || context.whileBusy(() => this.#leaveLastPage()),
    );
  }

  get page(): WxPage | null {
    return this.#book.current ?? null;
  }

  set page(wanted: PageLike) {
    const page = this.#book.require(wanted);
    if (!this.#context.element.isShown()) this.#open(page, this.#trailTo(page));
    else if (page !== this.page) void catching(() => this.#leaveFor(page), reportError);
  }

  get pages(): WxPage[] {
    return [...this.#book.pages];
  }

  /** The pages that have been shown or will be, as far as is known. */
  get steps(): WxPage[] {
    return this.#route.pages;
  }

  get isLastPage(): boolean {
    const { pages, problem } = this.#route;
    return !problem && pages.at(-1) === this.#book.current;
  }

  get previous(): WxPage | undefined {
    const { pages } = this.#route;
    return pages[pages.indexOf(this.page!) - 1];
  }

  isOnRoute(control: Element): boolean {
    const page = ancestry(control)
      .filter(isPageElement)
      .findLast((each) => !each.isConnected || isWithin(each, this.#context.element));
    return !page || this.#route.onRoute.has(page);
  }

  goBack(): Outcome {
    return this.#leave(() => this.previous);
  }

  goForward(): Outcome {
    const { signal } = this.#visit;
    return andThen(
      this.#context.element.validateWithin(this.page!),
      (valid) => valid !== false && !signal.aborted && this.#leave(() => this.#following),
    );
  }

  /**
   * Goes to a step. Going forward, it passes each page on the way as Next does, and stops at the
   * first that refuses.
   */
  goTo(step: WxPage): Outcome {
    const { page } = this;
    if (step === page || !this.#route.onRoute.has(step)) return;
    if (!this.#isAhead(step)) return this.#leaveFor(step);
    return andThen(this.goForward(), () => this.page !== page && this.goTo(step));
  }

  pressStep(step: WxPage): void {
    const { element: dialog, whileBusy } = this.#context;
    if (!dialog.isBusy()) void whileBusy(() => this.goTo(step), true);
  }

  /** Before each render: hides the other pages, and follows those that have come or gone. */
  followPages(): void {
    const { element: dialog } = this.#context;
    if (this.#book.draw() && dialog.isShown()) {
      // A check of the page that has gone must not turn its neighbour.
      this.#open(this.page ?? undefined, this.#trailTo(this.page));
      queueMicrotask(() => this.#arrive(true));
    }
    const { error, setError } = this.#context;
    if (error && error === this.#shownProblem?.message && error !== this.#route.problem?.message)
      queueMicrotask(() => setError(''));
    if (dialog.isShown() && !this.page !== (this.#context.error === NO_PAGES))
      queueMicrotask(() => this.#checkPages());
  }

  get #route(): Route<WxPage> & { onRoute: Set<Element> } {
    const { version, pages } = this.#book;
    if (this.#planned?.version !== version) {
      const route = routeThrough(this.#book.current, this.#trail, pages, isOnTheWay);
      this.#planned = { ...route, version, onRoute: new Set(route.pages) };
    }
    return this.#planned;
  }

  get #following(): WxPage | undefined {
    const { pages, problem } = this.#route;
    const page = pages[pages.indexOf(this.page!) + 1];
    if (page || !problem) return page;
    this.#shownProblem = problem;
    throw problem;
  }

  #isAhead(page: WxPage): boolean {
    const { pages } = this.#route;
    return !pages.slice(0, pages.indexOf(this.page!)).includes(page);
  }

  #trailTo(page: WxPage | null): WxPage[] {
    const { pages } = this.#route;
    const at = pages.indexOf(page!);
    return pages.slice(0, at < 0 ? pages.indexOf(this.page!) + 1 : at);
  }

  #leaveFor(page: WxPage): Outcome {
    return this.#leave(() => (this.#book.canTurnTo(page) ? page : undefined));
  }

  /** `target` is asked again after the event, whose listeners may set `next` or `skip`. */
  #leave(target: () => WxPage | undefined): Outcome {
    const { signal } = this.#visit;
    const to = target();
    if (!to) return false;
    // Messages about a page that is left behind would only stand in the way.
    this.#context.element.setErrors();
    return andThen(this.#book.mayLeave(to, this.#isAhead(to)), (allowed) => {
      // A listener that shows a message, as during a save, holds the page too.
      const refused = this.#hasErrors;
      const page = allowed && !refused && !signal.aborted && target();
      if (page) this.#turnTo(page);
    });
  }

  #turnTo(page: WxPage): void {
    const forward = this.#isAhead(page);
    this.#open(page, this.#trailTo(page));
    this.#context.render();
    // Another branch may have come into play, with fields that have yet to show `data`.
    this.#context.get(forms).transfer.sync();
    this.#arrive(forward);
  }

  #open(page: WxPage | undefined, trail: WxPage[]): void {
    this.#visit.abort();
    this.#visit = new AbortController();
    this.firstLabel = '';
    this.#trail = trail;
    this.#planned = undefined;
    this.#book.open(page);
  }

  #arrive(forward: boolean): void {
    const { frame, stackEntry, find } = this.#context;
    contentOf(frame).scrollTop = 0;
    if (activeWindow() === stackEntry) find(focus)?.start();
    const focused = focusedElement();
    if (focused && this.#book.pageOf(focused)) {
      this.firstLabel = labelOfControls([focused as Control]);
      this.#context.element.requestUpdate();
    }
    this.#book.announce(forward);
  }

  get #hasErrors(): boolean {
    return Object.keys(this.#context.element.errors).length > 0;
  }

  #leaveLastPage(): Outcome {
    const { signal } = this.#visit;
    return andThen(this.#book.mayLeave(null, true), (allowed) => {
      // A listener has brought another page into play.
      const more = allowed && !signal.aborted && !this.isLastPage && this.#following;
      if (more) this.#turnTo(more);
      return allowed && !more && !this.#hasErrors;
    });
  }

  #greet(): void {
    this.#checkPages();
    this.#book.announce(true);
  }

  #checkPages(): void {
    const { element: dialog, error } = this.#context;
    if (!this.page) dialog.setErrors({ '': NO_PAGES });
    else if (error === NO_PAGES) dialog.setErrors();
  }
}

export const wizard: Extension<Wizard, FormMembers & ButtonMembers> = {
  name: 'wizard',
  requires: [buttons, forms],
  labels: { backward: 'Back', forward: 'Next', finish: 'Finish' } satisfies Record<
    WizardLabel,
    string
  >,
  create: (context) => new Wizard(context),
};
