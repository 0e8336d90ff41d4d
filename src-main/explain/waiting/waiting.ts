import { isDisplayed } from '../../../shared/market/events.ts';
import { bookSideOf } from '../../../shared/market/orders.ts';
import type { SymbolHalt } from '../../../shared/market/quotes.ts';
import type { Standing } from '../../../shared/market/standing.ts';
import { BELL, exchangeOf, isListingMarket } from '../../../shared/market/venues.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import { haltSentence } from '../../../shared/wording/market-news.ts';
import { sentences, type Voice } from '../../../shared/wording/voice.ts';
import type { Market } from '../../market/market.ts';
import { isSpread, opposite } from '../../market/sides.ts';
import { brokenQuote, matchingReason, type SpecialMatching } from '../reasons.ts';
import { oddLotMatchingOn } from '../resting-order.ts';
import { delayedOpening, outlook, waitingAfterClose, waitingForAuction, waitingForClose } from './auctions.ts';
import { waitingInDrk, waitingInIntraSpread } from './dark.ts';
import { waitingInBook } from './lit.ts';
import { waitingForDealer, waitingOnOmegaOdd } from './odd-lots.ts';
import { onVenue, sleeping, yourShares, type WaitingPart } from './part.ts';

function waitingInHalt(at: WaitingPart, halt: SymbolHalt): Statement[] {
  const { view, part, v } = at;
  const indication = part.place === 'lit' && part.venue === view.spec.listing ? view.indication(part.venue) : null;
  const next = indication
    ? v.say('The order takes part in the reopening auction.', 'L’ordre participe à l’enchère de réouverture.')
    : part.place === 'moc'
      ? v.say(
          'If the halt lasts over the close, the order is cancelled.',
          'Si la suspension dure jusqu’à la clôture, l’ordre sera annulé.',
        )
      : v.say(
          'The order keeps its place, and cannot trade before the halt ends.',
          'L’ordre garde son rang, et ne peut se négocier avant la fin de la suspension.',
        );
  return [{ rule: halt.rule, text: sentences(onVenue(at), haltSentence(halt, v), next, outlook(at, indication)) }];
}

function waitingForMatch(at: WaitingPart, terms: SpecialMatching): Statement[] {
  const { view, part, side, v } = at;
  const { nbbo } = view;
  const { rule, text } = matchingReason(terms, v);
  const far = nbbo[opposite(side)];
  let state = v.say(`The NBBO is ${v.nbbo(nbbo)}.`, `Le NBBO est de ${v.nbbo(nbbo)}.`);
  if (view.phase(part.venue) !== 'continuous') {
    const phase = v.phase(part.venue, view.phase(part.venue));
    state = v.say(`${phase}, so it waits.`, `${phase}; l’ordre attend donc.`);
  } else if (terms !== 'peg') {
    if (view.dealer === null) state = v.say('This symbol has no dealer.', 'Ce symbole n’a pas de teneur.');
    else if (far !== null && nbbo[side] !== null && !isSpread(nbbo)) state = `${brokenQuote(nbbo, v)}.`;
  } else if (!isSpread(nbbo)) state = `${brokenQuote(nbbo, v)}.`;
  else if (part.price === null) state = sleeping(nbbo, v);
  return [{ rule, text: sentences(onVenue(at), text, state) }];
}

