import type { RuleSection } from './rule.ts';

export const LIMITS = {
  'limit.size': {
    origins: ['choice'],
    en: 'An account may have a hard limit on the shares in one order or cross. A larger order is rejected before it reaches a venue, and an amendment to a larger total is refused.',
    fr: 'Un compte peut avoir une limite ferme d’actions par ordre ou par application. Un ordre plus gros est rejeté avant d’atteindre un marché, et une modification vers un total plus élevé est refusée.',
  },
  'limit.position': {
    origins: ['choice'],
    en: 'An account may have a hard limit on its position in each symbol, long or short. An order is rejected if it would pass that limit together with the position and the account’s working orders on the same side.',
    fr: 'Un compte peut avoir une limite ferme de position par symbole, en compte ou à découvert. Un ordre est rejeté s’il la dépasserait avec la position et les ordres actifs du compte dans le même sens.',
  },
  'limit.loss': {
    origins: ['choice'],
    en: 'An account may have a hard limit on the day’s loss, realised and open, after fees. While the loss is at or beyond it, only orders that reduce a position are taken. Working orders stay, and can be made smaller or cancelled.',
    fr: 'Un compte peut avoir une limite ferme de perte du jour, réalisée et latente, après frais. Tant que la perte l’atteint, seuls les ordres qui réduisent une position sont acceptés. Les ordres actifs restent, et peuvent être réduits ou annulés.',
  },
} as const satisfies RuleSection;
