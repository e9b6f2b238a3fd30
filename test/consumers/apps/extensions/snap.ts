import { css, html } from 'lit';
import type { Size } from 'wx-dialog';
import { ACCENT, type Extension } from 'wx-dialog/core';
import { windows, type WindowMembers } from 'wx-dialog/extensions';

type Side = 'left' | 'right';
const EDGE = 12;

function sideAt(x: number): Side | undefined {
  if (x <= EDGE) return 'left';
  if (x >= document.documentElement.clientWidth - EDGE) return 'right';
}

export const snap: Extension<void, WindowMembers> = {
  name: 'snap',
  requires: [windows],
  styles: css`
    [part='snap-preview'] {
      position: fixed;
      inset: 0 50% 0 0;
      background: color-mix(in srgb, ${ACCENT} 25%, transparent);
    }
    [part='snap-preview'].right {
      inset: 0 0 0 50%;
    }
  `,
  create(context) {
    const { element } = context;
    let preview: Side | undefined;
    /** The size to go back to, while the window is snapped. */
    let earlier: Size | undefined;

    function showPreview(side?: Side) {
      if (side === preview) return;
      preview = side;
      context.render();
    }

    function snapTo(side: Side) {
      const { clientWidth, clientHeight } = document.documentElement;
      earlier = element.size;
      element.size = { width: clientWidth / 2, height: clientHeight };
      element.move(side === 'left' ? 0 : clientWidth / 2, 0);
    }

    context.addView(
      'behind-frame',
      () => preview && html`<div part="snap-preview" class=${preview}></div>`,
    );
    element.addEventListener('wx-moving', ({ clientX, position }) => {
      if (earlier) {
        element.size = earlier;
        element.move(clientX - earlier.width / 2, position.y);
        earlier = undefined;
      }
      showPreview(sideAt(clientX));
    });
    element.addEventListener('wx-move-end', ({ cancelled }) => {
      if (preview && !cancelled) snapTo(preview);
      showPreview(undefined);
    });
  },
};
