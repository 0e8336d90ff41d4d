import { inBoardLots } from './schedule.ts';
import type { Turn } from './turn.ts';

export function workBracket(turn: Turn): void {
  const { parent } = turn;
  const { trigger, target, request } = parent;
  if (trigger === null) {
    for (const child of turn.children('target')) if (child.price !== target) turn.withdraw(child, 'amended');
    if (target !== null && turn.unsent > 0 && turn.litVenues().length > 0)
      turn.send('target', { quantity: turn.unsent, price: target, venue: 'smart', instructions: turn.routerWords() });
    return;
  }
  if (!parent.stopped) {
    turn.note({ what: 'stop', print: trigger });
    if (request.exit && parent.entryWorking) turn.cancel(request.exit.of);
  }
  for (const child of turn.children('target')) turn.withdraw(child, 'stopped');
  if (turn.unsent <= 0) return;
  if (turn.far === null) {
    turn.wait('no-quote');
    return;
  }
  const lots = inBoardLots(turn.unsent, parent);
  if (lots > 0) turn.take('stop', lots, null);
  if (turn.unsent > 0 && turn.unsent < parent.boardLot)
    turn.send('stop', { quantity: turn.unsent, price: null, venue: 'smart' });
}