function held(at: WaitingPart): Statement[] {
  const { view, order, part, side, v } = at;
  const { kind } = order.request;
  const venue = v.venue(part.venue);
  const where = yourShares(at, `on ${venue}, held out of the book`, `sur ${venue}, hors du registre`);
  if (order.stop !== undefined) {
    const stop = v.price(order.stop);
    const text = v.say(
      `The order enters when a board lot trades on ${venue} at ${stop} or ${side === 'bid' ? 'higher' : 'lower'}. Quotes, earlier trades and trades on other venues do not count.`,
      `L’ordre entrera quand un lot régulier se négociera sur ${venue} à ${stop} ou ${side === 'bid' ? 'plus' : 'moins'}. Les cours affichés, les transactions antérieures et celles des autres marchés ne comptent pas.`,
    );
    return [{ rule: 'lit.stop', text: sentences(where, text) }];
  }
  const { listing } = view.spec;
  const market = v.venue(listing);
  if (kind === 'x-moc') {
    const time = v.time(view.traits(listing).closingAuction ?? BELL.close);
    return [
      {
        rule: 'xcross.print',
        text: sentences(
          where,
          v.say(
            `The cross prints at ${market}’s closing price, at ${time}.`,
            `L’application s’exécutera au cours de clôture sur ${market}, à ${time}.`,
          ),
        ),
      },
    ];
  }
  const indicative = view.indication(listing)?.price ?? null;
  const text = sentences(
    where,
    kind === 'olbo'
      ? v.say(
          `The OLBO becomes a limit order once ${market} opens: aggressive if the opening price reaches the opposite quote, and otherwise at the best price on its own side.`,
          `L’OLBO deviendra un ordre limité à l’ouverture sur ${market} : agressif si le cours d’ouverture atteint le cours opposé, sinon au meilleur cours de son côté.`,
        )
      : v.say(
          `The cross prints at ${market}’s opening price.`,
          `L’application s’exécutera au cours d’ouverture sur ${market}.`,
        ),
    indicative === null
      ? v.say(
          'As things stand it would open without a trade, which would cancel the order.',
          'En l’état, l’ouverture se ferait sans transaction, ce qui annulerait l’ordre.',
        )
      : v.say(`The indicative price is ${v.price(indicative)}.`, `Le prix indicatif est de ${v.price(indicative)}.`),
  );
  return [{ rule: kind === 'olbo' ? 'olbo.entry' : 'xcross.print', text }, ...delayedOpening(at, listing)];
}

function waitingOf(at: WaitingPart): Statement[] {
  const { market, view, part, v } = at;
  const venue = v.venue(part.venue);
  const phase = view.phase(part.venue);
  if (part.place === 'transit') {
    const time = v.time(part.arrives ?? 0);
    const text = yourShares(
      at,
      `in ${venue}’s order delay, and will reach the book at ${time}`,
      `la fin du délai sur ${venue}, à ${time}`,
    );
    const { delay } = view.traits(part.venue);
    return delay ? [{ rule: delay.rule, text }] : [];
  }
  if (part.place === 'overnight') {
    const text = yourShares(at, `for the next business day on ${venue}`, `le prochain jour ouvrable sur ${venue}`);
    return [{ rule: 'order.gtc', text }];
  }
  if (view.halt && phase === 'halted') return waitingInHalt(at, view.halt);
  const { moc } = view.traits(part.venue);
  if (moc && (phase === 'closed' || phase === 'extended')) return waitingAfterClose(at);
  const inClose = part.place === 'moc' || (phase === 'closing' && isDisplayed(part.place));
  if (moc && inClose && phase !== 'halted') return waitingForClose(at, moc);
  if (phase === 'halted') {
    const exchange = exchangeOf(part.venue);
    const halted = view.phase(exchange) === 'halted' ? v.venue(exchange) : venue;
    const text = v.say(
      `${halted} is halted: the order keeps its place, but cannot trade until an operator resumes it.`,
      `${halted} est suspendu : l’ordre garde son rang, mais ne peut se négocier avant qu’un opérateur relance le marché.`,
    );
    return [{ rule: 'session.halt', text: sentences(yourShares(at, `on ${venue}`, `sur ${venue}`), text) }];
  }
  switch (part.place) {
    case 'held':
      return held(at);
    case 'attached':
      return [
        {
          rule: 'olob.mixed',
          text: yourShares(
            at,
            'for the last board lot of the order to trade, and will then trade with the dealer at the same price',
            'que le dernier lot régulier de l’ordre se négocie; le teneur suivra alors au même prix',
          ),
        },
      ];
    case 'olob': {
      const matching = oddLotMatchingOn('dealer', market.setup.rules.switches);
      return matching ? waitingForMatch(at, matching) : waitingForDealer(at);
    }
    case 'tsx-odd':
      return waitingForMatch(at, 'tsx-odd');
    case 'midpoint':
      return waitingForMatch(at, 'peg');
    case 'omega-odd':
      return waitingOnOmegaOdd(at);
    case 'dark':
      return waitingInIntraSpread(at);
    case 'drk':
      return waitingInDrk(at);
    default: {
      const auction = part.place === 'moc' || (part.place === 'lit' && phase !== 'continuous');
      return auction && isListingMarket(part.venue) ? waitingForAuction(at, part.venue) : waitingInBook(at);
    }
  }
}

/** What each part of a working order waits for, and what would make it trade. */
export function waitingFor(market: Market, order: Standing, xray: boolean, v: Voice): Statement[] {
  const { request } = order;
  const view = market.view(request.symbol);
  const side = request.type === 'order' ? bookSideOf(request.side) : 'bid';
  return order.parts.flatMap((part) => waitingOf({ market, view, order, part, side, xray, v }));
}
