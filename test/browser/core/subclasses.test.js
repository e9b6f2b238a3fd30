import { html, css } from 'lit';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import { ID_NO, ID_OK, WxDialog, WxModal } from 'wx-dialog';
import {
  centreOf,
  click,
  describeContract,
  expect,
  makeDialog,
  page,
  pageTakesClicks,
  part,
  press,
  record,
  rejection,
} from '../helpers.js';

describeContract('subclasses', (tag) => {
  const Base = customElements.get(tag);
  const runOf = (Class) => {
    const dialog = Object.assign(new Class(), { caption: 'Mine', buttons: 'ok' });
    return [dialog, dialog.showModal()];
  };

  it('can call attachInternals()', async () => {
    const [dialog, run] = runOf(
      class extends Base {
        internals = this.attachInternals();
      },
    );
    dialog.internals.states.add('mine');
    expect(dialog.matches(':state(mine):state(modal)')).to.equal(true);
    await press('Enter');
    expect(await run).to.equal(ID_OK);
  });

  it('keeps the frame beside styles of its own', () => {
    const [dialog] = runOf(
      class extends Base {
        static styles = css`
          p {
            color: rgb(1, 2, 3);
          }
        `;
        renderContent = () => html`<p>Text</p>`;
      },
    );
    expect([
      getComputedStyle(dialog.shadowRoot.querySelector('p')).color,
      getComputedStyle(part(dialog, 'dialog')).borderRadius,
    ]).to.eql(['rgb(1, 2, 3)', '12px']);
  });

  it('is told to use renderContent() if its render() drops the frame', async () => {
    const [, run] = runOf(
      class extends Base {
        render = () => html`<p>Text</p>`;
      },
    );
    expect((await rejection(run)).message).to.contain('override renderContent()');
    expect(await pageTakesClicks()).to.equal(true);
  });
});

describeContract('waiting and test tools', () => {
  it('waits for waitUntil(), and shows a rejection', async () => {
    const dialog = makeDialog();
    const saves = record(dialog, 'wx-before-end', (event) => {
      const save = Promise.withResolvers();
      event.waitUntil(save.promise);
      return save;
    });
    const run = dialog.showModal();
    await press('Enter', 'Enter');
    saves[0].reject(new Error('Offline'));
    await dialog.whenIdle();
    expect([saves.length, dialog.errors]).to.eql([1, { '': 'Offline' }]);
    await press('Enter');
    saves[1].resolve();
    expect(await run).to.equal(ID_OK);
  });

  for (const reply of ['answer', 'press']) {
    it(`takes a test's ${reply}`, async () => {
      const dialog = makeDialog('Sure?', 'caption="Delete" buttons="yes no"');
      const expected = expectModal(
        { kind: 'dialog', caption: 'Delete', message: 'Sure?' },
        { [reply]: 'no' },
      );
      expect(await testDialogs(() => dialog.showModal(), expected)).to.equal(ID_NO);
    });
  }

  it('owns a window, which opens over it and can be used', async () => {
    const owner = makeDialog();
    const window = Object.assign(new WxDialog({ title: 'Child' }), { buttons: 'ok' });
    owner.showModal();
    window.show();
    expect(centreOf(part(window, 'dialog'))[0]).to.be.closeTo(
      centreOf(part(owner, 'dialog'))[0],
      1,
    );
    await click(part(window, 'button-ok'));
    expect([window.returnCode, owner.isShown()]).to.eql([ID_OK, true]);
  });
});

describe('<wx-modal>', () => {
  it('is the base of <wx-dialog>, without its data and its window menu', () => {
    const modal = page('<wx-modal caption="Plain"></wx-modal>').firstChild;
    modal.showModal();
    expect([
      modal instanceof WxDialog,
      makeDialog() instanceof WxModal,
      'data' in modal,
      part(modal, 'system-menu'),
    ]).to.eql([false, true, false, null]);
  });
});
