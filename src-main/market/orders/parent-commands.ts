import type { MarketEvent } from '../../../shared/market/events.ts';
import { ruleOfParent, type ParentCommand } from '../../../shared/market/parents.ts';
import type { Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import type { SymbolView } from '../symbol-view.ts';

/** The market passes over a parent's command, and only repeats it, so that it has its place among the day's events. */
export function echoOf(command: ParentCommand, view: SymbolView, time: Time): MarketEvent {
  const { id, symbol } = command;
  if (command.type === 'parent-change' && command.breach) {
    const { change: request, breach: reason } = command;
    return { type: 'refused', time, symbol, rule: reason.rule, id, request, reason };
  }
  const { nbbo, last, boardLot, spec } = view;
  const { closingAuction, moc } = view.traits(spec.listing);
  return {
    type: 'parent',
    time,
    symbol,
    rule: ruleOfParent(command),
    id,
    command,
    nbbo,
    last,
    boardLot,
    closingAuction: closingAuction ?? BELL.close,
    // `moc.periods`
    closeEntry: !moc ? BELL.close : spec.kind === 'etf' ? 0 : moc.freeze,
  };
}
