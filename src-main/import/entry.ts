import type { Expectation, FillExpectation } from '../../shared/language/expectations.ts';
import type { Command } from '../../shared/market/commands.ts';
import type { Time } from '../../shared/market/time.ts';

/** Puts one thing just after another. It is far smaller than what separates two rows or messages of one millisecond. */
export const EPSILON_MS = 1e-7;

/** One line of a scenario in the making. A time's fraction of a millisecond only decides the order. */
export interface Entry {
  readonly time: Time;
  readonly command?: Command;
  readonly expectation?: Expectation;
  /** A fill that the record implies but does not spell out: it gets a stand-in, and no expectation. */
  readonly implied?: FillExpectation;
  readonly comment: string;
}

export function fillIn({ expectation, implied }: Entry): FillExpectation | undefined {
  return expectation?.what === 'fill' ? expectation : implied;
}

/** The order that an entry is about, if it names one. */
export function idIn({ command, expectation, implied }: Entry): string | undefined {
  const item = command ?? expectation ?? implied;
  return item && 'id' in item ? item.id : undefined;
}
