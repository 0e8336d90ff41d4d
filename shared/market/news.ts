import type { Time } from './time.ts';

export const ISSUER_SUBJECTS = ['outlook', 'contract', 'rating', 'regulator', 'stake', 'operations'] as const;
export const MARKET_SUBJECTS = ['rates', 'jobs', 'commodities'] as const;
export type HeadlineSubject =
  (typeof ISSUER_SUBJECTS)[number] | (typeof MARKET_SUBJECTS)[number] | 'results' | 'overseas' | 'index';

/** A piece of fictional news. It appears at the instant at which it moves the price. */
export interface Headline {
  readonly time: Time;
  /** Null for news of the whole market. */
  readonly symbol: string | null;
  readonly subject: HeadlineSubject;
  readonly good: boolean;
}

/** A headline whose time is fixed beforehand. The seed still decides what it says. */
export interface Announcement {
  readonly time: Time;
  readonly symbol: string;
}
