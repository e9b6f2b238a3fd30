import { $, element, report } from './shell.js';

const pen = $('canvas').getContext('2d');
$('canvas').addEventListener('pointermove', ({ buttons, offsetX, offsetY, target }) => {
  if (!buttons) return;
  const scale = target.width / target.clientWidth;
  pen.fillStyle = $('[name=colour]').value;
  pen.beginPath();
  pen.arc(offsetX * scale, offsetY * scale, $('[name=width]').valueAsNumber, 0, 2 * Math.PI);
  pen.fill();
});
$('#clear').addEventListener('click', () => pen.reset());

$('#open-paint').addEventListener('click', () => {
  const paint = $('#paint');
  paint.show();
  const { x, y } = paint.position;
  $('#brush').move(x + paint.size.width - 40, y + 30);
  $('#colours').move(x - 160, y + 200);
  $('#brush').showWithoutActivating();
  $('#colours').showWithoutActivating();
});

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
$('#open-playground').addEventListener('click', () => playground.show());
$('#attention').addEventListener('click', () => playground.requestUserAttention());
