export const STARTERS =
  'body :is(button, a[data-wx-open], [data-wx-confirm]:not(form)):visible:not(:disabled)';
const BUTTONS = 'button:visible:enabled';

/** Collects everything that a reader would find in the console. */
function watch(page) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(`threw: ${error.message}`));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()))
      problems.push(`${message.type()}: ${message.text()}`);
  });
  // A file picker stays unanswered, and the browser's own questions are accepted.
  page.on('filechooser', () => {});
  page.on('dialog', (dialog) => dialog.accept());
  return problems;
}

/** Without this, OK would stop at the first empty field, and the code behind it would never run. */
async function fillRequiredFields(page) {
  const fields = page.locator('input[required]:is(:not([type]), [type=text], [type=email])');
  for (const field of await fields.filter({ visible: true }).all())
    if (!(await field.inputValue())) await field.fill('ada@harbour.example');
}

/**
 * Uses an example as a reader would. It presses each button of the page, and after it each button that
 * has appeared, and then Esc. Gives what has gone wrong.
 */
export async function tryExample(page, address) {
  const problems = watch(page);
  // Examples wait for pretended servers with timers. The clock runs those out, and rejects if one throws.
  const skipWaiting = () =>
    page.clock.fastForward(5000).catch(({ message }) => problems.push(`threw: ${message}`));
  const looks = () => page.evaluate(() => document.documentElement.innerHTML);
  let hasResponded = false;

  /** Presses a button on a fresh page, and gives the buttons that it has brought up. */
  async function start(index) {
    await page.goto(address);
    const before = await looks();
    const known = await page
      .locator(BUTTONS)
      .evaluateAll((all) => all.map((each) => (each.isOld = true)));
    await page.locator(STARTERS).nth(index).click();
    hasResponded ||= (await looks()) !== before;
    await skipWaiting();
    hasResponded ||= (await looks()) !== before;
    if (new URL(page.url()).pathname !== address) problems.push('a button leaves the page');
    return (await page.locator(BUTTONS).count()) - known.length;
  }

  await page.clock.install();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(address);
  const starters = await page.locator(STARTERS).count();
  for (let starter = 0; starter < starters; starter++) {
    for (let button = 0, count = 1; button < count; button++) {
      count = await start(starter);
      await fillRequiredFields(page);
      // The button may be covered, where a real click would wait for ever.
      await page
        .locator(BUTTONS)
        .evaluateAll((all, index) => all.filter(({ isOld }) => !isOld)[index]?.click(), button);
      await skipWaiting();
      await page.keyboard.press('Escape');
      await skipWaiting();
    }
  }
  if (!hasResponded) problems.push('no button does anything');
  return problems;
}
