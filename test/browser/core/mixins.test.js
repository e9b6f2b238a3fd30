import { WxDialog, WxModal } from 'wx-dialog';
import { askUser } from 'wx-dialog/stock';
import { DialogCore } from 'wx-dialog/core';
import { basicSetup, container, modalSetup } from 'wx-dialog/extensions';
import { expect, page, part, shown, topDialog, warnings } from '../helpers.js';

const classWith = (extensions, Base = DialogCore) =>
  class extends Base {
    static tag = 'app-dialog';
    static extensions = extensions;
  };
const withMembers = (name, members) => ({ name, members, create() {} });

/** Wraps `showModal()`, and notes its name in `log`. */
const wrapping = (name, log = []) =>
  withMembers(
    name,
    (Base) =>
      class extends Base {
        showModal(options) {
          log.push(name);
          return super.showModal(options);
        }
      },
  );

const counter = () =>
  withMembers(
    'counter',
    (Base) =>
      class extends Base {
        static properties = { tone: {} };
        step = 2;
        #count = 0;
        count() {
          return (this.#count += this.step);
        }
      },
  );

function isContained(dialog) {
  page('<div id="box" style="height:300px"></div>');
  dialog.container = 'box';
  return !part(shown(dialog), 'dialog').matches(':modal');
}

describe("an extension's mixin", () => {
  it('is not doubled when a base is given an extension that its subclass has', () => {
    const log = [];
    const extension = wrapping('own', log);
    const Base = classWith([basicSetup]);
    const Sub = classWith([basicSetup, extension], Base);
    const earlier = new Sub();
    Base.use(basicSetup, extension);
    const logs = [earlier, new Sub(), new Base()].map((dialog) => {
      shown(dialog);
      return log.splice(0);
    });
    expect(logs).to.eql([['own'], ['own'], ['own']]);
  });

  it('reaches the extensions before it through super', () => {
    const log = [];
    const Class = classWith([modalSetup, wrapping('first', log), wrapping('second', log)]);
    expect({ contained: isContained(new Class()), log }).to.eql({
      contained: true,
      log: ['second', 'first'],
    });
  });

  it('gives each element its own fields, from the very first one', () => {
    const Class = classWith([basicSetup, counter()]);
    const [first, second] = [new Class({ tone: 'calm' }), new Class()];
    expect([first.count(), first.count(), second.count(), first.tone]).to.eql([2, 4, 2, 'calm']);
  });

  it('gives them to elements that were made before use()', () => {
    const Class = classWith(basicSetup, WxModal);
    const [early, other] = [new Class(), new WxModal()];
    Class.use([counter()]);
    expect([early.count(), new Class().count(), other.step]).to.eql([2, 2, undefined]);
  });

  it('has its attributes observed if use() comes before the tag is defined', () => {
    const Base = classWith(basicSetup);
    class Ready extends Base {
      static {
        this.finalize();
      }
    }
    Base.use(counter());
    customElements.define('ready-dialog', Ready);
    expect(page('<ready-dialog tone="calm"></ready-dialog>').firstChild.tone).to.equal('calm');
  });

  it('lets the fields of a subclass win', () => {
    class Fast extends classWith([counter()]) {
      step = 5;
    }
    expect(new Fast().count()).to.equal(5);
  });

  it('can be left out by a subclass, which keeps the others of the same method', () => {
    const log = [];
    const [kept, dropped] = [wrapping('kept', log), wrapping('dropped', log)];
    const Base = classWith([basicSetup, kept, dropped, counter()]);
    const Plain = classWith([basicSetup, kept], Base);
    const Again = classWith([basicSetup, kept, dropped], Plain);
    const logs = [Plain, Base, Again].map((Class) => {
      shown(new Class());
      return log.splice(0).join();
    });
    expect(logs).to.eql(['kept', 'dropped,kept', 'dropped,kept']);
    expect([new Plain().count, new Plain().step, new Base().count()]).to.eql([
      undefined,
      undefined,
      2,
    ]);
  });

  it('leaves <wx-dialog> whole when a subclass leaves one of ours out', () => {
    const Plain = classWith(
      WxDialog.extensions.filter((each) => each !== container),
      WxDialog,
    );
    expect([isContained(new WxDialog()), isContained(new Plain())]).to.eql([true, false]);
  });

  it('is refused if it gives no subclass', () => {
    const Class = classWith([withMembers('odd', () => class {})]);
    expect(() => new Class()).to.throw(/members of the extension "odd".*class extends Base/);
  });

  it('is refused if it is a plain class, and the dialog class stays as it was', () => {
    const Class = classWith([basicSetup]);
    for (const Plain of [class extends DialogCore {}, class {}]) {
      expect(() => Class.use(withMembers('plain', Plain))).to.throw(
        'bad members of the extension "plain" "class"; expected (Base) => class extends Base {…}',
      );
    }
    expect(shown(new Class()).isModal()).to.equal(true);
  });
});

// This suite changes every dialog of this page, so it comes last.
describe('a mixin that is given to the core itself', () => {
  it("wraps the core's own methods, also for a dialog in a container", () => {
    const log = [];
    DialogCore.use(wrapping('all', log));
    expect({ contained: isContained(new WxDialog()), log }).to.eql({
      contained: true,
      log: ['all'],
    });
  });

  it('gives the stock questions its options', () => {
    const seen = warnings();
    askUser('Before?');
    DialogCore.use(counter());
    askUser('After?', { tone: 'calm' });
    expect({ tone: topDialog().tone, seen }).to.eql({ tone: 'calm', seen: [] });
  });
});
