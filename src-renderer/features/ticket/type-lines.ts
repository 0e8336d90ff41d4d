import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import type { OrderType } from '../../services/entry/names.ts';

/** What each type of order does, in a line. */
export const TYPE_LINES: Readonly<Record<OrderType, Bilingual>> = {
  limit: {
    en: 'Trades at your price or better. The rest waits.',
    fr: 'S’exécute à votre prix ou mieux. Le reste attend.',
  },
  market: {
    en: 'Trades now, at the best prices that there are.',
    fr: 'S’exécute aussitôt, aux meilleurs prix offerts.',
  },
  stop: {
    en: 'Becomes a market order once its venue trades at the stop or beyond.',
    fr: 'Devient un ordre au marché dès que son marché négocie au seuil ou au-delà.',
  },
  'stop-limit': {
    en: 'Becomes a limit order once its venue trades at the stop or beyond.',
    fr: 'Devient un ordre limité dès que son marché négocie au seuil ou au-delà.',
  },
  iceberg: {
    en: 'A limit order that displays only part of its size.',
    fr: 'Un ordre limité qui n’affiche qu’une partie de sa taille.',
  },
  'on-open': {
    en: 'Trades only in the 09:30 opening auction (MOO, or LOO with a limit).',
    fr: 'Ne s’exécute qu’à l’enchère d’ouverture de 09:30 (MOO, ou LOO avec une limite).',
  },
  'on-close': {
    en: 'Trades only in the listing market’s closing auction (MOC).',
    fr: 'Ne s’exécute qu’à l’enchère de clôture du marché d’inscription (MOC).',
  },
  twap: {
    en: 'Time-weighted: works the order in small slices, evenly over its time.',
    fr: 'Pondéré par le temps : travaille l’ordre par petites tranches, à rythme égal.',
  },
  vwap: {
    en: 'Volume-weighted: works more of the order when the market is usually busy.',
    fr: 'Pondéré par le volume : travaille davantage aux heures d’ordinaire actives.',
  },
  pov: {
    en: 'Percentage of volume: trades as the market does, keeping to its share.',
    fr: 'Pourcentage du volume : négocie au rythme du marché, en gardant sa part.',
  },
  seek: {
    en: 'Rests in the dark books, and takes displayed quotes only within its limit.',
    fr: 'Attend dans les registres opaques, et ne prend les cours affichés que dans sa limite.',
  },
  'by-hand': {
    en: 'Sends nothing itself. You send its slices, and it measures them.',
    fr: 'N’envoie rien de lui-même. Vous envoyez ses tranches, et il les mesure.',
  },
  dark: {
    en: 'Waits hidden inside the spread, and follows the best bid and offer.',
    fr: 'Attend, caché dans l’écart, et suit les meilleurs cours.',
  },
  sdl: {
    en: 'Seek Dark Liquidity: a retail order that takes Dark orders at once, and never rests.',
    fr: 'Seek Dark Liquidity : un ordre de détail qui prend aussitôt les ordres Dark, sans attendre.',
  },
  olbo: {
    en: 'Opening Limit Bid/Offer: held until the open, then priced from the opening price.',
    fr: 'Opening Limit Bid/Offer : retenu jusqu’à l’ouverture, dont le cours fixe son prix.',
  },
  'smart-limit': {
    en: 'A displayed limit order that steps back a tick when the quote is about to move.',
    fr: 'Un ordre limité affiché qui recule d’un échelon quand le cours va bouger.',
  },
  'smart-peg': {
    en: 'Hidden at your side of the quote. Reaches to the midpoint while the quote is stable.',
    fr: 'Caché à votre côté du cours. Va jusqu’au point milieu tant que le cours est stable.',
  },
  'mid-peg': {
    en: 'Hidden halfway between the best bid and offer.',
    fr: 'Caché à mi-chemin entre les meilleurs cours.',
  },
  'primary-peg': {
    en: 'Hidden at the best bid to buy, or the best offer to sell.',
    fr: 'Caché au meilleur cours de votre côté du marché.',
  },
  cross: {
    en: 'Prints a trade that you have arranged, at or inside the best bid and offer.',
    fr: 'Publie une transaction déjà convenue, dans l’écart, bornes comprises.',
  },
  'x-cop': { en: 'A cross that prints at the opening price.', fr: 'Une application publiée au cours d’ouverture.' },
  'x-moc': { en: 'A cross that prints at the closing price.', fr: 'Une application publiée au cours de clôture.' },
};
