import { formatInstructions } from '../language/format.ts';
import type { Amended, Delayed, MarketEvent, PassedOver, Refused } from '../market/events.ts';
import type { OrderRequest } from '../market/orders.ts';
import type { Reason } from '../market/reasons.ts';
import type { Language } from './bilingual.ts';
import { endedSentence } from './ending.ts';
import { fillSentence } from './fill.ts';
import { newsSentence } from './market-news.ts';
import { parentSentence } from './parent.ts';
import { activatedSentence, bookedSentence, repricedSentence, routedSentence } from './placement.ts';
import { reasonClause } from './reason.ts';
import { capitalised, sentences, Voice } from './voice.ts';

/** What an order asks for: "buy 250 XYZ at 10.05 on Alpha". */
export function describeRequest(request: OrderRequest, v: Voice): string {
  const { kind, venue, price } = request;
  const words = formatInstructions(request.instructions);
  const priced = kind === 'regular' || kind === 'sdl' || kind === 'smart-limit';
  const bound = kind === 'dark' ? v.say('capped', 'plafond') : v.say('limited', 'limite');
  return sentences(
    request.type === 'cross' ? v.say('cross', 'application de') : v.deal(request.side),
    `${v.count(request.quantity)} ${request.symbol}`,
    priced ? v.at(price) : price !== null && v.say(`${bound} at ${v.price(price)}`, `(${bound} de ${v.price(price)})`),
    kind !== 'regular' && v.say(`as ${v.kind(kind)}`, `par ${v.kind(kind)}`),
    venue === 'smart'
      ? v.say('through the router', 'par le routeur')
      : v.say(`on ${v.venue(venue)}`, `sur ${v.venue(venue)}`),
    request.parent !== undefined && v.say(`for ${request.parent}`, `pour ${request.parent}`),
    words !== '' && `(${words})`,
  );
}

function requestName(request: Refused['request'] | Delayed['request'], v: Voice): string {
  if (request === 'amend') return v.say('The amendment', 'La modification');
  if (request === 'cancel') return v.say('The cancel', 'L’annulation');
  return request === 'order'
    ? v.say('The order', 'La saisie de l’ordre')
    : v.say(`"${request}"`, `La commande « ${request} »`);
}

function amendedSentence({ quantity, price, offset, stop, left, kept, rule }: Amended, v: Voice): string {
  const dark = rule === 'dark.round-robin';
  const priced = dark
    ? v.say(`with the ${offset ?? ''}% offset`, `avec le décalage de ${offset ?? ''} %`)
    : v.at(price);
  const cap =
    dark && price !== null ? v.say(` and a cap of ${v.price(price)}`, ` et un plafond de ${v.price(price)}`) : '';
  const lost = dark
    ? v.say('It grew, so it went to the back of the queue.', 'Il a grossi; il passe donc en fin de file.')
    : rule === 'amend.quantity'
      ? v.say('A part that grows loses its place in the queue.', 'Une part qui grossit perd son rang.')
      : v.say(
          'A new price or a larger size loses its place in the queue.',
          'Un nouveau prix ou une taille accrue lui fait perdre son rang.',
        );
  const oddOnly = kept.length === 1 && kept[0] === 'odd';
  return sentences(
    v.say(
      `Amended to ${v.shares(quantity)} ${priced}${cap}, with ${v.count(left)} left.`,
      `Ordre modifié : ${v.shares(quantity)} ${priced}${cap}, reste ${v.count(left)}.`,
    ),
    stop === undefined
      ? ''
      : v.say(`Its stop is now ${v.price(stop)}.`, `Son seuil est maintenant de ${v.price(stop)}.`),
    kept.length === 0
      ? lost
      : oddOnly
        ? v.say('Its odd part keeps its place.', 'Sa part irrégulière garde son rang.')
        : v.say('It keeps its place in the queue.', 'Il garde son rang.'),
  );
}

function passedOverSentence({ maq, other, id: incoming }: PassedOver, id: string | null, v: Voice): string {
  if (!maq) {
    const twin = id === incoming ? other : incoming;
    return v.say(
      `It did not trade with your Dark order ${twin}, which has the same self-trade key. Both stay.`,
      `Il ne s’est pas négocié avec votre ordre Dark ${twin}, qui porte la même clé d’autonégociation. Tous deux restent.`,
    );
  }
  const [offered, minimum] = [v.shares(maq.offered), v.count(maq.minimum)];
  return maq.of === id
    ? v.say(
        `It did not trade with a Dark order that could give only ${offered}, less than your minimum (MAQ) of ${minimum}.`,
        `Il ne s’est pas négocié avec un ordre Dark qui n’offrait que ${offered}, soit moins que votre minimum (MAQ) de ${minimum}.`,
      )
    : v.say(
        `It did not trade with a Dark order whose minimum (MAQ) is ${minimum}, since it could give only ${offered}.`,
        `Il ne s’est pas négocié avec un ordre Dark dont le minimum (MAQ) est de ${minimum}, n’offrant lui-même que ${offered}.`,
      );
}

