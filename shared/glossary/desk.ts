import type { Entry } from './entry.ts';

export const DESK: readonly Entry[] = [
  {
    term: { en: 'notice', fr: 'avis' },
    en: 'The tag of a rule that a venue’s own regulatory notice states.',
    fr: 'L’étiquette d’une règle énoncée dans l’avis réglementaire d’un marché.',
  },
  {
    term: { en: 'practice', fr: 'pratique' },
    en: 'The tag of a rule published elsewhere, such as in UMIR or in an order type guide.',
    fr: 'L’étiquette d’une règle publiée ailleurs, par exemple dans les RUIM ou un guide des types d’ordres.',
  },
  {
    term: { en: 'choice', fr: 'choix' },
    en: 'The tag of a rule that the simulator decides, because its sources are silent. Where a rule has several tags, such as “notice choice”, the simulator’s clauses stand in [brackets].',
    fr: 'L’étiquette d’une règle que le simulateur décide, faute de sources. Quand une règle a plusieurs étiquettes, comme « avis choix », les clauses du simulateur sont entre [crochets].',
  },
  {
    term: { en: 'Profile', fr: 'Profil' },
    also: ['combined', 'combiné', 'switch'],
    rule: 'profile.off',
    en: 'The rules of one year, made of switches that each turn on a facility. “Combined” puts the facilities of several years in one market.',
    fr: 'Les règles d’une année, faites d’options qui activent chacune un service. Le profil « combiné » réunit les services de plusieurs années.',
  },
  {
    term: { en: 'Branch', fr: 'Branche' },
    en: 'A copy of the day up to some instant, which then goes its own way. Going back in time starts one. The original keeps your later orders, and stays under Saved days.',
    fr: 'Une copie de la journée jusqu’à un instant donné, qui suit ensuite son propre cours. Revenir dans le temps en crée une. L’originale garde vos ordres ultérieurs, et reste dans Journées enregistrées.',
  },
  {
    term: { en: 'Rewind', fr: 'Retour en arrière' },
    en: 'A look at an earlier instant of the day. It changes nothing, and no order can be sent from there.',
    fr: 'Un regard sur un instant antérieur de la journée. Il ne change rien, et aucun ordre ne peut en partir.',
  },
  {
    term: { en: 'Crowd', fr: 'Foule' },
    also: ['seed', 'graine'],
    en: 'The simulated traders of the other brokers. The seed is the number that fixes their day.',
    fr: 'Les négociateurs simulés des autres courtiers. La graine est le nombre qui détermine leur journée.',
  },
  {
    term: { en: 'X-ray', fr: 'Rayons X' },
    en: 'Shows what the market hides, such as Dark orders and reserves. No real trader has it.',
    fr: 'Montre ce que le marché cache, comme les ordres Dark et les réserves. Aucun vrai négociateur n’en dispose.',
  },
  {
    term: { en: 'Ladder', fr: 'Échelle' },
    en: 'Displayed size at each price, with your orders. #2 is an order’s place in the queue, and (3) says that the size is the total of three orders.',
    fr: 'La quantité affichée à chaque prix, avec vos ordres. #2 est le rang d’un ordre dans la file, et (3) indique que la quantité est le total de trois ordres.',
  },
  {
    term: { en: 'Working', fr: 'Actif' },
    also: ['open', 'held', 'pending', 'retenu', 'en transit'],
    en: 'An order that can still trade. It is open in a book, held until something activates it, or pending inside a speed bump.',
    fr: 'Un ordre qui peut encore se négocier. Il est ouvert dans un registre, retenu jusqu’à son activation, ou en transit dans un ralentisseur.',
  },
  {
    term: { en: 'Fill', fr: 'Exécution' },
    also: ['Avg'],
    en: 'Your side of one trade. Avg is the average price of an order’s fills.',
    fr: 'Votre côté d’une transaction. Le prix moyen d’un ordre est celui de ses exécutions.',
  },
  {
    term: { en: 'Account', fr: 'Compte' },
    also: ['retail', 'client', 'house', 'détail'],
    rule: 'sdl.retail-only',
    en: 'Whom an order is for: a retail investor, another client, or the firm itself as principal.',
    fr: 'Pour qui est un ordre : un investisseur de détail, un autre client, ou la firme elle-même comme contrepartiste.',
  },
  {
    term: { en: 'P&L', fr: 'Résultat' },
    also: ['realised', 'réalisé'],
    en: 'Profit and loss. It is realised on shares that you have closed out, and open on those that you still hold.',
    fr: 'Les gains et les pertes. Le résultat est réalisé sur les actions liquidées, et latent sur celles que vous détenez encore.',
  },
  {
    term: { en: 'Flatten', fr: 'Liquider' },
    en: 'Close a position with a market order.',
    fr: 'Fermer une position par un ordre au marché.',
  },
  {
    term: { en: 'Price improvement', fr: 'Amélioration du cours' },
    en: 'How much better a fill was than the NBBO on the other side.',
    fr: 'Ce qu’une exécution a gagné sur le côté opposé du NBBO.',
  },
  {
    term: { en: 'Slippage', fr: 'Glissement' },
    en: 'How much worse a fill was than the midpoint of the NBBO when its order was sent.',
    fr: 'Ce qu’une exécution a perdu par rapport au point milieu du NBBO à l’envoi de son ordre.',
  },
  {
    term: { en: 'Markout', fr: 'Markout' },
    rule: 'report.markout',
    en: 'How the market moved a set time after a fill. Positive is good for the order.',
    fr: 'Le mouvement du marché un temps donné après une exécution. Un chiffre positif est favorable à l’ordre.',
  },
  {
    term: { en: 'FIX', fr: 'FIX' },
    en: 'Financial Information eXchange, the protocol by which trading programs send orders.',
    fr: 'Financial Information eXchange, le protocole par lequel les logiciels de négociation envoient des ordres.',
  },
  {
    term: { en: 'CSV', fr: 'CSV' },
    en: 'Comma-separated values, a text file that a spreadsheet opens.',
    fr: 'Un fichier texte de valeurs séparées, qu’un tableur peut ouvrir.',
  },
  {
    term: { en: 'Basis point', fr: 'Point de base' },
    also: ['bp', 'bps', 'pb'],
    en: 'A hundredth of one percent. The cost of a parent order is given in basis points of the price.',
    fr: 'Un centième de un pour cent. Le coût d’un ordre parent s’exprime en points de base du prix.',
  },
];
