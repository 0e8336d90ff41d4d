import type { RuleSection } from './rule.ts';

export const PARENTS = {
  'parent.entry': {
    origins: ['choice'],
    en: 'A parent order stays at the member’s desk, and only its children reach a venue. It expires at its end time, or with the trading day, and its working children are then cancelled.',
    fr: 'Un ordre parent reste au pupitre du membre, et seuls ses ordres enfants atteignent un marché. Il expire à son échéance ou avec la séance, et ses enfants en cours sont alors annulés.',
  },
  'parent.size': {
    origins: ['practice'],
    en: 'A parent’s fills and working children never add up to more than its quantity. A child counts as working until its cancel has come through any order delay.',
    fr: 'Les exécutions et les enfants en cours d’un parent ne dépassent jamais sa quantité. Un enfant reste en cours tant que son annulation n’a pas franchi le délai du marché.',
  },
  'parent.slice': {
    origins: ['choice'],
    en: 'A slice sent by hand has its parent’s symbol, side, broker and account, and keeps within its limit; with no price, it takes that limit. A child can be amended, but cannot grow.',
    fr: 'Une tranche envoyée à la main a le symbole, le sens, le courtier et le compte de son parent, et respecte sa limite; sans prix, elle prend cette limite. Un enfant peut être modifié, mais ne peut pas grossir.',
  },
  'parent.control': {
    origins: ['choice'],
    en: 'Pausing or cancelling a parent withdraws its children, and an amendment withdraws those that no longer fit. After an amendment or a pause, the schedule starts afresh from what is filled.',
    fr: 'La pause ou l’annulation d’un parent retire ses enfants, et une modification retire ceux qui ne conviennent plus. Après une modification ou une pause, le calendrier repart de la quantité exécutée.',
  },
  'algo.schedule': {
    origins: ['practice', 'choice'],
    en: 'TWAP spreads an order evenly over its time, VWAP follows the usual volume curve, and POV keeps to a percentage of the volume that trades within its limit. [Each may run about a minute ahead or behind.]',
    fr: 'Le TWAP répartit un ordre également dans le temps, le VWAP suit la courbe habituelle du volume, et le POV s’en tient à un pourcentage du volume négocié dans sa limite. [Chacun peut prendre environ une minute d’avance ou de retard.]',
  },
  'algo.rest': {
    origins: ['choice'],
    en: 'An algorithm first rests a slice of varied size at its own side of the NBBO, on the protected book with the shortest queue, and follows the quote within its limit.',
    fr: 'Un algorithme inscrit d’abord une tranche de taille variable de son côté du NBBO, dans le registre protégé où la file est la plus courte, et suit le cours dans sa limite.',
  },
  'algo.dark': {
    origins: ['choice'],
    en: 'An algorithm also rests at the midpoint in each dark book that is open, which saves half of the spread and shows nothing.',
    fr: 'Un algorithme attend aussi au milieu de l’écart dans chaque registre opaque ouvert, ce qui épargne la moitié de l’écart et n’affiche rien.',
  },
  'algo.take': {
    origins: ['choice'],
    en: 'An algorithm that has fallen behind its schedule takes the best quote, on unprotected books too, within its limit. Far behind, it also takes the next prices.',
    fr: 'Un algorithme en retard sur son calendrier prend le meilleur cours, même dans un registre non protégé, dans sa limite. Très en retard, il prend aussi les prix suivants.',
  },
  'algo.finish': {
    origins: ['choice'],
    en: 'In its last seconds, a TWAP or VWAP withdraws what rests and takes what is left, within its limit. Every algorithm sends an odd lot last.',
    fr: 'Dans ses dernières secondes, un TWAP ou un VWAP retire ce qui attend et prend ce qui reste, dans sa limite. Tout algorithme envoie le lot irrégulier en dernier.',
  },
  'algo.close': {
    origins: ['choice'],
    en: 'A VWAP that runs through the closing auction keeps the auction’s usual share for it, 8% of a whole day.',
    fr: 'Un VWAP qui se poursuit jusqu’à l’enchère de clôture lui réserve sa part habituelle, soit 8 % d’une séance entière.',
  },
  'algo.seek': {
    origins: ['choice'],
    en: 'Seek rests all that is left in the dark books. Every few seconds it takes the best displayed quote, if that is within its limit. With no limit, its board lots trade only in the dark.',
    fr: 'Seek inscrit tout ce qui reste dans les registres opaques. Toutes les quelques secondes, il prend le meilleur cours affiché s’il est dans sa limite. Sans limite, ses lots réguliers ne se négocient que dans les registres opaques.',
  },
  'algo.wait': {
    origins: ['choice'],
    en: 'An algorithm waits for the listing market to open and for a halted symbol to resume, and then starts its schedule afresh. It leaves a halted venue, and waits while no quote is within its limit. After three rejections in a row, it pauses itself.',
    fr: 'Un algorithme attend l’ouverture du marché d’inscription ou la reprise d’un symbole suspendu, puis refait son calendrier. Il quitte un marché suspendu et attend tant qu’aucun cours n’est dans sa limite. Après trois rejets de suite, il se met en pause.',
  },
  'bracket.exit': {
    origins: ['practice'],
    en: 'A bracket closes the shares that its order has filled, and rests them at its target as they come. What the target fills, the stop no longer covers.',
    fr: 'Un encadrement dénoue les actions que son ordre a exécutées, et les inscrit à sa cible à mesure. Ce que la cible exécute n’est plus couvert par le seuil.',
  },
  'bracket.stop': {
    origins: ['practice', 'choice'],
    en: 'When the national last sale reaches a bracket’s stop, the target is cancelled and the shares go at market. [What is left of the order itself is cancelled too.]',
    fr: 'Quand le dernier cours national atteint le seuil d’un encadrement, la cible est annulée et les actions partent au marché. [Ce qui reste de l’ordre lui-même est aussi annulé.]',
  },
} as const satisfies RuleSection;
