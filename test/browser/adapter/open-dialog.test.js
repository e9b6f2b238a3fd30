import { html, nothing, render } from 'lit';
import { ID_CANCEL, ID_OK, openDialog, WxDialog } from 'wx-dialog';
import 'wx-dialog/pages/define';
import {
  expect,
  field,
  focused,
  hook,
  oneEvent,
  page,
  pageTakesClicks,
  press,
  pressOK,
  rejection,
  reportedErrors,
  settled,
  topDialog,
  type,
  warnings,
} from '../helpers.js';

const OPTIONS = { caption: 'Rename', buttons: 'ok cancel' };

/** Opens a dialog with one field. `log` tells when it was unmounted. */
async function rename(options) {
  const log = [];
  let dialog;
  const mount = (given) => {
    dialog = given;
    render(html`<input name="name" />`, dialog);
    return () => {
      log.push('unmounted');
      render(nothing, dialog);
    };
  };
  const result = openDialog(mount, { ...OPTIONS, ...options });
  const gone = oneEvent(dialog, 'wx-destroy');
  await settled();
  return { dialog, result, log, gone };
}

describe('openDialog(mount)', () => {
  it('edits a copy of data, gives the saved value, and unmounts once it is hidden', async () => {
    const data = Object.freeze({ id: 1, name: 'a' });
    const onSave = async ({ id, name }) => `${id} ${name}`;
    const { dialog, result, log, gone } = await rename({ data, onSave });
    expect([dialog.caption, focused()]).to.eql(['Rename', field(dialog, 'name')]);
    await press('End');
    await type('b');
    dialog.addEventListener('wx-end', () => log.push('ended'));
    await pressOK(dialog);
    expect(await result).to.eql({ id: ID_OK, data: { id: 1, name: 'ab' }, value: '1 ab' });
    await gone;
    expect([log, dialog.isConnected]).to.eql([['ended', 'unmounted'], false]);
  });

  it('keeps the content through the closing animation', async () => {
    const { dialog, result, log, gone } = await rename();
    dialog.style.setProperty('--wx-dialog-duration', '100s');
    dialog.resolve(7);
    expect((await result).value).to.equal(7);
    await settled();
    expect(log).to.eql([]);
    for (const animation of dialog.shadowRoot.getAnimations()) animation.finish();
    await gone;
    expect(log).to.eql(['unmounted']);
  });

  it('shows the message of a save that throws, and can then be cancelled', async () => {
    const { dialog, result } = await rename({ onSave: () => JSON.parse('{') });
    await pressOK(dialog);
    expect(dialog.errors['']).to.contain('JSON');
    await press('Escape');
    expect(await result).to.eql({ id: ID_CANCEL, data: {} });
  });

  it('waits for a mount that loads its component, in an element of another tag', async () => {
    const mount = async (dialog) => {
      await settled();
      dialog.innerHTML = '<wx-page><input name="a"></wx-page>';
      dialog.addEventListener('wx-show', () =>
        dialog.resolve([dialog.kind, field(dialog, 'a').value]),
      );
    };
    const { value } = await openDialog(mount, { as: 'wx-wizard', data: { a: 'x' } });
    expect(value).to.eql(['wizard', 'x']);
  });

  it('gives one promise for a key, and a new one once that has ended', async () => {
    const call = () => openDialog(() => {}, { key: 'one' });
    const first = call();
    expect(call()).to.equal(first);
    await settled();
    topDialog().hide();
    await first;
    hook({ enter: () => ID_CANCEL });
    expect(await call()).not.to.equal(await first);
  });

  it('rejects a call with the same key and other data, options or content', async () => {
    const data = { name: 'a' };
    const call = (options, mount = () => {}) =>
      openDialog(mount, { key: 'row', data, onSave: () => {}, ...options });
    const first = call();
    expect(call({ data: { name: 'a' } }) === first).to.equal(true);
    const others = [call({ caption: 'Delete' }), call({}, (dialog) => dialog.append('Other'))];
    data.name = 'b';
    for (const other of [...others, call()])
      expect((await rejection(other)).message).to.contain('a key of its own');
    expect(WxDialog.shownDialogs.length).to.equal(1);
    topDialog().hide();
    await first;
  });

  class Address {
    city = 'Oslo';
    get label() {
      return `In ${this.city}`;
    }
  }
  class PrivateAddress {
    #city = 'Oslo';
    get city() {
      return this.#city;
    }
    set city(city) {
      this.#city = city;
    }
  }
  for (const [what, name, make] of [
    ['is an instance', 'city', () => new Address()],
    ['is an instance with private fields', 'city', () => new PrivateAddress()],
    ['holds an instance', 'home.city', () => ({ home: new Address() })],
    [
      'holds one with private fields in a list',
      'homes.0.city',
      () => ({ homes: [new PrivateAddress()] }),
    ],
    [
      'holds a plain object in an instance',
      'a.home.city',
      () => ({ a: Object.assign(new Address(), { home: { city: 'Oslo' } }) }),
    ],
  ]) {
    it(`never changes data that ${what}`, async () => {
      const cityOf = (record) => name.split('.').reduce((parent, key) => parent[key], record);
      const data = make();
      const mount = (dialog) => render(html`<input name=${name} />`, dialog) && undefined;
      const result = openDialog(mount, { ...OPTIONS, data, onSave: cityOf });
      await settled();
      await press('End');
      await type('!');
      await press('Enter');
      const { data: edited, value } = await result;
      expect([cityOf(data), cityOf(edited), value]).to.eql(['Oslo', 'Oslo!', 'Oslo!']);
    });
  }

  it('keeps the class of an edited instance, and shares the instances that it does not edit', async () => {
    const data = Object.assign(new Address(), {
      name: 'a',
      since: new Date(0),
      home: new Address(),
    });
    const { result } = await rename({ data });
    await press('Enter');
    const { data: edited } = await result;
    expect([edited.label, edited.since === data.since, edited.home === data.home]).to.eql([
      'In Oslo',
      true,
      true,
    ]);
  });

  for (const [how, end] of Object.entries({
    'its signal aborts': (_, controller) => controller.abort(),
    'its element is removed': (dialog) => dialog.remove(),
  })) {
    it(`is cancelled and unmounted when ${how}`, async () => {
      const controller = new AbortController();
      const { dialog, result, log, gone } = await rename({ signal: controller.signal });
      end(dialog, controller);
      expect((await result).id).to.equal(ID_CANCEL);
      await gone;
      expect(log).to.eql(['unmounted']);
    });
  }

  it('opens from another modal dialog', async () => {
    const outer = page('<wx-dialog caption="Outer"></wx-dialog>').firstChild;
    outer.showModal();
    const { dialog, result } = await rename();
    await type('x');
    await pressOK(dialog);
    expect([(await result).data, topDialog()]).to.eql([{ name: 'x' }, outer]);
  });

  for (const [fault, call, message] of [
    ['a mount that throws', () => openDialog(() => JSON.parse('{')), 'JSON'],
    [
      'a mount that rejects',
      () => openDialog(() => Promise.reject(new Error('offline'))),
      'offline',
    ],
    ['a mount that is no function', () => openDialog('<p>'), 'bad mount'],
    ['a save that is no function', () => openDialog(() => {}, { onSave: 1 }), 'function'],
    ['an unknown tag', () => openDialog(() => {}, { as: 'wx-nothing' }), 'bad as "wx-nothing"'],
  ]) {
    it(`rejects ${fault}, and leaves nothing behind`, async () => {
      const before = [...document.body.children];
      expect((await rejection(call())).message).to.contain(message);
      expect([...document.body.children].filter((each) => !before.includes(each))).to.eql([]);
      expect(await pageTakesClicks()).to.equal(true);
    });
  }

  it('unmounts when a hook throws', async () => {
    hook({ enter: () => JSON.parse('{') });
    const log = [];
    await rejection(openDialog(() => () => log.push('unmounted')));
    expect(log).to.eql(['unmounted']);
  });

  it('reports an unmount that throws, and warns of a mount that returns something else', async () => {
    const [errors, warned] = [reportedErrors(), warnings()];
    hook({ enter: () => ID_CANCEL });
    for (const returned of [() => JSON.parse('{'), {}]) {
      let gone;
      await openDialog((dialog) => {
        gone = oneEvent(dialog, 'wx-destroy');
        return returned;
      });
      await gone;
    }
    expect(errors).to.have.length(1);
    expect(warned.join()).to.contain('a function that unmounts');
  });
});
