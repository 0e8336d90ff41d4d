import type { Expectation, FillExpectation } from '../../shared/language/expectations.ts';
import type { Command } from '../../shared/market/commands.ts';
import type { Time } from '../../shared/market/time.ts';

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
