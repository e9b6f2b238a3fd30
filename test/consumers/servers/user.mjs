import { readFileSync } from 'node:fs';
import { expect as quickExpect } from '@playwright/test';

/** A real server may be slow on a busy machine. */
const PATIENCE = 30_000;
export const expect = quickExpect.configure({ timeout: PATIENCE });

const DIALOG = 'wx-dialog[open]';
const QUESTION = '[data-wx-kind=message]';
const POLLING = { intervals: [25, 50, 100], timeout: PATIENCE };

/** Keeps the id with which the last dialog ended, as a link may then load a page. Runs in the page. */
export function recordEndings() {
  addEventListener(
    'wx-end',
    ({ target, id }) => {
      if (target.localName === 'a') sessionStorage.endedWith = id;
    },
    true,
  );
}

/** Whether the first line of an element's text is on the screen, with nothing over it. Runs in the page. */
function isInView(element) {
  const range = document.createRange();
  range.selectNodeContents(element);
  const [box] = range.getClientRects();
  const [x, y] = [box.left + Math.min(box.width / 2, 20), box.top + box.height / 2];
  const hit = element.getRootNode().elementFromPoint(x, y);
  return !!hit && (element.contains(hit) || hit.contains(element));
}

const tidy = (texts) => texts.map((text) => text.replace(/\s+/g, ' ').trim()).filter(Boolean);

/**
 * Does what a person does, in whatever is in front: the tab, the top dialog, or that dialog's iframe.
 * `seen` is the list of what the person has read, has been asked, and has downloaded.
 */
export class User {
  seen = [];

  constructor(page, site, way) {
    this.page = page;
    this.site = site;
    this.way = way;
    this.inTab = way === 'tab';
    this.hasRecipe = way === 'recipe';
  }

