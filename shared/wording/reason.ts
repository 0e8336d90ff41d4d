import { tickAbove, tickBelow, type Price } from '../market/price.ts';
import type { Band } from '../market/quotes.ts';
import type { Reason, Unsupported } from '../market/reasons.ts';
import { breachClause } from './limit.ts';
import { parentReasonClause } from './parent-reason.ts';
import type { Voice } from './voice.ts';

function unsupported(detail: Unsupported, v: Voice): string {
  switch (detail.cause) {
    case 'kind':
      return detail.kind === 'regular'
        ? v.say(
            `${v.venue(detail.venue)} does not take this kind of order`,
            `${v.venue(detail.venue)} n’accepte pas ce type d’ordre`,
          )
        : v.say(
            `${v.kind(detail.kind)} cannot be sent to ${v.venue(detail.venue)}`,
            `${v.venue(detail.venue)} n’accepte pas ${v.kind(detail.kind)}`,
          );
    case 'word': {
      const taker = detail.kind === 'regular' ? v.venue(detail.venue) : v.kind(detail.kind);
      return v.say(
        `${taker} does not take the instruction "${detail.word}"`,
        `${taker} n’accepte pas l’instruction « ${detail.word} »`,
      );
    }
    case 'pair':
      return v.say(
        `"${detail.word}" cannot be combined with "${detail.other}"`,
        `« ${detail.word} » ne se combine pas avec « ${detail.other} »`,
      );
    case 'odd-lot':
      return v.say(
        `an odd lot on ${v.venue(detail.venue)} does not take the instruction "${detail.word}"`,
        `un lot irrégulier sur ${v.venue(detail.venue)} n’accepte pas l’instruction « ${detail.word} »`,
      );
    case 'needs-price':
      return v.say(`"${detail.word}" needs a limit price`, `« ${detail.word} » exige un prix limite`);
    case 'takes-no-price':
      return v.say(
        `"${detail.word}" takes the auction’s price, and none of its own`,
        `« ${detail.word} » prend le prix de l’enchère et n’en accepte pas d’autre`,
      );
    case 'show-lots':
      return v.say(
        `an iceberg shows whole board lots of ${v.count(detail.boardLot)}, and ${v.count(detail.show)} is not that`,
        `un iceberg affiche des lots réguliers entiers de ${v.count(detail.boardLot)}, ce que ${v.count(detail.show)} n’est pas`,
      );
    case 'not-listed':
      return v.say(
        `the symbol is listed on Alpha, and does not trade on ${v.venue(detail.venue)}`,
        `le symbole est inscrit à Alpha et ne se négocie pas sur ${v.venue(detail.venue)}`,
      );
    case 'not-listing-market':
      return v.say(
        `only the listing market takes MOC orders, and ${v.venue(detail.venue)} does not list this symbol`,
        `seul le marché d’inscription accepte les ordres MOC, et ce symbole n’est pas inscrit à ${v.venue(detail.venue)}`,
      );
    case 'post-venue':
      return v.say(
        `the router cannot rest an order on ${v.venue(detail.venue)}`,
        `le routeur ne peut pas inscrire un ordre sur ${v.venue(detail.venue)}`,
      );
    case 'amend-stop':
      return v.say(
        'only a stop that has yet to trigger can be given a new stop price',
        'seul un ordre stop non déclenché peut recevoir un nouveau seuil',
      );
    case 'amend-cross':
      return v.say('a cross can be cancelled, but not amended', 'une application peut être annulée, mais pas modifiée');
  }
}

function hours({ venue, phase, what, hours, until }: Extract<Reason, { rule: 'session.hours' }>, v: Voice): string {
  if (until !== undefined)
    return v.say(
      `its time limit of ${v.time(until)} has already passed`,
      `son échéance de ${v.time(until)} est déjà passée`,
    );
  const state = v.phase(venue, phase);
  if (phase === 'delayed' && what === null)
    return v.say(`${state}, and does not take this order meanwhile`, `${state} et n’accepte pas cet ordre entre-temps`);
  if (hours === null || phase === 'halted') return state;
  const [from, to] = [v.time(hours.from), v.time(hours.to)];
  if (what === null)
    return v.say(
      `${state}; it takes this order from ${from} until ${to}`,
      `${state}; il accepte cet ordre de ${from} à ${to}`,
    );
  const word = what.toUpperCase();
  return v.say(
    `${word} is taken only from ${from} until ${to}, and ${state}`,
    `${word} n’est accepté que de ${from} à ${to}, et ${state}`,
  );
}

