import { ID_CANCEL, ID_NONE, ID_OK, ID_YES, ModalDialogHook, WxDialog } from 'wx-dialog';
import {
  describeContract,
  expect,
  hook,
  makeDialog,
  oneEvent,
  pageTakesClicks,
  record,
  rejection,
  replace,
  reportedErrors,
  settled,
} from '../helpers.js';

const fail = (message) => () => {
  throw new Error(message);
};

describeContract('ModalDialogHook', () => {
  it('answers before the native showModal, with returnCode and wx-end alone', async () => {
    replace(HTMLDialogElement.prototype, 'showModal', fail('reached the browser'));
    hook({ enter: () => 'yes' });
    const dialog = makeDialog();
    const events = ['wx-init-dialog', 'wx-show', 'wx-end'].map((type) =>
      record(dialog, type, (event) => event.reason),
    );
    expect([await dialog.showModal(), dialog.returnCode]).to.eql([ID_YES, ID_YES]);
    expect(events).to.eql([[], [], ['hook']]);
  });

  it('waits for an async enter', async () => {
    hook({ enter: async () => ID_NONE });
    const dialog = makeDialog();
    dialog.showModal();
    expect(dialog.isShown()).to.equal(false);
    await oneEvent(dialog, 'wx-show');
    expect(dialog.isModal()).to.equal(true);
  });

  it('exits a hook that lets an already ended dialog go on', async () => {
    const decision = Promise.withResolvers();
    const exited = Promise.withResolvers();
    hook({ enter: fail('asked after the end') });
    hook({ enter: () => decision.promise, exit: exited.resolve });
    const dialog = makeDialog();
    const run = dialog.showModal();
    dialog.remove();
    expect(await run).to.equal(ID_CANCEL);
    decision.resolve();
    expect((await exited.promise) === dialog && !dialog.isShown()).to.equal(true);
  });

  it('counts open dialogs, and exits before the caller resumes', async () => {
    const log = [];
    const note = (what) => () => void log.push(`${what} ${ModalDialogHook.openCount}`);
    hook({ enter: note('enter'), exit: note('exit') });
    const dialog = makeDialog();
    const run = dialog.showModal().then(note('resumed'));
    note('open')();
    dialog.endModal(ID_OK);
    await run;
    expect(log).to.eql(['enter 0', 'open 1', 'exit 0', 'resumed 0']);
  });

  it('does not see modeless dialogs', () => {
    hook({ enter: fail('entered') });
    expect(new WxDialog().show()).to.equal(true);
  });

  it('refuses to register twice or unregister twice', () => {
    const registered = hook({});
    expect(() => registered.register()).to.throw('already registered');
    registered.unregister();
    expect(() => registered.unregister()).to.throw('not registered');
  });

  it('allows changes to the registry inside enter', async () => {
    const log = [];
    const removed = hook({ enter: fail('unregistered') });
    hook({
      enter() {
        removed.unregister();
        this.unregister();
        hook({ enter: fail('too late'), exit: () => log.push('late exit') });
      },
      exit: () => log.push('exit'),
    });
    const dialog = makeDialog();
    const run = dialog.showModal();
    dialog.endModal(ID_OK);
    expect([await run, log]).to.eql([ID_OK, []]);
  });

  for (const [how, enter, message] of [
    ['throws', fail('broken'), 'broken'],
    ['rejects', async () => fail('broken')(), 'broken'],
    ['gives no id', () => 'maybe', '"maybe"'],
  ]) {
    it(`rejects showModal() when enter ${how}, and exits the hooks before it`, async () => {
      const exits = [];
      const broken = hook({ enter, exit: () => exits.push('broken') });
      hook({ exit: () => exits.push('entered') });
      const dialog = makeDialog();
      expect((await rejection(dialog.showModal())).message).to.contain(message);
      expect([exits, await pageTakesClicks()]).to.eql([['entered'], true]);
      broken.unregister();
      dialog.showModal();
      expect(dialog.isModal()).to.equal(true);
    });
  }

  it('reports a throwing exit and runs the rest', async () => {
    const errors = reportedErrors();
    const exits = [];
    hook({ exit: () => exits.push('older') });
    hook({ exit: fail('bad exit') });
    const dialog = makeDialog();
    const run = dialog.showModal();
    dialog.endModal(ID_OK);
    expect([await run, exits]).to.eql([ID_OK, ['older']]);
    expect(errors.join()).to.contain('bad exit');
  });

  for (const [how, open] of [
    ['at once', () => new WxDialog().showModal()],
    ['after awaiting', () => Promise.resolve().then(() => new WxDialog().showModal())],
  ]) {
    it(`stops a hook that opens dialogs ${how} at depth 64`, async () => {
      let depth = 0;
      hook({ enter: () => ++depth && open() });
      expect((await rejection(makeDialog().showModal())).message).to.contain('depth 64');
      expect(depth).to.equal(64);
    });
  }

  it('does not take calls from later tasks for nested ones', async () => {
    const answer = Promise.withResolvers();
    hook({ enter: () => answer.promise });
    const runs = [];
    while (runs.length < 200) {
      runs.push(new WxDialog().showModal());
      await settled();
    }
    answer.resolve(ID_OK);
    expect(new Set(await Promise.all(runs))).to.eql(new Set([ID_OK]));
  });

  it('does not take calls made side by side for nested ones', async () => {
    hook({ enter: async () => ID_OK });
    const results = await Promise.all(
      Array.from({ length: 100 }, () => new WxDialog().showModal()),
    );
    expect(new Set(results)).to.eql(new Set([ID_OK]));
  });
});
