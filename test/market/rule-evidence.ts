import type { MarketEvent } from '../../shared/market/events.ts';

/** The rules that reports or the host apply, and not the market. */
export const REPORT_RULES = /^(maker|report|limit|finet)\.|^surveillance\.(?!odd-lot)/;

type Evidence = (event: MarketEvent, index: number, batch: readonly MarketEvent[]) => boolean;

/** No event bears these ids, so each is known by the facts that it leaves. */
export const SHOWN_BY_FACTS: Record<string, Evidence> = {
  'quote.last-sale': (event) => event.type === 'trade' && event.venue === 'intraspread' && !event.setsLastSale,
  'market.settle': (event, index, batch) =>
    event.rule === 'olob.trigger' && batch.slice(0, index).some(({ type }) => type === 'activated'),
  'dark.quote': (event) => {
    const nbbo = event.type === 'cancelled' && event.rule === 'sdl.immediate' ? event.facts?.nbbo : null;
    return Boolean(nbbo?.bid && nbbo.bid === nbbo.ask);
  },
  'dark.priority': (event) => event.type === 'trade' && event.precedence === 'smart-size',
  'cx2.book': (event) => event.type === 'trade' && event.venue === 'cx2',
  'omega.odd-feed': (event) => event.type === 'booked' && event.place === 'omega-odd' && event.shown > 0,
  'drk.improvement': (event) =>
    event.type === 'trade' && event.venue === 'alpha-drk' && [event.nbbo.bid, event.nbbo.ask].includes(event.price),
};
