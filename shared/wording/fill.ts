import type { Party, Trade } from '../market/events.ts';
import { bookSideOf } from '../market/orders.ts';
import { ANONYMOUS_BROKER } from '../market/setup.ts';
import { sentences, type Voice } from './voice.ts';

export function counterparty(party: Party, v: Voice): string {
  if (party.id === null) return v.say('the odd-lot dealer', 'le teneur de lots irréguliers');
  return v.broker(party.anonymous ? ANONYMOUS_BROKER : party.broker);
}

export function makerOf(trade: Trade): Party {
  return trade.taker === 'buyer' ? trade.seller : trade.buyer;
}

export function takerOf(trade: Trade): Party {
  return trade.taker === 'buyer' ? trade.buyer : trade.seller;
}

function darkPriceSentence(trade: Trade, v: Voice): string {
  const { darkPricing } = trade;
  const nbbo = v.nbbo(trade.nbbo);
  const best = v.best(bookSideOf(makerOf(trade).side));
  if (darkPricing?.capped)
    return v.say(
      `That is the Dark order’s cap, which still improved on the NBBO of ${nbbo}.`,
      `C’est le plafond de l’ordre Dark, qui améliorait encore le NBBO de ${nbbo}.`,
    );
  return sentences(
    darkPricing?.offset === 10
      ? v.say(
          `That is ${best} improved by 10% of the spread, at most a tick, with the NBBO at ${nbbo}.`,
          `C’est ${best} amélioré de 10 % de l’écart, d’au plus un échelon, avec un NBBO de ${nbbo}.`,
        )
      : v.say(`That is the midpoint of the NBBO, ${nbbo}.`, `C’est le point milieu du NBBO, ${nbbo}.`),
    darkPricing?.rounded &&
      v.say(
        'It was rounded to three decimals in favour of the incoming order.',
        'Il a été arrondi à trois décimales en faveur de l’ordre entrant.',
      ),
  );
}

/** How the price was worked out. */
function priceSentence(trade: Trade, own: Party, v: Voice): string {
  const nbbo = v.nbbo(trade.nbbo);
  const resting = own === makerOf(trade);
  if (trade.darkPricing) return darkPriceSentence(trade, v);
  const afterAuction = v.say(
    'Odd lots sit out the auction, and then trade at its price.',
    'Les lots irréguliers restent hors de l’enchère, puis se négocient à son prix.',
  );
  switch (trade.rule) {
    case 'tsx.odd-lot':
      return makerOf(trade).id === null
        ? v.say(
            `TSX’s dealer fills an odd lot at ${v.best(bookSideOf(makerOf(trade).side))}; the NBBO was ${nbbo}.`,
            `Le teneur de TSX exécute un lot irrégulier selon ${v.best(bookSideOf(makerOf(trade).side))}; le NBBO était de ${nbbo}.`,
          )
        : v.say(
            `Two odd lots of the same size meet on TSX at the resting one’s price, within the NBBO of ${nbbo}.`,
            `Deux lots irréguliers de même taille se rencontrent sur TSX au prix de celui qui attendait, dans le NBBO de ${nbbo}.`,
          );
    case 'olob.quote':
      return v.say(
        `The dealer trades at the better of Alpha’s own quote and the NBBO, which was ${nbbo}.`,
        `Le prix du teneur est le meilleur des cours d’Alpha et du NBBO, qui était de ${nbbo}.`,
      );
    case 'tsx.mgf':
      return v.say(
        'That is the minimum guaranteed fill: the dealer gave what the book lacked at TSX’s best price.',
        'C’est l’exécution minimale garantie : le teneur a fourni ce qui manquait au registre, au meilleur cours de TSX.',
      );
    case 'lit.midpoint':
      return v.say(
        `The resting order was a hidden midpoint peg, so that is the midpoint of the NBBO, ${nbbo}.`,
        `L’ordre en attente était indexé au milieu et caché; c’est donc le point milieu du NBBO, ${nbbo}.`,
      );
    case 'tsx.opening':
    case 'moc.close':
    case 'auction.allocation':
      if (trade.mark === 'odd') return afterAuction;
      if (trade.mark === null)
        return v.say(
          'The opening left an iceberg that reached the resting order, so the two traded at that order’s price.',
          'L’ouverture a laissé un iceberg qui atteignait l’ordre en attente; les deux se sont donc négociés au prix de celui-ci.',
        );
      return trade.mark === 'open'
        ? v.say(
            'That is the opening auction’s one price for everyone.',
            'C’est le prix unique de l’enchère d’ouverture.',
          )
        : v.say(
            'That is the closing auction’s one price for everyone.',
            'C’est le prix unique de l’enchère de clôture.',
          );
    case 'olob.incoming':
    case 'olob.trigger': {
      const best = v.best(bookSideOf(makerOf(trade).side));
      return sentences(
        trade.rule === 'olob.trigger' &&
          v.say(
            'A last-sale trade or a board-lot order on Alpha triggered a check of the odd-lot book.',
            'Une transaction fixant le dernier cours ou un ordre en lots réguliers sur Alpha a déclenché la vérification des lots irréguliers.',
          ),
        v.say(
          `The dealer trades at ${best}; the NBBO was ${nbbo}.`,
          `Le prix du teneur est ${best}; le NBBO était de ${nbbo}.`,
        ),
      );
    }
    case 'olob.mixed':
      return v.say(
        'The odd part follows the order’s last board lot, at that lot’s price.',
        'La part irrégulière suit le dernier lot régulier de l’ordre, au prix de celui-ci.',
      );
    case 'olob.open':
    case 'olob.close':
      return afterAuction;
    case 'tsx.extended':
    case 'extended.price':
      return v.say(
        'The extended session trades only at the closing price.',
        'La séance prolongée ne négocie qu’au cours de clôture.',
      );
    case 'omega.odd-book':
      return v.say(
        'Omega’s odd lots meet each other at the resting order’s price, whatever the NBBO.',
        'Les lots irréguliers d’Omega se rencontrent au prix de l’ordre en attente, quel que soit le NBBO.',
      );
    case 'drk.smart-peg':
      return v.say(
        `With the signal off, the Smart Peg left its quote by just as much as the incoming order needed; the NBBO was ${nbbo}.`,
        `Signal éteint, le Smart Peg s’est écarté de son cours juste assez pour l’ordre entrant; le NBBO était de ${nbbo}.`,
      );
    case 'drk.priority':
      return v.say(
        `That is the resting order’s booked price with the NBBO at ${nbbo}.`,
        `C’est le prix inscrit de l’ordre en attente avec un NBBO de ${nbbo}.`,
      );
    case 'protect.dao':
      return v.say(
        `The incoming order was a directed action order, so it was not held to the NBBO of ${nbbo}.`,
        `L’ordre entrant était à traitement imposé; il n’était donc pas tenu au NBBO de ${nbbo}.`,
      );
    case 'lit.iceberg':
      return v.say(
        'It came from an iceberg’s reserve, after all displayed volume at that price.',
        'Le volume venait de la réserve d’un iceberg, après tout le volume affiché à ce prix.',
      );
    default:
      return resting
        ? v.say(
            'Your order was resting, so its price was used.',
            'Votre ordre était en attente; c’est donc son prix qui a servi.',
          )
        : v.say('That is the resting order’s price.', 'C’est le prix de l’ordre en attente.');
  }
}

