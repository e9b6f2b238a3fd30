import { FIELD } from '../../dom/field-values.js';
import { isGatewayError } from '../../dom/server-words.js';

/**
 * How a save has gone. After `refused`, the server's answer is shown. After `failed`, there is
 * nothing to show. `unknown` means that no reply came from the server, so that the values may have been saved.
 */
export type Delivery = 'accepted' | 'refused' | 'failed' | 'unknown';

/** What the listeners for each library tell the dialog, and ask of it. */
export interface SaveListener {
  /** Whether a request from this element is the dialog's. */
  owns(source: Element): boolean;
  /** Stops the event of a save that must not be sent now. If the user agrees later, calls `sendAgain`. */
  guard(event: Event, sendAgain: () => void): void;
  /** A save has begun. */
  follow(source: Element, delivery: Promise<Delivery>): void;
  /** A form has been sent with GET, as a search is. */
  searched(form: HTMLFormElement): void;
}

/** How long to wait for a reply to be drawn. A library says nothing when it finds nothing to draw. */
export const RENDER_MS = 2000;

// Each library's events carry details of their own.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export const detailOf = (event: Event): any => (event as CustomEvent).detail ?? {};

export const isAccepted = ({ status }: XMLHttpRequest): boolean => status > 0 && status < 400;

export const failureOf = ({ status = 0 }: { status?: number } = {}): Delivery =>
  !status || isGatewayError(status) ? 'unknown' : 'failed';

export const fieldNamesIn = (root: ParentNode): (string | null)[] =>
  [...root.querySelectorAll(FIELD)].map((each) => each.getAttribute('name'));

/** Whether a reply brings back any of the fields in `old`. */
export function hasFieldOf(old: ParentNode, reply: ParentNode): boolean {
  const names = fieldNamesIn(old);
  return fieldNamesIn(reply).some((name) => names.includes(name));
}

/** Runs `watch` until it tells how the save went. It may outlast the dialog, which the reply can replace. */
export function deliveryOf(
  watch: (signal: AbortSignal, settle: (delivery: Delivery) => void) => void,
): Promise<Delivery> {
  const watching = new AbortController();
  return new Promise<Delivery>((settle) => watch(watching.signal, settle)).finally(() =>
    watching.abort(),
  );
}
