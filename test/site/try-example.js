const STARTERS = 'body :is(button, a[data-wx-open], [data-wx-confirm]:not(form)):visible:enabled';
const ACCEPTS =
  ':is([part~=primary-button], [part~=button-forward], [data-wx-default], [data-wx-id=ok]):visible';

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

/**
 * Uses an example as a reader would: presses each of its buttons, accepts what opens, and leaves it by Esc.
 * Gives what has gone wrong.
 */
export async function tryExample(page, address) {
  const problems = watch(page);
  // Examples wait for pretended servers with timers. The clock runs those out, and rejects if one throws.
  const skipWaiting = () =>
    page.clock.fastForward(5000).catch(({ message }) => problems.push(`threw: ${message}`));
  const looks = () => page.evaluate(() => document.documentElement.innerHTML);
  await page.clock.install();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(address);
  const count = await page.locator(STARTERS).count();
  let hasResponded = false;
  for (let index = 0; index < count; index++) {
    if (index > 0) await page.goto(address);
    const before = await looks();
    await page.locator(STARTERS).nth(index).click();
    hasResponded ||= (await looks()) !== before;
    await skipWaiting();
    hasResponded ||= (await looks()) !== before;
    // The button may be disabled, or be behind a second dialog, where a real click would wait for ever.
    await page.locator(ACCEPTS).evaluateAll((buttons) => buttons.at(-1)?.click());
    await skipWaiting();
    await page.keyboard.press('Escape');
    await skipWaiting();
  }
  if (!hasResponded) problems.push('no button does anything');
  return problems;
}
