import { alert, confirm, prompt } from 'wx-dialog/confirm';
import { askUser, getTextFromUser } from 'wx-dialog/stock';
import { afterTest, expect, oneEvent, outcome, press, replace, topDialog } from '../helpers.js';

async function go(steps) {
  history.go(steps);
  await oneEvent(window, 'popstate');
}

let visits = 0;

for (const hasNavigation of [true, false]) {
  describe(`a question, ${hasNavigation ? 'with' : 'without'} the Navigation API`, () => {
    let list;
    beforeEach(() => {
      const { href } = location;
      afterTest(() => history.replaceState(null, '', href));
      if (!hasNavigation) replace(window, 'navigation', undefined);
      visits++;
      list = `/${visits}/notes`;
      history.replaceState(null, '', list);
      history.pushState(null, '', `${list}/2`);
    });

    it('is cancelled by Back, also while it waits for its turn', async () => {
      const answers = Promise.all([
        confirm('Delete?'),
        prompt('Name'),
        askUser('Delete?'),
        getTextFromUser('Name'),
      ]);
      await go(-1);
      expect(await answers).to.eql([false, null, false, null]);
      expect(topDialog()?.message).to.equal(undefined);
    });

    it('is no Yes if OK follows a new route at once', async () => {
      const answer = confirm('Delete?');
      const dialog = topDialog();
      history.pushState(null, '', '#/other');
      dialog.findButton('ok').click();
      expect(await answer).to.equal(false);
    });

    it('stays for an anchor, and an alert stays for anything', async () => {
      const answer = confirm('Delete?');
      history.replaceState(null, '', '#note');
      await press('Enter');
      expect(await answer).to.equal(true);
      const dismissed = alert('Saved');
      await go(-1);
      expect(await outcome(dismissed)).to.equal('pending');
    });

    for (const [name, takeBack] of Object.entries({
      'leaves the address as it is': () => {},
      'goes forward again': () => go(1),
      'writes the old address again': () => history.pushState(null, '', `${list}/2`),
    })) {
      it(`stays for a leave guard that ${name}`, async () => {
        let answer;
        addEventListener('popstate', () => (answer = confirm('Leave?')), { once: true });
        await go(-1);
        await takeBack();
        await press('Enter');
        expect(await answer).to.equal(true);
      });
    }
  });
}
