import type { ParentEvent } from '../market/events.ts';
import type { Bracket } from '../market/orders.ts';
import type { Decision, NewParent, ParentChange, ParentNote, WaitCause, WithdrawCause } from '../market/parents.ts';
import { reasonClause } from './reason.ts';
import { sentences, type Voice } from './voice.ts';

function bracketClause({ target, stopLoss }: Bracket, v: Voice): string[] {
  return [
    target && v.say(`a target of ${v.price(target)}`, `une cible de ${v.price(target)}`),
    stopLoss && v.say(`a stop at ${v.price(stopLoss)}`, `un seuil de ${v.price(stopLoss)}`),
  ].filter((each) => typeof each === 'string');
}

/** "buy 30,000 XYZ by TWAP until 11:00". */
export function describeParent(request: NewParent, v: Voice): string {
  const { side, quantity, symbol, price, strategy, rate = 0, exit } = request;
  const { until } = request.instructions;
  if (exit) {
    const terms = v.list(bracketClause(exit, v));
    return v.say(`a bracket on ${exit.of}, with ${terms}`, `un encadrement de ${exit.of}, avec ${terms}`);
  }
  const how =
    strategy === 'by-hand'
      ? v.say('by hand', 'à la main')
      : strategy === 'pov'
        ? v.say(`as ${rate}% of the volume`, `à ${rate} % du volume`)
        : `${v.say('by', 'par')} ${strategy === 'seek' ? 'Seek' : strategy.toUpperCase()}`;
  return sentences(
    `${v.deal(side)} ${v.count(quantity)} ${symbol} ${how}`,
    until !== undefined && v.say(`until ${v.time(until)}`, `jusqu’à ${v.time(until)}`),
    price !== null && v.say(`with a limit of ${v.price(price)}`, `avec une limite de ${v.price(price)}`),
  );
}

function changeSentence(command: ParentChange, v: Voice): string {
  const { change, quantity, price, until, rate } = command;
  if (change === 'cancel')
    return v.say('Cancelled. Its children are withdrawn.', 'Ordre annulé. Ses enfants sont retirés.');
  if (change === 'pause') return v.say('Paused.', 'Ordre mis en pause.');
  if (change === 'resume')
    return v.say('Resumed, from what is filled.', 'Ordre repris, à partir de ce qui est exécuté.');
  const terms = v.list(
    [
      quantity && v.say(`a total of ${v.shares(quantity)}`, `un total de ${v.shares(quantity)}`),
      price && v.say(`a limit of ${v.price(price)}`, `une limite de ${v.price(price)}`),
      until && v.say(`an end at ${v.time(until)}`, `une échéance à ${v.time(until)}`),
      rate && v.say(`${rate}% of the volume`, `${rate} % du volume`),
      ...bracketClause(command, v),
    ].filter((each) => typeof each === 'string'),
  );
  return v.say(`Amended to ${terms}.`, `Ordre modifié : ${terms}.`);
}

const WITHDRAWN: Readonly<Record<WithdrawCause, readonly [string, string]>> = {
  ahead: ['it was ahead of its schedule', 'il était en avance sur son calendrier'],
  room: ['it needed the shares for another child', 'il lui fallait ces actions pour un autre enfant'],
  halt: ['that venue was halted', 'ce marché était suspendu'],
  moved: ['the quote had moved away', 'le cours s’était éloigné'],
  paused: ['it was paused', 'il était en pause'],
  ended: ['the parent had ended', 'le parent avait pris fin'],
  amended: ['the amended terms no longer allowed it', 'les nouvelles conditions ne le permettaient plus'],
  stopped: ['the stop had been reached', 'le seuil avait été atteint'],
};

const WAITS: Readonly<Record<WaitCause, readonly [string, string]>> = {
  open: ['the listing market has not opened', 'le marché d’inscription n’a pas ouvert'],
  halt: ['no protected book is trading', 'aucun registre protégé ne négocie'],
  'no-quote': ['the other side has no quote to take', 'il n’y a aucun cours à prendre en face'],
  limit: ['the best quote is beyond its limit', 'le meilleur cours dépasse sa limite'],
  'no-dark': [
    'no dark book is open, and it has no limit to take lit quotes within',
    'aucun registre opaque n’est ouvert, et il n’a pas de limite pour prendre les cours affichés',
  ],
};

