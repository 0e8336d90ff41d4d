import { MINUTE_MS, SECOND_MS, type Hours, type Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import { endOf, joinsClosingAuction, type Parent } from '../../../shared/parents/parent.ts';
import { busyness } from '../crowd/day-plan.ts';

/** The closing auction's usual share of a day's volume. */
const CLOSE_SHARE = 0.08;
const MOST_LEEWAY_MS = MINUTE_MS;
const MOST_FINISH_MS = 5 * SECOND_MS;

/** The usual volume from the open up to each minute of the session, in minutes of average trading. */
const USUAL_BY_MINUTE = [0];
for (let time = BELL.open, sum = 0; time < BELL.close; time += MINUTE_MS) USUAL_BY_MINUTE.push((sum += busyness(time)));

function usualVolumeBy(time: Time): number {
  const into = time % MINUTE_MS;
  return (USUAL_BY_MINUTE[(time - into - BELL.open) / MINUTE_MS] ?? 0) + (busyness(time) * into) / MINUTE_MS;
}

/** The part of the continuous session that its schedule covers. */
export function hoursOf(parent: Parent): Hours {
  const to = Math.max(BELL.open, Math.min(endOf(parent), BELL.close));
  return { from: Math.min(Math.max(parent.anchor.time, BELL.open), to), to };
}

/** From when a TWAP or VWAP takes whatever is left. */
export function finishOf(parent: Parent): Time {
  const { from, to } = hoursOf(parent);
  return to - Math.max(1, Math.min(MOST_FINISH_MS, Math.floor((to - from) / 10)));
}

export function inBoardLots(shares: number, { boardLot }: Parent): number {
  return Math.max(0, Math.floor(shares / boardLot) * boardLot);
}

/** What a VWAP keeps for the closing auction. */
export function sharesForClose(parent: Parent): number {
  if (!joinsClosingAuction(parent)) return 0;
  const day = usualVolumeBy(BELL.close);
  const auction = (day * CLOSE_SHARE) / (1 - CLOSE_SHARE);
  const before = day - usualVolumeBy(hoursOf(parent).from);
  return inBoardLots(((parent.wanted - parent.anchor.filled) * auction) / (auction + before), parent);
}

/** The shares that should be filled by a time; null with no schedule. One worked by hand is held to VWAP's. */
export function dueBy(parent: Parent, time: Time): number | null {
  const { strategy } = parent.request;
  const { anchor, wanted, rate } = parent;
  if (rate !== null) return Math.min(wanted, anchor.filled + Math.floor((anchor.followed * rate) / (100 - rate)));
  if (strategy !== 'twap' && strategy !== 'vwap' && !(strategy === 'by-hand' && parent.until !== null)) return null;
  if (time >= endOf(parent)) return wanted;
  const { from, to } = hoursOf(parent);
  const curve = (at: Time): number => (strategy === 'twap' ? at : usualVolumeBy(at));
  const done = time >= to ? 1 : time <= from ? 0 : (curve(time) - curve(from)) / (curve(to) - curve(from));
  return anchor.filled + Math.floor((wanted - anchor.filled - sharesForClose(parent)) * done);
}

/** How far a scheduled order may stray: it takes below `least`, and rests up to `most`. */
export interface Band {
  readonly least: number;
  readonly due: number;
  readonly most: number;
}

export function bandOf(parent: Parent, now: Time): Band {
  const { from, to } = hoursOf(parent);
  const { anchor, wanted, boardLot } = parent;
  const due = dueBy(parent, now) ?? 0;
  if (parent.rate !== null) {
    const since = due - anchor.filled;
    const leeway = Math.max(boardLot, since * Math.min(0.1, MOST_LEEWAY_MS / 2 / Math.max(1, now - from)));
    return {
      least: due === wanted ? due : due - leeway,
      due,
      most: since === 0 ? due : Math.min(wanted, due + leeway),
    };
  }
  const leeway = Math.ceil(Math.min(MOST_LEEWAY_MS, (to - from) / 12));
  // The room to fall behind closes as the end nears, so that little is left to take at once.
  const lag = Math.floor(Math.min(leeway, (to - now) / 2));
  const by = (time: Time): number => dueBy(parent, Math.min(time, to - 1)) ?? 0;
  const most = now + leeway >= to ? wanted - sharesForClose(parent) : by(now + leeway);
  return { least: by(now - lag), due, most };
}
