import { percentiles, withHostAndPage } from './desk-page.ts';

const WARM_UP = 20;
const BETWEEN_KEYS_MS = 100;
// Taken in turn, since the same key twice in quick succession counts as a repeat.
const ORDER_KEYS = ['Alt+b', 'Alt+o', 'Alt+t', 'Alt+h'];
const UNBOUND_KEY = 'F9';

/** Leaves in `window.painted` the time from the next key press until the frame that shows its effect is drawn. */
function watchNextKey(waitForOutcome) {
  const afterPaint = () =>
    new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })));
  window.painted = (async () => {
    const outcome = document.querySelector('[data-testid=outcome]');
    const shown =
      waitForOutcome &&
      new Promise((resolve) => {
        const observer = new MutationObserver(() => resolve(observer.disconnect()));
        observer.observe(outcome, { childList: true });
      });
    const pressed = await new Promise((resolve) => (window.onPress = resolve));
    await shown;
    await afterPaint();
    const accepted = outcome.firstElementChild.dataset.state === 'accepted';
    return { ms: performance.now() - pressed, accepted };
  })();
}

/**
 * From a hot key's press to its order's acknowledgement painted, commit included, on a normal day running at 1×. The
 * baseline is a key that does nothing, to the next paint.
 */
export function measureAcknowledgement({ orders = 300 } = {}) {
  return withHostAndPage(async (host, page) => {
    await host.start(['--seed', '1', '--day', 'normal', '--start', '09:35']);
    // Registered first, because the page stops a hot key from going further.
    await page.addInitScript(() => {
      addEventListener('keydown', ({ key, timeStamp }) => key !== 'Alt' && window.onPress?.(timeStamp), true);
    });
    await page.goto(host.url);
    await page.locator('[data-panel=level2] .rows-row').first().waitFor();

    const press = async (key) => {
      await page.waitForTimeout(BETWEEN_KEYS_MS);
      await page.evaluate(watchNextKey, key !== UNBOUND_KEY);
      await page.keyboard.press(key);
      return page.evaluate(() => window.painted);
    };
    const [sent, idle] = [[], []];
    for (let count = 0; count < WARM_UP + orders; count++) {
      const { ms, accepted } = await press(ORDER_KEYS[count % ORDER_KEYS.length]);
      if (!accepted) throw new Error(`An order was not accepted: ${await page.getByTestId('outcome').innerText()}`);
      if (count < WARM_UP) continue;
      sent.push(ms);
      idle.push((await press(UNBOUND_KEY)).ms);
    }
    return { acknowledgement: percentiles(sent), baseline: percentiles(idle) };
  });
}

if (import.meta.main) console.log(await measureAcknowledgement());
