import {
  afterTest,
  box,
  click,
  nextFrame,
  onBody,
  oneEvent,
  record,
  waitUntil,
} from '../../helpers.js';

export const LIST =
  '<div role="listbox" style="position:absolute;left:20px;top:60px"><button>Pick</button></div>';
export const TOAST =
  '<div role="status" style="position:fixed;left:20px;bottom:20px">Deleted <button>Undo</button></div>';

const OURS = '[inert],[popover],[data-wx-lifted],[data-wx-tabindex]';
export const leftOvers = () =>
  [...document.querySelectorAll(OURS)].map(({ outerHTML }) => outerHTML);

export async function isUsable(element) {
  const clicks = record(element, 'click');
  await click(element);
  return clicks.length === 1;
}

/** Another library's native modal, in a shadow root as Material's is. Not shown yet. */
export function foreignModal(mode = 'closed') {
  const root = onBody('<div></div>').attachShadow({ mode });
  root.innerHTML = '<dialog style="margin:0"><button>Theirs</button></dialog>';
  return root.firstChild;
}

const WINDOW_HEIGHT = innerHeight;

/** WebKit resizes its window after the event, and meanwhile clicks land beside their target. */
async function leaveFullScreen() {
  if (document.fullscreenElement) await document.exitFullscreen();
  await waitUntil(() => innerHeight === WINDOW_HEIGHT, 'still full screen', { timeout: 8000 });
}

/** Shows a new element in full screen. A browser allows that only on a click. */
export async function goFullScreen() {
  const stage = onBody('<div style="background:black">Video</div>');
  const changed = oneEvent(document, 'fullscreenchange');
  stage.addEventListener('click', () => stage.requestFullscreen(), { once: true });
  afterTest(leaveFullScreen);
  await click(stage);
  await changed;
  await nextFrame();
  // Not `innerHeight`, which in WebKit may still be that of the window with its tool bar.
  const isFull = () => box(stage).height === Math.min(outerHeight, screen.height);
  await waitUntil(isFull, 'not full screen', { timeout: 8000 });
}
