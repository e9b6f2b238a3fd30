const STARTERS = 'body :is(button, a[data-wx-open], [data-wx-confirm]:not(form)):visible:enabled';
const OPEN = '[data-wx-kind]:has(dialog[open]), [data-wx-kind][open]';

/** Collects everything that a reader would find in the console. */
function watch(page) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(`threw: ${error.message}`));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()))
      problems.push(`${message.type()}: ${message.text()}`);
  });
  // A file picker stays unanswered, and the browser's own questions are dismissed.
  page.on('filechooser', () => {});
  page.on('dialog', (dialog) =>
    dialog.type() === 'beforeunload' ? dialog.accept() : dialog.dismiss(),
  );
  return problems;
}

/** The examples wait for pretended servers with timers. This runs those out, and what they have started. */
async function settle(page) {
  await page.clock.runFor(3000);
}

/** Presses the button that accepts the top dialog, if it has one, and otherwise Esc. */
async function answer(page) {
  const accept = page
    .locator(OPEN)
    .last()
    .locator('[part~=primary-button], [part~=button-forward], [data-wx-default], [data-wx-id=ok]')
    .locator('visible=true');
  if (await accept.count()) await accept.first().dispatchEvent('click');
  else await page.keyboard.press('Escape');
}

/**
 * Uses an example as a reader would: presses each of its buttons, accepts what opens, and leaves it by Esc.
 * Gives what has gone wrong.
 */
export async function tryExample(page, address) {
  const problems = watch(page);
  await page.clock.install();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(address);
  const looks = () => page.locator('body').ariaSnapshot();
  const count = await page.locator(STARTERS).count();
  let hasResponded = false;
  for (let index = 0; index < count; index++) {
    if (index > 0) await page.goto(address);
    const before = await looks();
    await page.locator(STARTERS).nth(index).click();
    hasResponded ||= (await looks()) !== before;
    await settle(page);
    hasResponded ||= (await looks()) !== before;
    await answer(page);
    await settle(page);
    await page.keyboard.press('Escape');
    await settle(page);
  }
  if (!hasResponded) problems.push('no button does anything');
  return problems;
}