function mocPeriod(reason: Extract<Reason, { rule: 'moc.periods' }>, v: Voice): string {
  if (reason.cause === 'etf')
    return v.say('an ETF takes no MOC or LOC order', 'un FNB n’accepte aucun ordre MOC ou LOC');
  const from = v.time(reason.from);
  return {
    cancel: v.say(
      `a closing order cannot be cancelled from ${from}`,
      `un ordre de clôture ne s’annule plus dès ${from}`,
    ),
    amend: v.say(
      `from ${from} the only amendment of a closing order is a more aggressive LOC price`,
      `dès ${from}, la seule modification d’un ordre de clôture est un prix LOC plus agressif`,
    ),
    frozen: v.say(
      `a closing order cannot be amended from ${from}`,
      `un ordre de clôture ne se modifie plus dès ${from}`,
    ),
    market: v.say(
      `from ${from} a closing order needs a limit: LOC is taken, and MOC is not`,
      `dès ${from}, un ordre de clôture exige une limite : LOC est accepté, mais pas MOC`,
    ),
  }[reason.cause];
}

export function thresholdClause({ price, band }: { price: Price; band: Band }, v: Voice): string {
  return v.say(
    `a trade at ${v.price(price)} would lie outside the marketplace threshold, which allowed ${v.price(band.low)} to ${v.price(band.high)} around the last sale`,
    `une transaction à ${v.price(price)} serait hors du seuil des marchés, qui permettait de ${v.price(band.low)} à ${v.price(band.high)} autour du dernier cours`,
  );
}

