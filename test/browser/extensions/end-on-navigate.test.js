import { ID_CANCEL } from 'wx-dialog';
import {
  afterTest,
  describeBoth,
  expect,
  fakeClock,
  hook,
  makeDialog,
  oneEvent,
  settled,
} from '../helpers.js';

describeBoth('end-on-navigate', () => {
  it('ends when the path or query changes, but not the hash', async () => {
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    const [dialog, other] = [makeDialog('', 'end-on-navigate'), makeDialog()];
    dialog.showModal();
    other.showModal();
    history.replaceState(null, '', '#hash');
    await settled();
    expect(dialog.isShown()).to.equal(true);
    const ended = oneEvent(dialog, 'wx-end');
    history.replaceState(null, '', '/elsewhere');
    expect(await ended).to.include({ id: ID_CANCEL, reason: 'abort' });
    expect(other.isShown()).to.equal(true);
  });

  it('ends on Back between hash routes, but not for an anchor', async () => {
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    history.replaceState(null, '', '#/list');
    history.pushState(null, '', '#/edit');
    const dialog = makeDialog('', 'end-on-navigate');
    const pass = fakeClock();
    dialog.showModal();
    history.replaceState(null, '', '#note');
    await settled();
    expect(dialog.isShown()).to.equal(true);
    history.back();
    await oneEvent(window, 'popstate');
    pass(1);
    expect(dialog.isShown()).to.equal(false);
  });

  it('forgets the page of a run that a hook has answered', async () => {
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    const dialog = makeDialog('', 'end-on-navigate');
    dialog.showModal();
    dialog.endModal(ID_CANCEL);
    const answering = hook({
      async enter() {
        dialog.caption = 'Asked';
        await dialog.updateComplete;
        return ID_CANCEL;
      },
    });
    await dialog.showModal();
    answering.unregister();
    history.replaceState(null, '', '/elsewhere');
    dialog.showModal();
    history.replaceState(null, '', '#note');
    await settled();
    expect(dialog.isShown()).to.equal(true);
  });

  it('stays if the router takes Back back', async () => {
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    history.pushState(null, '', '?edit');
    const dialog = makeDialog('', 'end-on-navigate');
    const pass = fakeClock();
    dialog.showModal();
    for (const step of [-1, 1]) {
      history.go(step);
      await oneEvent(window, 'popstate');
    }
    pass(1);
    expect(dialog.isShown()).to.equal(true);
  });
});
