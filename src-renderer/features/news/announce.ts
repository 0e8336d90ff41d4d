import { MINUTE_MS, type Time } from '../../../shared/market/time.ts';
import { newsTopic, type NewsState } from '../../../shared/protocol/news.ts';
import { headlineText } from '../../../shared/wording/headlines.ts';
import { notify } from '../../app/notices.ts';
import { store, watch } from '../../app/store.ts';
import { holdTopic, selectTopic } from '../../app/topics.ts';
import { selectClock, selectDay } from '../../services/day/day.ts';

/** For this long, a headline is still news. */
export const FRESH_MS: Time = 5 * MINUTE_MS;

/** Gives each headline a notice as the clock reaches it. Opening a day, a jump and a rewind bring none. */
export function announceHeadlines(): void {
  let told: NewsState | undefined;
  holdTopic(newsTopic, {});
  watch(selectTopic(newsTopic, {}), (news) => {
    const state = store.getState();
    const { time, jump, rewound } = selectClock(state);
    const known = told?.day === news?.day ? told?.headlines.length : undefined;
    if (!news || rewound) return;
    told = news;
    if (known === undefined || jump) return;
    for (const headline of news.headlines.slice(known)) {
      if (time - headline.time >= FRESH_MS) continue;
      const { en, fr } = headlineText(headline, selectDay(state).setup.symbols);
      const symbol = headline.symbol === null ? '' : ` (${headline.symbol})`;
      notify({ en: `News${symbol}: ${en}`, fr: `Nouvelle${symbol}\u00a0: ${fr}` });
    }
  });
}
