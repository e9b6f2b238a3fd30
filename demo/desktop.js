import { $, element, report } from './shell.js';
import { tile } from './tiling.js';

const canvas = $('canvas');
const pen = canvas.getContext('2d');
let last;

function drawTo({ offsetX, offsetY }) {
  const scale = canvas.width / canvas.clientWidth;
  const point = [offsetX * scale, offsetY * scale];
  pen.strokeStyle = $('[name=colour]').value;
  pen.lineWidth = $('[name=width]').valueAsNumber;
  pen.lineCap = 'round';
  pen.beginPath();
  pen.moveTo(...(last ?? point));
  pen.lineTo(...point);
  pen.stroke();
  last = point;
}

canvas.addEventListener('pointerdown', (event) => {
  canvas.setPointerCapture(event.pointerId);
  drawTo(event);
});
canvas.addEventListener('pointermove', (event) => last && drawTo(event));
canvas.addEventListener('lostpointercapture', () => (last = undefined));
$('#clear').addEventListener('click', () => pen.reset());

$('#open-paint').addEventListener('click', () => tile($('#paint'), $('#brush'), $('#colours')));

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
$('#attention').addEventListener('click', () => playground.requestUserAttention());
