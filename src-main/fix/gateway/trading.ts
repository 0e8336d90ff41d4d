import type { Command } from '../../../shared/market/commands.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import type { DurableDay } from '../../day/durable-day.ts';

/** The trading day, as the gateway uses it. A command's events are heard before `submit` returns. */
export interface Trading extends Pick<
  DurableDay,
  'day' | 'market' | 'tape' | 'ledger' | 'parents' | 'fault' | 'listen' | 'hasOrder'
> {
  submit(command: Command, sender: 'fix'): readonly MarketEvent[];
  requestCommit(): void;
  commit(): void;
}

export function isListed({ day }: Trading, symbol: string): boolean {
  return day.setup.symbols.some(({ name }) => name === symbol);
}
