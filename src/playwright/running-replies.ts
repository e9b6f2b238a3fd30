import type { BrowserContext, Frame } from '@playwright/test';
import { setTimeout as sleep } from 'node:timers/promises';
import { AGENT, type Stage, type Status } from './protocol.js';

const STALLED_FRAME_MS = 2000;
const ASK_STATUS = `globalThis[Symbol.for('${AGENT}')]?.status()`;

/**
 * Returns what `script` gives in each frame that answers. A frame may be navigating, closing, or
 * held by a dialog of the browser's, and none may stall the caller.
 */
export async function inEveryFrame<T>(
  context: BrowserContext,
  script: string,
): Promise<Map<Frame, T>> {
  const results = new Map<Frame, T>();
  const frames = context.pages().flatMap((page) => page.frames());
  const done = Promise.allSettled(
    frames.map(async (frame) => results.set(frame, await frame.evaluate(script))),
  );
  await Promise.race([done, sleep(STALLED_FRAME_MS, undefined, { ref: false })]);
  return results;
}

interface Press {
  frame: Frame;
  stage: Stage;
  /** Whether the press is to be refused, which only a page that stays can show. */
  refused?: boolean;
}

/** Follows the presses in a context's pages. A page that goes away cannot say what it left undone. */
export class RunningReplies {
  readonly #context: BrowserContext;
  readonly #presses = new Map<number, Press>();
  readonly #onLost: (entry: number) => void;

  constructor(context: BrowserContext, onLost: (entry: number) => void) {
    this.#context = context;
    this.#onLost = onLost;
  }

  begin(entry: number, frame: Frame, refused?: boolean): void {
    this.#presses.set(entry, { frame, refused, stage: 'filling' });
  }

  advance(entry: number, stage: Stage): void {
    const press = this.#presses.get(entry);
    if (stage === 'finished') this.#presses.delete(entry);
    else if (press) press.stage = stage;
  }

  /** Waits a while for the pages. Resolves with the replies that still run, and so need another call. */
  async look(): Promise<{ entry?: number; problem?: string }[]> {
    const begun = [...this.#presses];
    const statuses = await inEveryFrame<Status | undefined>(this.#context, ASK_STATUS);
    const silent: { entry: number }[] = [];
    for (const [entry, { frame, stage, refused }] of begun.filter(([entry]) =>
      this.#presses.has(entry),
    )) {
      const isGone = frame.isDetached() || frame.page().isClosed();
      if (!isGone && !statuses.has(frame)) {
        silent.push({ entry });
      } else if (!statuses.get(frame)?.entries.includes(entry)) {
        this.#presses.delete(entry);
        // A popup or an iframe that saves may be closed for that, with no event to say who did it.
        const isLeftByApp = stage === 'leaving' || (stage === 'pressed' && isGone);
        if (refused || !isLeftByApp) this.#onLost(entry);
      }
    }
    return [...silent, ...[...statuses.values()].flatMap((status) => status?.awaited ?? [])];
  }
}
