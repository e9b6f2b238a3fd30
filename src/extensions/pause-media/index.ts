import type { Extension } from '../../core/index.js';

/**
 * Returns the media elements under `root`, also in open shadow roots and in iframes of the page's
 * own origin.
 */
function playersIn(root: ParentNode | null | undefined): HTMLMediaElement[] {
  return [...(root?.querySelectorAll('*') ?? [])].flatMap((each) =>
    /^(video|audio)$/.test(each.localName)
      ? (each as HTMLMediaElement)
      : playersIn(each.shadowRoot ?? (each as HTMLIFrameElement).contentDocument),
  );
}

/**
 * Pauses the video and audio in a dialog that has ended. Media with `autoplay` play again when the
 * dialog is next shown.
 */
export const pauseMedia: Extension = {
  name: 'pauseMedia',
  create({ element, on }) {
    let paused: HTMLMediaElement[] = [];
    on('hidden', () => {
      paused = [element, element.shadowRoot].flatMap(playersIn).filter((player) => !player.paused);
      for (const player of paused) player.pause();
    });
    on('shown', () => {
      // The browser may refuse to play without a gesture.
      for (const player of paused.splice(0))
        if (player.autoplay && player.isConnected) player.play().catch(() => {});
    });
  },
};
