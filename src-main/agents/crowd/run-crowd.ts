import type { Command } from '../../../shared/market/commands.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Market } from '../../market/market.ts';
import type { Crowd, Send } from './crowd.ts';

/** The command is null for the events of the clock. */
export type CrowdListener = (events: readonly MarketEvent[], command: Command | null) => void;

/** Runs a market and its crowd up to and including a time. The size of the steps makes no difference. */
export function runCrowd(market: Market, crowd: Crowd, until: Time, listener?: CrowdListener): void {
  const send: Send = (command) => {
    const events = market.submit(command);
    listener?.(events, command);
    return events;
  };
  do {
    const now = Math.max(market.time, Math.min(market.nextDue, crowd.nextDue, until));
    const events = market.advanceTo(now);
    if (events.length > 0) {
      listener?.(events, null);
      crowd.hear(events);
    }
    if (crowd.nextDue <= now) crowd.act(now, send);
  } while (market.time < until);
}
