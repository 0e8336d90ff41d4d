import type { RecordEntry } from '../../../shared/market/client-record.ts';
import type { Time } from '../../../shared/market/time.ts';
import { excerpt } from '../../../shared/wording/lines-error.ts';
import { RESTATEMENT, STATE } from '../../fix/codec/tags.ts';
import { venuesNamed } from '../../fix/codec/venues.ts';
import type { ScenarioBuilder } from '../builder.ts';
import type { Chain, LoggedRequest } from './chains.ts';
import type { Report } from './reports.ts';

/** An entry of the record, before it has its order and its time. */
type RecordedEvent = Omit<RecordEntry, 'id' | 'time'>;

const ASKED = { order: 'sent', amend: 'amend', cancel: 'cancel' } as const;
const STATES = new Map<string | undefined, RecordEntry['what']>([
  [STATE.New, 'accepted'],
  [STATE.Rejected, 'rejected'],
  [STATE.Canceled, 'cancelled'],
  [STATE.Replaced, 'amended'],
  [STATE.Expired, 'expired'],
  [STATE.DoneForDay, 'expired'],
]);

function termsOf(logged: LoggedRequest | undefined): Pick<RecordedEvent, 'quantity' | 'price'> {
  const command = logged?.command;
  return command?.type === 'amend' ? { quantity: command.quantity, price: command.price } : {};
}

function saidBy(report: Report, logged: LoggedRequest | undefined, filled: number): RecordedEvent | null {
  const { kind, execType, lastMarket, lastShares, lastPrice, reason } = report;
  const text = excerpt(report.text ?? '', 200).trim();
  if (kind === 'fill') {
    const quantity = lastShares ?? (report.filled ?? 0) - filled;
    const venue = lastMarket && (venuesNamed(lastMarket)[0] ?? excerpt(lastMarket, 30));
    const average = lastPrice === undefined && filled === 0 ? report.average : undefined;
    return quantity > 0 ? { what: 'fill', quantity, price: lastPrice, average, venue } : null;
  }
  if (kind === 'correction') return { what: 'corrected', text };
  if (kind === 'refusal' || (execType === STATE.Rejected && logged && logged.type !== 'order'))
    return { what: 'refused', text };
  if (kind !== 'change') return null;
  if (execType === STATE.Restated && logged?.type !== 'amend')
    return reason === RESTATEMENT.Repricing ? { what: 'amended', price: report.price, text } : null;
  const what = logged?.type === 'amend' ? 'amended' : STATES.get(execType);
  return what ? { what, text, ...termsOf(logged) } : null;
}

/** Writes down what the log says of one order, whatever the simulator makes of it. */
export function writeRecord({ request, requests, reports }: Chain, movedMs: number, builder: ScenarioBuilder): void {
  const [first] = requests;
  if (first?.type !== 'order') return;
  const id = request?.id ?? builder.idFor(first.name);
  // A ClOrdID that was turned away and used again belongs to the later order.
  if (first.problem && builder.hasOrder(id)) return;
  const write = (time: Time, said: RecordedEvent): void =>
    builder.record({ id, time, ...said, ...(movedMs !== 0 && { logged: Math.max(0, Math.floor(time) - movedMs) }) });
  for (const logged of requests) {
    const { time, type, name, rebuilt, turnedAway } = logged;
    const ref = name === id ? undefined : excerpt(name, 200);
    if (!rebuilt) write(time, { what: ASKED[type], ref, ...termsOf(logged) });
    if (turnedAway !== undefined) write(time, { what: type === 'order' ? 'rejected' : 'refused', text: turnedAway });
  }
  if (first.problem) write(first.time, { what: 'left-out', text: builder.say(first.problem) });
  const answered = new Map(requests.map((logged) => [logged.answer, logged]));
  let filled = 0;
  for (const report of reports) {
    const logged = answered.get(report);
    const said = saidBy(report, logged, filled);
    if (said?.what === 'fill') filled += said.quantity ?? 0;
    const ref = logged?.rebuilt && logged.name !== id ? excerpt(logged.name, 200) : undefined;
    if (said) write(report.time, { ...said, ref });
  }
}
