import type { RuleSection } from './rule.ts';

export const EVERYWHERE = {
  'price.tick': {
    origins: ['practice'],
    en: 'Limits, caps and stops move in half cents below $0.50 and in whole cents from $0.50. The order’s own price decides, and any other price is rejected.',
    fr: 'Les limites, plafonds et seuils varient par demi-cent sous 0,50 $ et par cent entier à partir de 0,50 $. Le prix de l’ordre lui-même en décide, et tout autre prix est rejeté.',
  },
  'lot.size': {
    origins: ['notice'],
    en: 'The previous close fixes the day’s board lot: 100 shares from $1.00, 500 from $0.10, otherwise 1,000. Less is an odd lot; whole lots plus a remainder is a mixed lot.',
    fr: 'La clôture précédente fixe le lot régulier du jour : 100 actions à partir de 1,00 $, 500 à partir de 0,10 $, sinon 1 000. Une quantité moindre est un lot irrégulier; des lots entiers plus un reste forment un lot mixte.',
  },
  'lot.board-only': {
    origins: ['notice', 'choice'],
    en: 'Odd and mixed lots are rejected as Dark or SDL orders, and on Omega before its 2013 facilities. [They are also rejected on TSX before its 2024 rules, on Chi-X, CX2, Alpha-X and Alpha DRK, and as midpoint or OLBO orders.]',
    fr: 'Les lots irréguliers et mixtes sont rejetés comme ordres Dark ou SDL, et sur Omega avant ses services de 2013. [Ils le sont aussi sur TSX avant ses règles de 2024, sur Chi-X, CX2, Alpha-X et Alpha DRK, et comme ordres au point médian ou OLBO.]',
  },
  'session.hours': {
    origins: ['notice', 'choice'],
    en: 'A new order or amendment outside its hours is rejected. The hours of IntraSpread, OLBO and the X crosses are the notices’. [The other hours are the simulator’s. A halted venue rejects too, and cancels are always taken.]',
    fr: 'Un nouvel ordre ou une modification hors de ses heures est rejeté. Les heures d’IntraSpread, des OLBO et des applications X sont celles des avis. [Les autres heures sont celles du simulateur. Un marché suspendu rejette aussi, et les annulations sont toujours acceptées.]',
  },
  'session.expiry': {
    origins: ['choice'],
    en: 'Open orders expire when their venue’s continuous session ends, after its closing auction if it has one. Extended-session orders expire at 17:00, and an order with its own time limit expires then.',
    fr: 'Les ordres en cours expirent à la fin de la séance continue de leur marché, après son enchère de clôture s’il en a une. Ceux de la séance prolongée expirent à 17:00, et un ordre à échéance expire à l’heure dite.',
  },
  'order.gtc': {
    origins: ['practice', 'choice'],
    en: 'A good-till-cancelled (GTC) order does not expire. [When its venue closes it is held, and can only be cancelled. What is left enters again as the venue begins its next day, ahead of new orders, and is checked against that day’s board lot. The router and the lit venues take it on ordinary orders, except Alpha-X.]',
    fr: 'Un ordre valable jusqu’à révocation (GTC) n’expire pas. [À la fermeture de son marché, il est retenu et ne peut qu’être annulé. Son reste entre de nouveau dès le début de la journée suivante, avant les nouveaux ordres, et est vérifié selon le lot régulier du jour. Le routeur et les marchés affichés, sauf Alpha-X, l’acceptent sur un ordre ordinaire.]',
  },
  'session.halt': {
    origins: ['choice'],
    en: 'An operator can halt and resume a venue in continuous trading. Its orders stay, but leave the NBBO and do not trade.',
    fr: 'Un opérateur peut suspendre et relancer un marché en négociation continue. Ses ordres restent, mais sortent du NBBO et ne se négocient pas.',
  },
  'halt.regulatory': {
    origins: ['practice', 'choice'],
    en: 'A regulatory halt stops a symbol on every venue. The listing market takes orders and publishes an opening price, as in pre-open; [the others take only cancels]. It ends with the listing market’s opening auction, [with the national last sale as its reference and no delay, and then the others resume. A halt over 09:30 puts off the opening, and one over the close cancels the closing orders.]',
    fr: 'Une suspension réglementaire arrête un symbole sur tous les marchés. Le marché d’inscription accepte les ordres et publie un cours d’ouverture, comme en préouverture; [les autres n’acceptent que les annulations]. Elle prend fin par l’enchère d’ouverture du marché d’inscription, [avec le dernier cours national pour référence et sans retard, puis les autres reprennent. Une suspension en cours à 09:30 reporte l’ouverture, et à la clôture elle annule les ordres de clôture.]',
  },
  'profile.off': {
    origins: ['choice'],
    en: 'An order that needs a facility which the chosen year’s rules do not have is rejected.',
    fr: 'Un ordre qui exige un service absent des règles de l’année choisie est rejeté.',
  },
  'order.unsupported': {
    origins: ['notice', 'choice'],
    en: 'An instruction that the venue or order type does not take is rejected. [Order protection on a pure odd lot is ignored. Omega’s odd lots take FAK and FOK, but no iceberg or stop. The router takes market and limit orders, day, FAK or GTC.]',
    fr: 'Une instruction que le marché ou le type d’ordre n’accepte pas est rejetée. [La protection des ordres est ignorée sur un lot irrégulier pur. Les lots irréguliers d’Omega acceptent FAK et FOK, mais ni iceberg ni seuil. Le routeur accepte les ordres au marché et à cours limité, de jour, FAK ou GTC.]',
  },
  'order.not-simulated': {
    origins: ['choice'],
    en: 'Alpha’s notices name Inside Match, Price Improvement Iceberg, ROC, Special Terms and GTx orders, and specialty-price, bypass and internal crosses, without saying how they trade. They are not simulated, and the simulator’s own GTC stands in for GTx.',
    fr: 'Les avis d’Alpha nomment les ordres Inside Match, Price Improvement Iceberg, ROC, Special Terms et GTx, ainsi que les applications à prix spécial, de contournement et internes, sans dire comment ils se négocient. Ils ne sont pas simulés, et le GTC propre au simulateur tient lieu de GTx.',
  },
  'order.checks': {
    origins: ['choice'],
    en: 'A new order is checked for its profile, hours, tick, instructions, simulation, odd-lot dealer, lot size, account, COMP, and the extended session’s price or the close’s period, in that order. The first check that fails rejects it.',
    fr: 'Un nouvel ordre est vérifié dans cet ordre : profil, heures, échelon, instructions, simulation, teneur de lots irréguliers, taille du lot, compte, COMP, puis prix de la séance prolongée ou période de la clôture. La première vérification manquée le rejette.',
  },
  'order.markers': {
    origins: ['practice', 'choice'],
    en: 'The markers short-marking exempt (SME), insider, significant shareholder and normal course issuer bid (NCIB) do not affect matching. [They are private, and SME on a short sale is rejected.] A jitney order trades for another broker, and has no broker preference.',
    fr: 'Les désignations dispensé de la mention à découvert (SME), initié, actionnaire important et offre publique de rachat (NCIB) n’influent pas sur l’appariement. [Elles sont privées, et SME est rejeté sur une vente à découvert.] Un ordre jitney se négocie pour un autre courtier, sans préférence du courtier.',
  },
  'order.cancel': {
    origins: ['practice'],
    en: 'A member may cancel what is left of its order at any time. Its fills stand.',
    fr: 'Un membre peut annuler en tout temps ce qui reste de son ordre. Ses exécutions demeurent.',
  },
  'order.done': {
    origins: ['practice'],
    en: 'Amending or cancelling a finished or unknown order is refused, and a refused request changes nothing.',
    fr: 'La modification ou l’annulation d’un ordre terminé ou inconnu est refusée, et une demande refusée ne change rien.',
  },
  'amend.quantity': {
    origins: ['practice'],
    en: 'An amended quantity is the new total, fills included, so it must exceed what is filled. What is left is split afresh into board and odd parts.',
    fr: 'La quantité modifiée est le nouveau total, exécutions comprises; elle doit donc dépasser ce qui est exécuté. Le reste est de nouveau réparti en parts régulière et irrégulière.',
  },
  'amend.priority': {
    origins: ['practice', 'choice'],
    en: 'A part keeps its place if its price is unchanged and its quantity has not grown. Otherwise it enters again as an incoming order, and may trade. [Once an order has been repriced, its booked price counts as its limit.]',
    fr: 'Une part garde son rang si son prix est inchangé et que sa quantité n’a pas augmenté. Sinon, elle entre de nouveau comme un ordre entrant et peut se négocier. [Le prix inscrit d’un ordre réévalué a remplacé sa limite.]',
  },
  'quote.nbbo': {
    origins: ['notice', 'practice'],
    en: 'The NBBO is the best displayed board-lot bid and offer of TSX, Alpha, Omega, Chi-X and CX2 while they trade continuously. Odd lots, reserves, dark orders, held orders and books with an order delay never count.',
    fr: 'Le NBBO réunit les meilleurs cours acheteur et vendeur affichés en lots réguliers sur TSX, Alpha, Omega, Chi-X et CX2 en négociation continue. Les lots irréguliers, les réserves, les ordres opaques ou retenus et les registres à délai n’y comptent jamais.',
  },
  'quote.last-sale': {
    origins: ['notice', 'choice'],
    en: 'The national last sale follows every print of one board lot or more. Odd lots never set it, and IntraSpread trades do only where the profile says so. [It starts at the previous close.]',
    fr: 'Le dernier cours national suit chaque transaction d’au moins un lot régulier. Les lots irréguliers ne le fixent jamais, et IntraSpread seulement si le profil le prévoit. [Il part de la clôture précédente.]',
  },
  'market.settle': {
    origins: ['choice'],
    en: 'A command runs to its end first. Then these steps repeat, in this order, until nothing changes. Triggered stops enter, and short-sale pegs move. Alpha’s and then TSX’s odd lots are checked, and resting Dark orders match. The signal and Smart Limits update. Last, resting orders match on Alpha DRK, and then at the lit books’ midpoints.',
    fr: 'Une commande s’exécute d’abord jusqu’au bout. Puis, jusqu’à ce que rien ne change : les ordres stop déclenchés entrent, les ventes à découvert indexées bougent, les lots irréguliers d’Alpha puis de TSX sont vérifiés, les ordres Dark en attente s’apparient, le signal et les Smart Limit sont mis à jour, et les ordres d’Alpha DRK s’apparient, puis les ordres au point médian des registres transparents.',
  },
} as const satisfies RuleSection;