function precedenceSentence(trade: Trade, v: Voice): string | null {
  if (trade.precedence === 'broker')
    return v.say(
      'The two orders had the same broker, which comes before time.',
      'Les deux ordres avaient le même courtier, ce qui prime l’ancienneté.',
    );
  if (trade.precedence === 'long-life')
    return v.say(
      'The resting order was long-life, which comes before time.',
      'L’ordre en attente était de longue durée, ce qui prime l’ancienneté.',
    );
  if (trade.precedence !== 'smart-size') return null;
  return v.say(
    'The Dark order went ahead of earlier ones because it could fill the incoming order whole.',
    'L’ordre Dark a devancé des ordres plus anciens parce qu’il pouvait combler l’ordre entrant.',
  );
}

function crossSentence(trade: Trade, v: Voice): string {
  const terms = `${v.shares(trade.quantity)} ${v.at(trade.price)}`;
  const nbbo = v.nbbo(trade.nbbo);
  const stories: Partial<Record<Trade['rule'], string>> = {
    'xcross.print': v.say(
      'That is the listing market’s auction price.',
      'C’est le prix de l’enchère du marché d’inscription.',
    ),
    'xcross.client': v.say(
      `It is a small cross against a client, who gets the better of the auction price and an improvement on the NBBO of ${nbbo}.`,
      `C’est une petite application face à un client, qui obtient le meilleur du prix de l’enchère et d’une amélioration du NBBO de ${nbbo}.`,
    ),
  };
  return sentences(
    v.say(`Crossed ${terms} on ${v.venue(trade.venue)}.`, `Application de ${terms} sur ${v.venue(trade.venue)}.`),
    stories[trade.rule] ?? v.say(`That is within the NBBO of ${nbbo}.`, `Ce prix est dans le NBBO de ${nbbo}.`),
  );
}

/** A trade from the side of the order with this id; from the dealer's side if it is neither party. */
export function fillSentence(trade: Trade, id: string | null, v: Voice): string {
  if (trade.mark === 'cross') return crossSentence(trade, v);
  const sells = trade.seller.id === id || (trade.buyer.id !== id && trade.seller.id === null);
  const [own, other] = sells ? [trade.seller, trade.buyer] : [trade.buyer, trade.seller];
  const terms = `${v.dealt(own.side)} ${v.shares(trade.quantity)} ${v.at(trade.price)}`;
  return sentences(
    v.say(
      `${terms} on ${v.venue(trade.venue)} ${sells ? 'to' : 'from'} ${counterparty(other, v)}.`,
      `${terms} sur ${v.venue(trade.venue)} avec ${counterparty(other, v)}.`,
    ),
    priceSentence(trade, own, v),
    precedenceSentence(trade, v),
    trade.suppressed &&
      v.say(
        'Both orders had the same self-trade key, so the trade was kept off the tape and set no last sale.',
        'Les deux ordres portaient la même clé d’autonégociation; la transaction n’a donc ni paru sur le ruban ni fixé le dernier cours.',
      ),
    own.left > 0 && v.say(`${v.count(own.left)} left.`, `Reste : ${v.count(own.left)}.`),
  );
}