/** Why an order was rejected or a request refused, as a clause. */
export function reasonClause(reason: Reason, v: Voice): string {
  switch (reason.rule) {
    case 'profile.off':
      if (reason.withdrawn)
        return v.say(
          `its venue no longer offers it under the switch "${reason.needs}", which is on in this day’s rules (${reason.profile}). Profiles that have it: ${v.list(reason.profiles)}`,
          `son marché ne l’offre plus avec l’option « ${reason.needs} », activée dans les règles du jour (${reason.profile}). Profils qui l’offrent : ${v.list(reason.profiles)}`,
        );
      return v.say(
        `it needs the switch "${reason.needs}", which is off in this day’s rules (${reason.profile}). Profiles that have it: ${v.list(reason.profiles)}`,
        `il faut l’option « ${reason.needs} », désactivée dans les règles du jour (${reason.profile}). Profils qui l’offrent : ${v.list(reason.profiles)}`,
      );
    case 'session.hours':
      return hours(reason, v);
    case 'price.tick': {
      const nearest = v.list(
        [tickBelow(reason.price), tickAbove(reason.price)].filter((price) => price > 0).map((price) => v.price(price)),
      );
      return v.say(
        `the ${reason.field} ${v.price(reason.price)} is not a multiple of the tick, ${v.price(reason.tick)}. Nearest valid: ${nearest}`,
        `le ${reason.field === 'stop' ? 'seuil' : 'prix'} ${v.price(reason.price)} n’est pas un multiple de l’échelon, ${v.price(reason.tick)}. Prix valides voisins : ${nearest}`,
      );
    }
    case 'order.unsupported':
      return unsupported(reason, v);
    case 'order.not-simulated':
      return v.say(
        `"${reason.word}" is not simulated, because no notice says how it trades`,
        `« ${reason.word} » n’est pas simulé, car aucun avis ne dit comment il se négocie`,
      );
    case 'olob.no-dealer':
      return v.say(
        `${v.count(reason.quantity)} is not whole board lots of ${v.count(reason.boardLot)}, and this symbol has no odd-lot dealer on Alpha`,
        `${v.count(reason.quantity)} ne fait pas des lots réguliers entiers de ${v.count(reason.boardLot)}, et ce symbole n’a pas de teneur de lots irréguliers sur Alpha`,
      );
    case 'lot.board-only':
      return v.say(
        `only whole board lots of ${v.count(reason.boardLot)} are taken here, and ${v.count(reason.quantity)} leaves ${v.count(reason.quantity % reason.boardLot)} over`,
        `seuls les lots réguliers entiers de ${v.count(reason.boardLot)} sont acceptés ici, et ${v.count(reason.quantity)} laisse un reste de ${v.count(reason.quantity % reason.boardLot)}`,
      );
    case 'surveillance.odd-lot': {
      const who = v.trader(reason);
      return v.say(`an operator has barred ${who} from odd lots`, `un opérateur a exclu ${who} des lots irréguliers`);
    }
    case 'sdl.retail-only':
      return v.say('only a retail account may send an SDL order', 'seul un compte de détail peut envoyer un ordre SDL');
    case 'dark.comp':
      return v.say(
        'a Dark order that trades with other Dark orders needs the 50% offset',
        'un ordre Dark qui se négocie avec d’autres ordres Dark exige le décalage de 50 %',
      );
    case 'limit.size':
    case 'limit.position':
    case 'limit.loss':
      return breachClause(reason, v);
    case 'parent.entry':
    case 'parent.control':
    case 'parent.slice':
    case 'parent.size':
    case 'bracket.exit':
      return parentReasonClause(reason, v);
    case 'order.gtc':
      return v.say(
        'the order is held for the next business day, and until then can only be cancelled',
        'l’ordre est retenu pour le prochain jour ouvrable et, d’ici là, ne peut qu’être annulé',
      );
    case 'order.done':
      return v.say('the order is finished or unknown', 'l’ordre est terminé ou inconnu');
    case 'extended.price':
      return v.say(
        `${v.venue(reason.venue ?? 'alpha')}’s extended session takes only plain limit orders at the closing price, ${v.price(reason.closingPrice)}`,
        `la séance prolongée sur ${v.venue(reason.venue ?? 'alpha')} n’accepte que de simples ordres limités au cours de clôture, ${v.price(reason.closingPrice)}`,
      );
    case 'amend.quantity':
      return v.say(
        `the new total of ${v.count(reason.quantity)} must exceed the ${v.count(reason.filled)} already filled`,
        `le nouveau total de ${v.count(reason.quantity)} doit dépasser la quantité déjà exécutée, ${v.count(reason.filled)}`,
      );
    case 'lit.post-only':
      return v.say(
        `it is post-only, and would have traded ${v.at(reason.against)} on its own book`,
        `l’ordre est passif seulement et se serait négocié ${v.at(reason.against)} dans son propre registre`,
      );
    case 'lit.cross':
      return v.say(
        `${v.price(reason.price)} is not within the NBBO of ${v.nbbo(reason.nbbo)}`,
        `${v.price(reason.price)} n’est pas dans le NBBO de ${v.nbbo(reason.nbbo)}`,
      );
    case 'xcross.client':
      return v.say(
        `a small cross against a client must improve the client’s price, which it cannot do ${v.at(reason.price)} with the NBBO at ${v.nbbo(reason.nbbo)}`,
        `une petite application face à un client doit améliorer le prix du client, ce qui est impossible ${v.at(reason.price)} avec un NBBO de ${v.nbbo(reason.nbbo)}`,
      );
    case 'moc.periods':
      return mocPeriod(reason, v);
    case 'moc.extension': {
      const { imbalanceSide, until } = reason;
      const side = imbalanceSide && ` ${v.toDeal(imbalanceSide === 'bid' ? 'ask' : 'bid')}`;
      return v.say(
        `TSX’s close is extended until ${v.time(until)}, and meanwhile it takes nothing but new LOC orders${side ?? ''}`,
        `la clôture de TSX est prolongée jusqu’à ${v.time(until)}, et d’ici là il n’accepte que de nouveaux ordres LOC${side ?? ''}`,
      );
    }
    case 'tsx.long-life':
      return v.say(
        `a long-life order cannot be amended or cancelled in its first second, which ends at ${v.time(reason.until)}`,
        `un ordre de longue durée ne se modifie ni ne s’annule pendant sa première seconde, qui finit à ${v.time(reason.until)}`,
      );
    case 'tsx.mgf':
      return v.say(
        'only a retail account may ask for the minimum guaranteed fill (MGF)',
        'seul un compte de détail peut demander l’exécution minimale garantie (MGF)',
      );
    case 'control.threshold':
      return thresholdClause(reason, v);
    case 'order.markers':
      return v.say(
        'an order that is short-marking exempt (SME) cannot also be marked short',
        'un ordre dispensé de la mention à découvert (SME) ne peut pas aussi porter cette mention',
      );
    case 'halt.regulatory':
      return reason.halted
        ? v.say(
            'the symbol is halted on every venue, and only "resume all" ends that',
            'le symbole est suspendu sur tous les marchés, et seul « resume all » y met fin',
          )
        : v.say(
            'the symbol is under no regulatory halt',
            'le symbole ne fait l’objet d’aucune suspension réglementaire',
          );
    case 'session.halt':
    case 'open.delayed':
      return v.phase(reason.venue, reason.phase);
  }
}
