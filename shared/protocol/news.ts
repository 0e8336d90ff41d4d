import type { Headline } from '../market/news.ts';
import { NO_PARAMS, topic } from './wire.ts';

export interface NewsState {
  /** The id of the day that they belong to. */
  readonly day: string;
  /** Those published up to the instant shown, the oldest first. A day with no crowd has none. */
  readonly headlines: readonly Headline[];
}

export const newsTopic = topic<NewsState>()('news', NO_PARAMS);
