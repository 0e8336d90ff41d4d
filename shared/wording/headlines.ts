import type { Headline, HeadlineSubject } from '../market/news.ts';
import type { SymbolSpec } from '../market/setup.ts';
import type { Bilingual } from './bilingual.ts';

type Wording = (issuer: string) => Bilingual;

// No French sentence needs the issuer’s gender, or an elision before its name.
const WORDINGS: Readonly<Record<HeadlineSubject, Readonly<Record<'good' | 'bad', Wording>>>> = {
  outlook: {
    good: (issuer) => ({
      en: `${issuer} raises its outlook for the year`,
      fr: `${issuer} relève ses prévisions pour l’exercice`,
    }),
    bad: (issuer) => ({
      en: `${issuer} warns that it will miss its targets for the year`,
      fr: `${issuer} prévoit rater ses objectifs pour l’exercice`,
    }),
  },
  contract: {
    good: (issuer) => ({
      en: `${issuer} wins a major multi-year contract`,
      fr: `${issuer} décroche un important contrat pluriannuel`,
    }),
    bad: (issuer) => ({
      en: `${issuer} loses one of its largest contracts`,
      fr: `${issuer} perd l’un de ses plus gros contrats`,
    }),
  },
  rating: {
    good: (issuer) => ({
      en: `Analyst upgrades ${issuer} and raises the price target`,
      fr: `Un analyste relève sa recommandation et son cours cible sur ${issuer}`,
    }),
    bad: (issuer) => ({
      en: `Analyst downgrades ${issuer} and cuts the price target`,
      fr: `Un analyste abaisse sa recommandation et son cours cible sur ${issuer}`,
    }),
  },
  regulator: {
    good: (issuer) => ({
      en: `${issuer} gets regulatory approval for its expansion`,
      fr: `${issuer} obtient le feu vert des autorités pour son expansion`,
    }),
    bad: (issuer) => ({
      en: `Regulator opens an investigation into ${issuer}`,
      fr: `Les autorités ouvrent une enquête sur ${issuer}`,
    }),
  },
  stake: {
    good: (issuer) => ({
      en: `Pension fund takes a large stake in ${issuer}`,
      fr: `Une caisse de retraite prend une importante participation dans ${issuer}`,
    }),
    bad: (issuer) => ({
      en: `Major shareholder plans to sell its stake in ${issuer}`,
      fr: `Un grand actionnaire compte vendre sa participation dans ${issuer}`,
    }),
  },
  operations: {
    good: (issuer) => ({
      en: `${issuer} completes a key project early and under budget`,
      fr: `${issuer} achève un projet clé plus tôt et à moindre coût que prévu`,
    }),
    bad: (issuer) => ({
      en: `Major outage disrupts operations at ${issuer}`,
      fr: `Une panne majeure perturbe les activités chez ${issuer}`,
    }),
  },
  results: {
    good: (issuer) => ({
      en: `${issuer} reports quarterly results far above expectations`,
      fr: `${issuer} publie des résultats trimestriels bien supérieurs aux attentes`,
    }),
    bad: (issuer) => ({
      en: `${issuer} reports quarterly results far below expectations`,
      fr: `${issuer} publie des résultats trimestriels bien inférieurs aux attentes`,
    }),
  },
  index: {
    good: (issuer) => ({
      en: `Index funds must buy ${issuer} at today’s close`,
      fr: `Les fonds indiciels doivent acheter ${issuer} à la clôture`,
    }),
    bad: (issuer) => ({
      en: `Index funds must sell ${issuer} at today’s close`,
      fr: `Les fonds indiciels doivent vendre ${issuer} à la clôture`,
    }),
  },
  rates: {
    good: () => ({
      en: 'Stocks rise as the central bank hints at lower rates',
      fr: 'La Bourse monte, la banque centrale laissant entrevoir une baisse des taux',
    }),
    bad: () => ({
      en: 'Stocks fall as the central bank warns of higher rates',
      fr: 'La Bourse recule, la banque centrale évoquant une hausse des taux',
    }),
  },
  jobs: {
    good: () => ({
      en: 'Strong hiring figures lift the market',
      fr: 'De bons chiffres de l’emploi soutiennent le marché',
    }),
    bad: () => ({
      en: 'Unexpected job losses weigh on the market',
      fr: 'Des pertes d’emplois inattendues pèsent sur le marché',
    }),
  },
  commodities: {
    good: () => ({
      en: 'A jump in oil and metals lifts Canadian stocks',
      fr: 'Le bond du pétrole et des métaux fait grimper les actions canadiennes',
    }),
    bad: () => ({
      en: 'A slide in oil and metals drags Canadian stocks down',
      fr: 'La chute du pétrole et des métaux fait reculer les actions canadiennes',
    }),
  },
  overseas: {
    good: () => ({
      en: 'Overnight rally in Asia and Europe points to a higher open',
      fr: 'L’envolée des Bourses d’Asie et d’Europe annonce une ouverture en hausse',
    }),
    bad: () => ({
      en: 'Overnight sell-off in Asia and Europe points to a lower open',
      fr: 'Le plongeon des Bourses d’Asie et d’Europe annonce une ouverture en baisse',
    }),
  },
};

/** A symbol with no issuer's name stands for its issuer. */
export function headlineText({ symbol, subject, good }: Headline, symbols: readonly SymbolSpec[]): Bilingual {
  const issuer = symbols.find(({ name }) => name === symbol)?.issuer.trim() ?? '';
  return WORDINGS[subject][good ? 'good' : 'bad'](issuer === '' ? (symbol ?? '') : issuer);
}
