/**
 * Plays the server of `apps/api.ts`. `received` lists what it has been sent. It refuses the name
 * "taken". After `hold()` it answers only once the function that `hold()` returns has been called.
 */
export async function serveRecords(page) {
  const received = [];
  let held;
  await page.route('/records', async (route) => {
    const record = route.request().postDataJSON();
    received.push(record);
    await held;
    const json = record.name === 'taken' ? { error: 'That name is taken.' } : { saved: record };
    await route.fulfill({ json });
  });
  function hold() {
    let release;
    held = new Promise((resolve) => {
      release = resolve;
    });
    return release;
  }
  return { received, hold };
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const press = (page, name) => button(page, name).click();

/** Presses OK, and does it again with the pointer and with Enter while the server has not answered. */
export async function pressOKThrice(page, server) {
  const release = server.hold();
  const request = page.waitForRequest('/records');
  await press(page, 'OK');
  await request;
  await button(page, 'OK').click({ force: true });
  await page.keyboard.press('Enter');
  release();
}
