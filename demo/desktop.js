import { $, element, report } from './shell.js';
import { isRemembered, tile } from './tiling.js';

const canvas = $('canvas');
const pen = canvas.getContext('2d');
/** Kept, because a canvas loses its picture when it is resized. */
let lines = [];
let last;

function draw({ from, to, colour, width }) {
  Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineCap: 'round' });
  pen.beginPath();
  pen.moveTo(...from);
  pen.lineTo(...to);
  pen.stroke();
}

function redraw() {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);
  lines.forEach(draw);
}

function drawTo({ offsetX, offsetY }) {
  const to = [offsetX, offsetY];
  const line = {
    // A line of no length would not be drawn, so a tap would leave no dot.
    from: last ?? [offsetX - 0.1, offsetY],
    to,
    colour: $('[name=colour]').value,
    width: $('[name=width]').valueAsNumber,
  };
  lines.push(line);
  draw(line);
  last = to;
}

new ResizeObserver(redraw).observe(canvas);
canvas.addEventListener('pointerdown', (event) => {
  canvas.setPointerCapture(event.pointerId);
  drawTo(event);
});
canvas.addEventListener('pointermove', (event) => {
  if (last) drawTo(event);
});
canvas.addEventListener('lostpointercapture', () => {
  last = undefined;
});
$('#clear').addEventListener('click', async () => {
  if (!lines.length) return;
  if (!(await wxd.confirm('Clear the drawing?', { okLabel: 'Clear', destructive: true }))) return;
  lines = [];
  redraw();
});
addEventListener('beforeunload', (event) => {
  if (lines.length) event.preventDefault();
});

// On a phone, its first size leaves room below for the palettes. After that, `persist` has the size.
const ROOM_FOR_PALETTES = innerWidth < 640 ? 170 : 32;
const paint = $('#paint');
paint.addEventListener('wx-init-dialog', () => {
  if (isRemembered(paint)) return;
  const { bottom } = $('main > .actions').getBoundingClientRect();
  paint.size = {
    width: Math.min(480, document.documentElement.clientWidth - 16),
    height: Math.max(200, Math.min(350, innerHeight - bottom - ROOM_FOR_PALETTES)),
  };
});
$('#open-paint').addEventListener('click', () => tile(paint, $('#brush'), $('#colours')));

const playground = $('#playground');
const STYLES =
  'resize-border minimize-box maximize-box no-close-box no-system-menu no-title-bar stay-on-top no-parent context-help ok-box metal no-3d';
for (const style of STYLES.split(' ')) {
  const box = element('input', { type: 'checkbox', checked: playground.hasAttribute(style) });
  box.dataset.wxHelp = `Turns the ${style} attribute on and off.`;
  box.addEventListener('change', () => {
    playground.toggleAttribute(style, box.checked);
    report(`windowStyle is 0x${playground.windowStyle.toString(16)}`);
  });
  $('.switches').append(element('label', {}, box, ` ${style}`));
}
$('#open-playground').addEventListener('click', () => tile(playground));
$('#attention').addEventListener('click', ({ currentTarget }) => {
  // Only a window that is shown, and is not in use, can ask.
  if (!playground.isShown()) tile(playground);
  currentTarget.focus();
  playground.requestUserAttention();
});