/** Why an order was rejected or a request refused, as a sentence of its own. */
export function reasonSentence(reason: Reason, language: Language): string {
  return `${capitalised(reasonClause(reason, new Voice(language)))}.`;
}

/** An event in plain words with its real figures, as the order with this id sees it. */
export function sentenceFor(event: MarketEvent, id: string | null, language: Language): string {
  const v = new Voice(language);
  switch (event.type) {
    case 'accepted': {
      const [asked, nbbo] = [describeRequest(event.request, v), v.nbbo(event.nbbo)];
      return v.say(`Accepted: ${asked}. The NBBO was ${nbbo}.`, `Ordre accepté : ${asked}. Le NBBO était de ${nbbo}.`);
    }
    case 'rejected':
      return v.say(`Rejected: ${reasonClause(event.reason, v)}.`, `Ordre rejeté : ${reasonClause(event.reason, v)}.`);
    case 'refused': {
      const [name, clause] = [requestName(event.request, v), reasonClause(event.reason, v)];
      return v.say(
        `${name} was refused, and nothing changed: ${clause}.`,
        `${name} a été refusée, et rien n’a changé : ${clause}.`,
      );
    }
    case 'delayed': {
      const [name, venue, ms] = [
        requestName(event.request, v),
        v.venue(event.venue),
        v.count(event.arrives - event.time),
      ];
      return v.say(
        `${name} takes ${ms} ms to reach ${venue}, because of its order delay.`,
        `${name} met ${ms} ms à atteindre ${venue}, à cause de son délai.`,
      );
    }
    case 'arrived':
      return event.rule === 'delay.exempt'
        ? v.say(
            `As a large post-only order it skipped ${v.venue(event.venue)}’s delay.`,
            `Ordre passif de grande taille, il a échappé au délai sur ${v.venue(event.venue)}.`,
          )
        : v.say(
            `It reached ${v.venue(event.venue)}, with the NBBO now at ${v.nbbo(event.nbbo)}.`,
            `Il a atteint ${v.venue(event.venue)}, le NBBO étant alors de ${v.nbbo(event.nbbo)}.`,
          );
    case 'split':
      return v.say(
        `The board lot is ${v.count(event.boardLot)}, so it was split: ${v.count(event.board)} in board lots and an odd part of ${v.count(event.odd)}.`,
        `Le lot régulier est de ${v.count(event.boardLot)}; l’ordre a donc été scindé : ${v.count(event.board)} en lots réguliers et une part irrégulière de ${v.count(event.odd)}.`,
      );
    case 'held': {
      const until = {
        stop: v.say(
          'a board-lot trade there reaches its stop',
          'ce qu’une transaction en lots réguliers y atteigne son seuil',
        ),
        open: v.say(
          'the listing market publishes its opening price',
          'la publication du cours d’ouverture du marché d’inscription',
        ),
        close: v.say(
          'the listing market publishes its closing price',
          'la publication du cours de clôture du marché d’inscription',
        ),
        'next-day': v.say('the next business day', 'la séance du prochain jour ouvrable'),
      }[event.until];
      return v.say(
        `Held on ${v.venue(event.venue)}, out of the book, until ${until}.`,
        `Retenu sur ${v.venue(event.venue)}, hors du registre, jusqu’à ${until}.`,
      );
    }
    case 'refilled':
      return v.say(
        `Its display was used up. It now shows ${v.count(event.shown)} more at the back of its price, with ${v.count(event.reserve)} in reserve.`,
        `Son affichage était épuisé. Il affiche de nouveau ${v.count(event.shown)}, en fin de file, avec ${v.count(event.reserve)} en réserve.`,
      );
    case 'parent':
      return parentSentence(event, v);
    case 'activated':
      return activatedSentence(event, v);
    case 'booked':
      return bookedSentence(event, v);
    case 'repriced':
      return repricedSentence(event, v);
    case 'routed':
      return routedSentence(event, v);
    case 'trade':
      return fillSentence(event, id, v);
    case 'passed-over':
      return passedOverSentence(event, id, v);
    case 'amended':
      return amendedSentence(event, v);
    case 'cancelled':
    case 'expired':
      return endedSentence(event, v);
    default:
      return newsSentence(event, v);
  }
}
