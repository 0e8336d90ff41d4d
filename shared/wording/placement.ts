import type { Activated, Booked, Repriced, Routed } from '../market/events.ts';
import { capitalised, sentences, type Voice } from './voice.ts';

function queueSentence(ahead: number, v: Voice): string {
  return ahead === 0
    ? v.say('Nothing is ahead of it at that price.', 'Rien ne le précède à ce prix.')
    : v.say(`Ahead of it at that price: ${v.shares(ahead)}.`, `Devant lui à ce prix : ${v.shares(ahead)}.`);
}

function litBooking(event: Booked, v: Voice): string {
  const terms = `${v.shares(event.quantity)} ${v.at(event.price)}`;
  const venue = v.venue(event.venue);
  if (event.rule === 'auction.entry') {
    return v.say(
      `Queued ${terms} for ${venue}’s opening auction. Nothing trades there before it.`,
      `Mise en file de ${terms} pour l’enchère d’ouverture sur ${venue}. Rien ne s’y négocie avant.`,
    );
  }
  const notes: Partial<Record<Booked['rule'], string>> = {
    'protect.dao': v.say(
      'As a directed action order it may lock or cross another venue’s quote, and it does.',
      'Comme ordre à traitement imposé, il peut figer ou croiser le cours d’un autre marché, ce qu’il fait.',
    ),
    'lit.anonymous': v.say(
      'It shows as broker 001, and gets no broker preference.',
      'Il paraît sous le courtier 001, sans préférence du courtier.',
    ),
    'omega.priority': v.say(
      'It is not marked attributed, so it shows as broker 001, and gets no broker preference.',
      'N’étant pas marqué comme attribué, il paraît sous le courtier 001, sans préférence du courtier.',
    ),
    'tsx.long-life': v.say(
      'As a long-life order it goes before ordinary ones at its price, and cannot be changed in its first second.',
      'Ordre de longue durée, il passe avant les ordres ordinaires à son prix et ne peut pas changer pendant sa première seconde.',
    ),
    'olbo.priority': v.say(
      'Its time priority starts now, not when it was entered.',
      'Sa priorité temporelle commence maintenant, et non à sa saisie.',
    ),
    'smart-limit.off': v.say(
      'It will step back if the Quote Decay Signal comes on.',
      'Il reculera si le signal d’érosion des cours s’allume.',
    ),
  };
  return sentences(
    v.say(`Booked ${terms} on ${venue}.`, `Inscription de ${terms} sur ${venue}.`),
    event.shown < event.quantity &&
      v.say(
        `${v.count(event.shown)} show, and the rest is in reserve.`,
        `L’affichage est de ${v.count(event.shown)}, et le reste est en réserve.`,
      ),
    queueSentence(event.ahead, v),
    notes[event.rule],
  );
}

