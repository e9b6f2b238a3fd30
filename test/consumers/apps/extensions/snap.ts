import { css, html } from 'lit';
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
    :host(:is(:state(left), :state(right))) dialog {
      inset: 0 auto !important;
      width: 50% !important;
      max-width: none !important;
      height: 100% !important;
      max-height: none !important;
      margin: 0 !important;
    }
    :host(:state(left)) dialog[part] {
      left: 0 !important;
    }
    :host(:state(right)) dialog[part] {
      right: 0 !important;
    }
  `,
  create(context) {
    const { element } = context;
    let preview: Side | undefined;
    let snapped: Side | undefined;

    function showPreview(side?: Side) {
      if (side === preview) return;
      preview = side;
      context.render();
    }

    function snapTo(side?: Side) {
      snapped = side;
      context.setState('left', side === 'left');
      context.setState('right', side === 'right');
    }

    context.addView(
      'behind-frame',
      () => preview && html`<div part="snap-preview" class=${preview}></div>`,
    );
    element.addEventListener('wx-moving', ({ clientX, position }) => {
      if (snapped) {
        snapTo(undefined);
        element.move(clientX - element.size.width / 2, position.y);
      }
      showPreview(sideAt(clientX));
    });
    element.addEventListener('wx-move-end', ({ cancelled }) => {
      if (!cancelled) snapTo(preview);
      showPreview(undefined);
    });
  },
};