function sendSentence({ child, role, quantity, price, venue }: Decision & { what: 'send' }, v: Voice): string {
  const [shares, at, where] = [v.shares(quantity), v.at(price), v.venue(venue)];
  const worst = price === null ? at : v.say(`${at} or better`, `${at} ou mieux`);
  const text = {
    lit: v.say(`rest ${shares} ${at} on ${where}`, `inscrire ${shares} ${at} sur ${where}`),
    dark: v.say(`rest ${shares} at the midpoint in ${where}`, `inscrire ${shares} au milieu de l’écart dans ${where}`),
    take: v.say(`take ${shares} ${worst}, to catch up`, `prendre ${shares} ${worst}, pour rattraper le retard`),
    finish: v.say(`take the last ${shares} ${worst}, to finish`, `prendre le reste, ${shares} ${worst}, pour finir`),
    seek: v.say(`take ${shares} shown ${at}, within the limit`, `prendre ${shares} ${at}, dans la limite`),
    odd: v.say(`send the odd lot of ${shares} ${at}`, `envoyer le lot irrégulier de ${shares} ${at}`),
    close: v.say(
      `enter ${shares} in ${where}’s closing auction`,
      `porter ${shares} à l’enchère de clôture ${v.ofVenue(venue)}`,
    ),
    target: v.say(`rest ${shares} at the target, ${at}`, `inscrire ${shares} à la cible, ${at}`),
    stop: v.say(`close ${shares} at market`, `dénouer ${shares} au marché`),
  }[role];
  return v.say(`Sent ${child} to ${text}.`, `Envoi de ${child} pour ${text}.`);
}

function noteSentence({ decision, filled, due }: ParentNote, { nbbo }: ParentEvent, v: Voice): string {
  const quote = v.nbboWas(nbbo);
  const progress =
    due !== null &&
    v.say(
      `It had filled ${v.count(filled)}, with ${v.count(due)} due.`,
      `Quantité exécutée : ${v.count(filled)}, pour ${v.count(due)} au calendrier.`,
    );
  switch (decision.what) {
    case 'send':
      return sentences(sendSentence(decision, v), progress, quote);
    case 'follow':
      return v.say(
        `Moved ${decision.child} to ${v.price(decision.price)}, to follow the quote of ${v.nbbo(nbbo)}.`,
        `${decision.child} passe à ${v.price(decision.price)}, pour suivre le cours de ${v.nbbo(nbbo)}.`,
      );
    case 'withdraw': {
      const [shares, why] = [v.shares(decision.quantity), v.say(...WITHDRAWN[decision.cause])];
      return v.say(
        `Withdrew ${shares} of ${decision.child}: ${why}.`,
        `Retrait de ${shares} de ${decision.child} : ${why}.`,
      );
    }
    case 'wait': {
      const why = v.say(...WAITS[decision.cause]);
      return sentences(v.say(`It waits: ${why}.`, `Il attend : ${why}.`), decision.cause === 'limit' && quote);
    }
    case 'replan':
      return v.say(
        'Trading is under way. It works what is left in the time that is left.',
        'La négociation est en cours. Il travaille ce qui reste dans le temps qui reste.',
      );
    case 'stop':
      return v.say(
        `A trade at ${v.price(decision.print)} reached the stop.`,
        `Une transaction à ${v.price(decision.print)} a atteint le seuil.`,
      );
    case 'give-up':
      return v.say(
        `It paused itself, since its children kept being rejected: ${reasonClause(decision.reason, v)}.`,
        `Il s’est mis en pause, ses enfants étant sans cesse rejetés : ${reasonClause(decision.reason, v)}.`,
      );
    case 'expire':
      return v.say(
        `Its time ran out, with ${v.shares(filled)} filled.`,
        `Son temps est écoulé. Quantité exécutée : ${v.count(filled)}.`,
      );
  }
}

export function parentSentence(event: ParentEvent, v: Voice): string {
  const { command } = event;
  if (command.type === 'parent-change') return changeSentence(command, v);
  if (command.type === 'parent-note') return noteSentence(command, event, v);
  if (command.breach) {
    const clause = reasonClause(command.breach, v);
    return v.say(`Rejected: ${clause}.`, `Ordre rejeté : ${clause}.`);
  }
  const asked = describeParent(command, v);
  return v.say(`Accepted: ${asked}.`, `Ordre accepté : ${asked}.`);
}