export function bookedSentence(event: Booked, v: Voice): string {
  const shares = v.shares(event.quantity);
  const terms = `${shares} ${v.at(event.price)}`;
  const venue = v.venue(event.venue);
  const nbbo = v.nbbo(event.nbbo);
  switch (event.place) {
    case 'lit':
    case 'extended':
      return litBooking(event, v);
    case 'omega-odd':
      return sentences(
        v.say(
          `Booked ${terms} in Omega’s odd-lot book, which shows on Level 2 but not in Level 1.`,
          `Inscription de ${terms} au registre des lots irréguliers d’Omega, visible au niveau 2 mais pas au niveau 1.`,
        ),
        queueSentence(event.ahead, v),
      );
    case 'tsx-odd':
      return v.say(
        `Booked ${terms} among TSX’s odd lots, which show on Level 2 but not in Level 1. While TSX trades, it can meet the dealer at the NBBO, now ${nbbo}, or an odd lot of the same size.`,
        `Inscription de ${terms} parmi les lots irréguliers de TSX, visibles au niveau 2 mais pas au niveau 1. Quand TSX négocie, l’ordre peut rencontrer le teneur au NBBO, actuellement de ${nbbo}, ou un lot irrégulier de même taille.`,
      );
    case 'olob':
      return sentences(
        v.say(
          `Booked ${terms} in Alpha’s hidden odd-lot book.`,
          `Inscription de ${terms} au registre caché des lots irréguliers d’Alpha.`,
        ),
        event.rule === 'olob.open'
          ? v.say(
              'Odd lots wait there until the opening auction is over.',
              'Les lots irréguliers y attendent la fin de l’enchère d’ouverture.',
            )
          : v.say(
              `The dealer could not fill it with the NBBO at ${nbbo}.`,
              `Le teneur ne pouvait pas l’exécuter avec un NBBO de ${nbbo}.`,
            ),
      );
    case 'attached':
      return v.say(
        `The odd part, ${shares}, stays hidden. It will trade with the dealer when the last board lot trades, at that price.`,
        `La part irrégulière, ${shares}, reste cachée. Elle se négociera avec le teneur en même temps que le dernier lot régulier, au même prix.`,
      );
    case 'moc':
      return sentences(
        v.say(
          `Queued ${terms}, undisplayed, for ${venue}’s closing auction.`,
          `Mise en file de ${terms}, sans affichage, pour l’enchère de clôture sur ${venue}.`,
        ),
        event.rule === 'moc.pegged' &&
          v.say(
            `It came in the freeze, so it will go no further than the midpoint of ${venue}’s quote at the close.`,
            `Arrivé pendant le gel, l’ordre n’ira pas au-delà du milieu des cours ${v.ofVenue(event.venue)} à la clôture.`,
          ),
      );
    case 'midpoint':
    case 'dark':
    case 'drk':
      return sentences(
        v.say(`Booked ${shares}, hidden, on ${venue}.`, `Inscription de ${shares}, sans affichage, sur ${venue}.`),
        event.price === null
          ? v.say(
              `It has no tradable price with the NBBO at ${nbbo}.`,
              `L’ordre n’a pas de prix négociable avec un NBBO de ${nbbo}.`,
            )
          : v.say(
              `With the NBBO at ${nbbo}, its price is ${v.price(event.price)}.`,
              `Avec un NBBO de ${nbbo}, son prix est de ${v.price(event.price)}.`,
            ),
      );
  }
}

export function repricedSentence({ rule, from, to, reference, away }: Repriced, v: Voice): string {
  const target = v.price(to);
  const mark = v.price(reference);
  const moved =
    from === null
      ? v.say(`Priced at ${target}`, `Prix fixé à ${target}`)
      : v.say(
          `Repriced from ${v.price(from)} to ${target}`,
          `Prix ${to > from ? 'porté' : 'ramené'} de ${v.price(from)} à ${target}`,
        );
  const where = away ? v.venue(away.venue) : '';
  const causes: Partial<Record<Repriced['rule'], string>> = {
    'protect.reprice': v.say(
      `one tick short of ${where}’s protected quote of ${mark}, which it may neither lock nor trade through. That is now its limit, even if the quote moves away`,
      `à un échelon du cours protégé de ${mark} sur ${where}, qu’il ne peut ni figer ni dépasser. C’est désormais sa limite, même si ce cours s’éloigne`,
    ),
    'auction.remainder': v.say(
      `a market order left over from the opening becomes a limit at the opening price, or at the auction’s reference if nothing traded (${mark})`,
      `un ordre au marché restant après l’ouverture devient limité au cours d’ouverture, ou à la référence de l’enchère si rien ne s’est négocié (${mark})`,
    ),
    'moc.pegged': v.say(
      `a LOC that comes in the freeze goes no further than the reference price, ${mark}`,
      `un LOC arrivé pendant le gel ne va pas au-delà du prix de référence, ${mark}`,
    ),
    'control.tick-limit': v.say(
      `the venue’s tick limit let it go no further, so it stopped short of the quote of ${mark}. That is now its limit`,
      `la limite d’échelons du marché ne le laissait pas aller plus loin; l’ordre s’est donc arrêté avant le cours de ${mark}. C’est désormais sa limite`,
    ),
    'olob.open': v.say(
      `Alpha opened without a trade, so a market odd lot becomes a limit at the auction’s reference, ${mark}`,
      `Alpha a ouvert sans transaction; un lot irrégulier au marché devient donc limité à la référence de l’enchère, ${mark}`,
    ),
    'olob.short-peg': v.say(
      `a mixed-lot short sale follows the national last sale, now ${mark}, but never goes below its limit`,
      `une vente à découvert en lot mixte suit le dernier cours national, maintenant de ${mark}, sans descendre sous sa limite`,
    ),
    'smart-limit.on': v.say(
      `the Quote Decay Signal is on, so it steps one tick behind the best price of ${mark}, and loses its place`,
      `le signal d’érosion des cours est allumé; l’ordre recule donc d’un échelon derrière le meilleur cours de ${mark} et perd son rang`,
    ),
    'smart-limit.back': v.say(
      `the signal is off, so it goes back towards the best price of ${mark}, within its limit`,
      `le signal est éteint; l’ordre revient donc vers le meilleur cours de ${mark}, dans sa limite`,
    ),
  };
  const cause =
    causes[rule] ??
    v.say(
      `what a market order cannot fill becomes a limit at the national last sale, ${mark}`,
      `ce qu’un ordre au marché ne peut exécuter devient limité au dernier cours national, ${mark}`,
    );
  return v.say(`${moved}: ${cause}.`, `${moved} : ${cause}.`);
}

