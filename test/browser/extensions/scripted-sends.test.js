import { ID_CANCEL, ID_CLOSE } from 'wx-dialog';
import {
  allIn,
  answerDiscard,
  click,
  describeBoth,
  expect,
  field,
  makeDialog,
  page,
  part,
  press,
  pressOK,
  replace,
  settled,
  shown,
  topDialog,
  type,
  waitUntil,
} from '../helpers.js';

const POST = 'method="post"';
const REACT = `action="javascript:throw new Error('A React form was unexpectedly submitted.')"`;

/** Takes the place of the network. Each request can be answered or failed by the test. */
function holdRequests() {
  const requests = [];
  replace(window, 'fetch', () => new Promise((answer, fail) => requests.push({ answer, fail })));
  return requests;
}

function takeOver(form, send) {
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    send(new FormData(form));
  });
}

async function typedInto(formAttributes, send, attributes = '') {
  const content = `<form ${formAttributes}><input name="name"></form>`;
  const dialog = shown(makeDialog(content, `caption="T" buttons="ok cancel" ${attributes}`));
  takeOver(dialog.firstChild, send);
  await click(field(dialog, 'name'));
  await type('Ann');
  return dialog;
}

async function post(body) {
  await Promise.resolve();
  return fetch('/save', { method: 'POST', body }).catch(() => {});
}

const asksToSendAgain = () => waitUntil(() => /Send it again/.test(topDialog().message));

describeBoth('a form that the page’s own script sends', () => {
  for (const [form, attributes] of [[POST], [REACT], ['', 'form']])
    it(`is sent once by <form ${form}>, and no reply ends the dialog`, async () => {
      const requests = holdRequests();
      const { fetch } = window;
      const dialog = await typedInto(form, post, attributes);
      await pressOK(dialog);
      await pressOK(dialog);
      dialog.firstChild.requestSubmit();
      await press('Escape');
      expect([requests.length, dialog.isBusy(), topDialog() === dialog]).to.eql([1, true, true]);
      requests[0].answer(new Response('{"type":"failure"}'));
      await dialog.whenIdle();
      await waitUntil(() => window.fetch === fetch);
      await press('Escape');
      await answerDiscard();
      expect(dialog.returnCode).to.equal(ID_CANCEL);
    });

  it('is followed when it lies around the dialog', async () => {
    const requests = holdRequests();
    const form = page(`<form ${POST}></form>`).firstChild;
    const dialog = shown(form.appendChild(makeDialog('', 'caption="T" buttons="ok cancel" form')));
    takeOver(form, post);
    await pressOK(dialog);
    await pressOK(dialog);
    expect(requests.length).to.equal(1);
  });

  it('keeps the dialog busy until an XMLHttpRequest is done', async () => {
    const seen = [];
    const dialog = await typedInto(POST, (body) => {
      const request = new XMLHttpRequest();
      request.open('POST', '/no-such-address');
      request.onload = () => seen.push(dialog.isBusy());
      request.send(body);
      seen.push(dialog.isBusy());
    });
    await pressOK(dialog);
    await waitUntil(() => seen.length === 2);
    expect(seen).to.eql([true, false]);
  });

  it('lets the script close the dialog as soon as it has the reply', async () => {
    const requests = holdRequests();
    const dialog = await typedInto(POST, (body) => post(body).then(() => dialog.close()));
    await pressOK(dialog);
    requests[0].answer(new Response());
    await waitUntil(() => !dialog.isShown());
  });

  it('is no save if the script only reads from a server', async () => {
    const requests = holdRequests();
    const dialog = await typedInto('', () => fetch('/find'), 'form');
    await pressOK(dialog);
    expect([requests.length, dialog.isBusy()]).to.eql([1, false]);
  });

  it('asks before it is sent again after a request without a reply', async () => {
    const requests = holdRequests();
    const dialog = await typedInto(POST, post);
    await pressOK(dialog);
    requests[0].fail(new TypeError('Failed to fetch'));
    await dialog.whenIdle();
    await pressOK(dialog);
    await asksToSendAgain();
    expect(requests.length).to.equal(1);
  });

  it('asks before it is sent again after a gateway’s 504', async () => {
    const requests = holdRequests();
    const dialog = await typedInto(POST, post);
    await pressOK(dialog);
    requests[0].answer(new Response('', { status: 504 }));
    await dialog.whenIdle();
    await pressOK(dialog);
    await asksToSendAgain();
    expect(requests.length).to.equal(1);
  });

  it('is in doubt if no request can be seen', async () => {
    let sends = 0;
    const dialog = await typedInto(REACT, () => sends++);
    await pressOK(dialog);
    await pressOK(dialog);
    await asksToSendAgain();
    await click(allIn(topDialog(), '[part~=button-cancel]')[0]);
    await waitUntil(() => topDialog() === dialog && !dialog.isBusy());
    await press('Escape');
    await answerDiscard();
    expect([sends, dialog.returnCode]).to.eql([1, ID_CLOSE]);
  });

  it('is in doubt no longer once the script has reset it', async () => {
    let sends = 0;
    const dialog = await typedInto(REACT, () => sends++);
    for (let round = 0; round < 2; round++) {
      field(dialog, 'name').value = 'Milk';
      await pressOK(dialog);
      dialog.firstChild.reset();
      await settled();
    }
    await click(part(dialog, 'button-cancel'));
    expect([sends, dialog.returnCode]).to.eql([2, ID_CANCEL]);
  });

  it('does not pass for saved if htmx has not taken it', async () => {
    const dialog = shown(makeDialog('<form hx-post="/save"><input name="name"></form>'));
    await pressOK(dialog);
    expect([dialog.isShown(), dialog.errors]).to.eql([true, { '': 'Something went wrong.' }]);
  });
});