  /** The tab, or else the top dialog and the page in its iframe. The innermost comes first. */
  async #front() {
    let layers = [this.page];
    for (;;) {
      const dialog = layers[0].locator(DIALOG).last();
      if (!(await dialog.count())) return layers;
      const iframe = dialog.locator('iframe:visible');
      if ((await iframe.count()) !== 1) return [dialog];
      layers = [iframe.contentFrame(), dialog];
    }
  }

  async isInline() {
    return !this.inTab && (await this.#front()).length === 1;
  }

  /** Waits until `locate` finds just one visible element in front, and `check` passes for it. */
  async find(locate, check) {
    let found;
    await expect(async () => {
      found = [];
      for (const layer of await this.#front())
        found.push(...(await locate(layer).filter({ visible: true }).all()));
      expect(found.length, `How many are in front of ${locate(this.page)}`).toBe(1);
      await check?.(found[0]);
    }).toPass(POLLING);
    return found[0];
  }

  /** Django ends its labels with a colon. A site with other labels gives selectors in `fields`. */
  field(label, check) {
    const selector = this.site.fields?.[label];
    const name = new RegExp(`^${label}:?\\s*$`);
    return this.find(
      (front) => (selector ? front.locator(selector) : front.getByLabel(name)),
      check,
    );
  }

  /** A link or a button. In the list of books, `row` is the text of its row. */
  control(name, row) {
    return this.find((front) => {
      const part = row ? front.getByRole('row').filter({ hasText: row }) : front;
      const options = { name: typeof name === 'string' ? new RegExp(`^${name}$`, 'i') : name };
      return part.getByRole('button', options).or(part.getByRole('link', options));
    });
  }

  async press(name, row) {
    const control = await this.control(name, row);
    // A dialog drops presses while it shows that it is busy.
    await expect(
      this.page.locator(DIALOG).last().and(this.page.locator(':state(busy)')),
    ).toHaveCount(0);
    await control.click();
  }

  /** Follows a link, and waits for the page, which shows `text`. In a dialog, the address must stay. */
  async open(name, { row, text }) {
    const address = this.page.url();
    await this.press(name, row);
    if (this.inTab) await this.page.waitForURL((url) => url.href !== address);
    else await this.page.locator(DIALOG).first().waitFor({ state: 'attached' });
    await this.find((front) =>
      front.getByRole('heading', { name: text }).and(front.locator(this.site.heading ?? 'h1')),
    );
    if (!this.inTab) expect(this.page.url()).toBe(address);
  }

  async fill(label, text) {
    await (await this.field(label)).fill(text);
  }

  async choose(label, option) {
    await (await this.field(label)).selectOption({ label: option });
    await this.site.afterChoosing?.(this);
  }

  async attach(label, name, text) {
    const file = { name, mimeType: 'text/plain', buffer: Buffer.from(text) };
    await (await this.field(label)).setInputFiles(file);
  }

  async finds(label, value) {
    await this.field(label, (field) => expect(field).toHaveValue(value, { timeout: 100 }));
  }

  /** Waits until `text` is in view, once. */
  async notices(text) {
    await this.find(
      (front) => front.getByText(text),
      async (element) => {
        const isSeen = await element.evaluate(isInView, undefined, { timeout: 1000 });
        expect(isSeen, `"${text}" is in view`).toBe(true);
      },
    );
  }

  async reads(text, selector) {
    await this.notices(text);
    await this.readsAll(selector);
  }

  /** Writes down all that `selector` finds in front: by default, the server's messages. */
  async readsAll(selector = this.site.messages) {
    const texts = [];
    for (const layer of await this.#front())
      texts.push(...(await layer.locator(selector).filter({ visible: true }).allInnerTexts()));
    this.seen.push(tidy(texts));
  }

  /** Presses a control that asks first. The question may be the browser's or the library's. */
  async pressAndAnswer(name, question, agrees) {
    const asked = [];
    const answer = (dialog) => {
      asked.push(dialog.message());
      return agrees ? dialog.accept() : dialog.dismiss();
    };
    this.page.on('dialog', answer);
    await this.press(name);
    // A page in an iframe may ask with its own copy of the library.
    const findOurs = async () => {
      const found = this.page.frames().map((frame) => frame.locator(QUESTION).all());
      return (await Promise.all(found)).flat();
    };
    await expect
      .poll(async () => asked.length || (await findOurs()).length, 'The question')
      .toBe(1);
    if (!asked.length) {
      const [ours] = await findOurs();
      asked.push(await ours.getByText(question).innerText());
      await ours.getByRole('button', { name: agrees ? 'Yes' : 'No' }).click();
      if (!agrees) await expect(ours).toHaveCount(0);
    }
    this.page.off('dialog', answer);
    this.seen.push(asked);
  }

  async download(name) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.press(name)]);
    this.seen.push([file.suggestedFilename(), readFileSync(await file.path(), 'utf8')]);
  }

  /** Answers a question that the library asks, and that a tab does not. */
  async answers(question, button) {
    const asking = this.page.locator(QUESTION).filter({ hasText: question });
    await asking.getByRole('button', { name: button }).click();
    await expect(asking).toHaveCount(0);
  }

  /** Esc must ask before it loses the page in a dialog. The user stays. */
  async nearlyLeaves() {
    if (this.inTab) return;
    await this.page.keyboard.press('Escape');
    await this.answers('Discard changes?', 'Keep editing');
  }

  /** Presses the close box of a dialog that has nothing to lose. */
  async closes() {
    const count = await this.page.locator('wx-dialog').count();
    await this.page.locator(DIALOG).last().locator('[part~=close-box]').click();
    await expect(this.page.locator('wx-dialog')).toHaveCount(count - 1);
  }

  /** Waits until a link's dialog has ended with `id`, and has left the page. */
  async dialogHasEnded(id) {
    if (this.inTab) return;
    await expect(async () => {
      expect(await this.page.evaluate(() => sessionStorage.endedWith)).toBe(String(id));
    }).toPass(POLLING);
    await expect(this.page.locator('wx-dialog')).toHaveCount(0);
    await this.page.evaluate(() => delete sessionStorage.endedWith);
  }
}