export function routedSentence({ rule, venue, quantity, price, quotes }: Routed, v: Voice): string {
  const shares = v.shares(quantity);
  const to = v.venue(venue);
  const sent = v.say(`sent ${shares} to ${to} ${v.at(price)}`, `a envoyé ${shares} sur ${to} ${v.at(price)}`);
  const seen =
    quotes.length > 0 &&
    v.say(
      `Quotes seen: ${v.list(quotes.map((quote) => v.quote(quote)))}.`,
      `Cours observés : ${quotes.map((quote) => v.quote(quote)).join('; ')}.`,
    );
  const tied =
    quotes[1]?.price === price &&
    v.say(
      'At equal prices the lowest taking fee goes first.',
      'À prix égal, les frais de prise les plus bas l’emportent.',
    );
  const router = capitalised(v.venue('smart'));
  switch (rule) {
    case 'protect.route':
      return sentences(
        v.say(
          `Order protection ${sent}, the best protected quote that the order reached.`,
          `La protection des ordres ${sent}, le meilleur cours protégé que l’ordre atteignait.`,
        ),
        seen,
        tied,
      );
    case 'router.dark':
      return v.say(
        `The account is retail, so the router first tried ${shares} in IntraSpread, as an SDL order.`,
        `Le compte est de détail; le routeur a donc d’abord essayé ${shares} dans IntraSpread, comme ordre SDL.`,
      );
    case 'router.dark-first':
      return v.say(
        `As asked, the router tried ${shares} in ${to} before the lit books.`,
        `Comme demandé, le routeur a essayé ${shares} dans ${to} avant les registres visibles.`,
      );
    case 'router.all':
      return sentences(
        v.say(
          `${router} ${sent}: that book is unprotected, but no protected quote was as good.`,
          `${router} ${sent} : ce registre n’est pas protégé, mais aucun cours protégé n’était aussi bon.`,
        ),
        seen,
      );
    case 'router.sweep':
      return sentences(
        v.say(`${router} ${sent}, the best protected quote.`, `${router} ${sent}, le meilleur cours protégé.`),
        seen,
        tied,
      );
    case 'router.post':
      return sentences(v.say(`${router} ${sent} to rest there.`, `${router} ${sent} pour y attendre.`), seen);
    default:
      return sentences(
        v.say(
          `${router} sent the odd part, ${shares}, to ${to}’s odd-lot book.`,
          `${router} a envoyé la part irrégulière, ${shares}, au registre des lots irréguliers ${v.ofVenue(venue)}.`,
        ),
        seen,
      );
  }
}

export function activatedSentence({ rule, trigger, price, nbbo }: Activated, v: Voice): string {
  const mark = v.price(trigger);
  if (rule === 'lit.stop') {
    return v.say(
      `A trade at ${mark} on its venue reached its stop, so it entered ${v.at(price)}.`,
      `Une transaction à ${mark} sur son marché a atteint son seuil; l’ordre est donc entré ${v.at(price)}.`,
    );
  }
  const opened = v.say(
    `The listing market opened at ${mark}, with the NBBO then at ${v.nbbo(nbbo)}.`,
    `Le marché d’inscription a ouvert à ${mark}, le NBBO étant alors de ${v.nbbo(nbbo)}.`,
  );
  return sentences(
    opened,
    rule === 'olbo.active'
      ? v.say(
          `That reaches the opposite quote, so the OLBO is aggressive, and became a limit order ${v.at(price)}.`,
          `Ce prix atteint le cours opposé; l’OLBO est donc agressif et devient un ordre limité ${v.at(price)}.`,
        )
      : v.say(
          `That does not reach the opposite quote, so the OLBO is passive, and became a limit order ${v.at(price)}.`,
          `Ce prix n’atteint pas le cours opposé; l’OLBO est donc passif et devient un ordre limité ${v.at(price)}.`,
        ),
  );
}
