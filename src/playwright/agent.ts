// Runs in every frame before the page's own scripts, and asks Node about each modal dialog.
import { shownWindows, type DialogCore } from '../core/index.js';
import { isDialog, type HookAnswer, type HookedDialog } from '../core/internal.js';
import { listen } from '../dom/listen.js';
import { andThen } from '../dom/maybe-async.js';
import { ancestry } from '../dom/tree.js';
import { describe } from '../testing/describe.js';
import { Responder, type Witness } from '../testing/responder.js';
import { cannotReply, fitsMatch, unfinished, type Reply } from '../testing/vocabulary.js';
import {
  AGENT,
  BINDING,
  type Instruction,
  type PackedFile,
  type Query,
  type Report,
  type SavedFile,
  type Stage,
  type Status,
} from './protocol.js';

const INSTALLED = Symbol.for(AGENT);
const scope = globalThis as unknown as {
  [BINDING](report: Report): Promise<Instruction | undefined>;
  [INSTALLED]?: Agent;
};

function unpack(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unpack);
  if (typeof value !== 'object' || !value || value instanceof Date || value instanceof RegExp)
    return value;
  if (!('packedFile' in value)) {
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, unpack(inner)]));
  }
  const { path, type, base64 } = (value as PackedFile).packedFile;
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const file = new File([bytes], path.split('/').at(-1)!, { type });
  return path.includes('/')
    ? Object.defineProperty(file, 'webkitRelativePath', { value: path })
    : file;
}

type Saver = HookedDialog &
  HTMLElement & { contents: BlobPart; fileName: string; autoPick: boolean };

function savingOf(dialog: HookedDialog): Promise<SavedFile> | undefined {
  if (dialog.kind !== 'save') return;
  const saver = dialog as Saver;
  // No test can drive the browser's save picker.
  saver.autoPick = false;
  return new Blob([saver.contents])
    .text()
    .then((contents) => ({ fileName: saver.fileName, contents }));
}

/** A hook that answers gets no `exit`, so the name that was settled on is sent at the end. */
function noteSaving(dialog: HookedDialog, entry: number): void {
  const saver = dialog as Saver;
  saver.addEventListener(
    'wx-end',
    ({ id }) => void scope[BINDING]({ type: 'exit', entry, id, fileName: saver.fileName }),
    { once: true },
  );
}

function witnessOf(dialog: HookedDialog, entry: number): Witness {
  const tell = (stage: Stage): void => void scope[BINDING]({ type: 'stage', entry, stage });
  const pressing = new AbortController();
  return {
    fail: (problem, isEndedEarly) =>
      void scope[BINDING]({ type: 'problem', entry, problem, isEndedEarly }),
    masked: (masked) => void scope[BINDING]({ type: 'values', entry, masked }),
    refused: (errors) => void scope[BINDING]({ type: 'refused', entry, errors }),
    pressing() {
      // `navigate` fires when the app leaves the page, and not when the test does.
      const { navigation } = globalThis as { navigation?: EventTarget };
      tell(navigation ? 'pressed' : 'leaving');
      listen(navigation ?? null, pressing.signal, { navigate: () => tell('leaving') });
      listen(dialog as DialogCore, pressing.signal, { 'wx-end': () => tell('leaving') });
    },
    finished() {
      pressing.abort();
      tell('finished');
    },
  };
}

class Agent extends Responder {
  readonly #entries = new WeakMap<HookedDialog, number>();

  override enter(dialog: HookedDialog): HookAnswer {
    // These dialogs cannot wait for Node. They go on to the browser, where Playwright sees them.
    if (/^(alert|confirm|prompt)$/.test(dialog.kind)) return;
    if (!this.isRenderedAnew(dialog)) return this.#ask(dialog, false);
    this.#entries.set(dialog, this.#entries.get(this.firstRenderingOf(dialog)!)!);
  }

  #ask(dialog: HookedDialog, isLoaded: boolean): HookAnswer {
    const report = { type: 'enter' as const, isLoaded, dialog: describe(dialog) };
    const waiting = new AbortController();
    let endedWith = isLoaded && !(dialog as DialogCore).isModal() ? dialog.returnCode : undefined;
    if (dialog instanceof Element)
      listen(dialog, waiting.signal, {
        'wx-end'({ id }) {
          endedWith ??= id;
        },
      });
    const asked = andThen(savingOf(dialog), (saving) => scope[BINDING]({ ...report, saving }));
    this.track({ dialog, waitingFor: 'the test runner' }, Promise.resolve(asked));
    return andThen(asked, (instruction) => {
      waiting.abort();
      if (!instruction) {
        this.#entries.delete(dialog);
        return endedWith === undefined
          ? this.afterLoading(dialog, () => this.#ask(dialog, true))
          : andThen(this.#ask(dialog, true), () => endedWith);
      }
      const { entry, reply } = instruction;
      if (dialog.kind === 'save') noteSaving(dialog, entry);
      // The run is over, so the reply must not touch `data`.
      if (endedWith !== undefined) {
        const problem = cannotReply(report.dialog, 'it ended before the reply came');
        void scope[BINDING]({ type: 'exit', entry, id: endedWith });
        if (reply) void scope[BINDING]({ type: 'problem', entry, problem, isEndedEarly: true });
        return endedWith;
      }
      this.#entries.set(dialog, entry);
      if (report.dialog.src && !isLoaded && !reply)
        this.afterLoading(
          dialog,
          () => void scope[BINDING]({ type: 'loaded', entry, dialog: describe(dialog) }),
        );
      return this.respond(dialog, unpack(reply) as Reply | undefined, witnessOf(dialog, entry));
    });
  }

  /** Serves `dialogs.flush()`. */
  async status(): Promise<Status> {
    const awaited = (await this.settle()).map(({ dialog, waitingFor }) => ({
      entry: this.#entries.get(dialog),
      problem: unfinished(describe(dialog), waitingFor),
    }));
    return { awaited, entries: this.running.map(({ dialog }) => this.#entries.get(dialog)) };
  }

  override exit(dialog: HookedDialog): void {
    super.exit(dialog);
    const entry = this.#entries.get(dialog);
    const isReplaced = isDialog(dialog) && !this.firstRenderingOf(dialog);
    if (entry !== undefined && !isReplaced)
      void scope[BINDING]({ type: 'exit', entry, id: dialog.returnCode });
  }

  /** Serves `dialogs.locator()`, with the same matching as the rules have. */
  locate(root: Node, { match, frame }: Query): Element[] {
    const entries = Object.entries(match).map(([key, each]) => [
      key,
      typeof each === 'string' ? each : new RegExp(...each),
    ]);
    const isUnderRoot = (dialog: Element): boolean =>
      root instanceof Document ||
      ancestry(dialog)
        .slice(1)
        .includes(root as Element);
    return shownWindows()
      .toSorted((a, b) => a.shownAt - b.shownAt)
      .filter(
        ({ dialog }) =>
          isUnderRoot(dialog) &&
          fitsMatch(Object.fromEntries(entries), describe(dialog as DialogCore)),
      )
      .map((window) => (frame ? window.frame : window.dialog));
  }
}

scope[INSTALLED] ??= new Agent().register();
