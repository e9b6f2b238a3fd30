/** Real touches, through Chromium's input protocol. Each has its own time, so a drag's speed does not depend on the machine. */
export async function fingers(page) {
  const cdp = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  const send = (type, points, ms = 16) =>
    cdp.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      timestamp: (timestamp += ms / 1000),
    });
  let at;
  const finger = {
    down: (...points) => send('touchStart', (at = points), 1000),
    /** Moves each finger to its point, in steps of `ms`. */
    async move(points, ms = 200) {
      for (let step = 1; step <= 6; step++) {
        const between = points.map((to, index) =>
          to.map((end, axis) => at[index][axis] + ((end - at[index][axis]) * step) / 6),
        );
        await send('touchMove', between, ms);
      }
      at = points;
    },
    up: (ms = 200) => send('touchEnd', [], ms),
    async doubleTap(point) {
      for (const pause of [1000, 80]) {
        await send('touchStart', [point], pause);
        await send('touchEnd', [], 40);
      }
    },
    async drag(from, to, ms) {
      await finger.down(from);
      await finger.move([to], ms);
      await finger.up(ms);
    },
  };
  return finger;
}
