import type { ParentReason } from '../market/parents.ts';
import { InputError } from './input-error.ts';
import type { Voice } from './voice.ts';

const CAUSES = {
  'not-parent': ['there is no parent order with that id', 'aucun ordre parent ne porte cet identifiant'],
  running: ['it is not paused', 'il n’est pas en pause'],
  paused: ['the parent is paused', 'le parent est en pause'],
  term: [
    'a parent takes qty=, price= and until=, a POV order also pov=, and a bracket only target= and stop-loss=',
    'un parent accepte qty=, price= et until=, un ordre POV aussi pov=, et un encadrement seulement target= et stop-loss=',
  ],
  unknown: ['its parent is finished or unknown', 'son parent est terminé ou inconnu'],
  'other-order': [
    'a slice needs the symbol, side and broker of its parent',
    'une tranche doit avoir le symbole, le sens et le courtier de son parent',
  ],
  grows: ['a child cannot grow: send another slice', 'un enfant ne peut pas grossir : envoyez une autre tranche'],
} as const;

export function parentReasonClause(reason: ParentReason, v: Voice): string {
  if (reason.rule === 'parent.size') {
    return v.say(
      `${v.count(reason.quantity)} is more than the ${v.count(reason.unsent)} that its parent has neither filled nor working`,
      `${v.count(reason.quantity)} dépasse la quantité que son parent n’a ni exécutée ni en cours, soit ${v.count(reason.unsent)}`,
    );
  }
  if (reason.rule === 'bracket.exit') {
    return v.say(
      `the target ${v.price(reason.target)} must be a better price to close at than the stop, ${v.price(reason.stopLoss)}`,
      `la cible ${v.price(reason.target)} doit être un meilleur prix de sortie que le seuil, ${v.price(reason.stopLoss)}`,
    );
  }
  switch (reason.cause) {
    case 'too-late':
      return v.say(
        `the desk takes such an order only before ${v.time(reason.time)}`,
        `le pupitre n’accepte un tel ordre qu’avant ${v.time(reason.time)}`,
      );
    case 'until':
      return v.say(`its end must be after ${v.time(reason.time)}`, `son échéance doit suivre ${v.time(reason.time)}`);
    case 'limit':
      return v.say(
        `the price is beyond its parent’s limit of ${v.price(reason.limit)}`,
        `le prix dépasse la limite de son parent, ${v.price(reason.limit)}`,
      );
    default: {
      const [en, fr] = CAUSES[reason.cause];
      return v.say(en, fr);
    }
  }
}

/** For what can be asked only of an order that reached the market. */
export function notAtAnyVenue(id: string): InputError {
  return new InputError(
    `${id} is a parent order, which no venue saw: choose one of its children`,
    `${id} est un ordre parent, qu’aucun marché n’a vu : choisissez l’un de ses enfants`,
  );
}
