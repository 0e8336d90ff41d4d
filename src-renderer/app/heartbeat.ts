import { z } from 'zod';
import { ping } from '../../shared/protocol/wire.ts';
import { ask, onHostMessage, selectConnection } from './connection.ts';
import { defineFlag } from './flag.ts';
import { definePreference } from './preferences.ts';
import { store } from './store.ts';

const TICK_MS = 500;

/** The seconds for which the host may leave a ping unanswered. */
const timeoutSeconds = definePreference('connection.patience', z.number().min(0.5), 2);
const unresponsive = defineFlag('unresponsive');

/** True while the socket is open and the host says nothing. It may only be busy, so nothing is dropped. */
export const selectUnresponsive = unresponsive.select;

/**
 * Pings the host when it goes quiet. The wait is counted in timer ticks, not by the clock, so that a page that was
 * itself throttled, busy or asleep does not report the host as unresponsive.
 */
export function startHeartbeat(): void {
  let quietTicks = 0;
  const reset = (): void => {
    quietTicks = 0;
    if (selectUnresponsive(store.getState())) unresponsive.set(false);
  };
  onHostMessage(reset);
  setInterval(() => {
    if (selectConnection(store.getState()) !== 'connected') return reset();
    // The first tick may come just after a message; only the second shows that the host is quiet.
    const waitedMs = (++quietTicks - 2) * TICK_MS;
    if (waitedMs === 0) ask(ping, {}).catch(() => undefined);
    else if (waitedMs >= timeoutSeconds.get() * 1_000 && !selectUnresponsive(store.getState())) unresponsive.set(true);
  }, TICK_MS);
}
