import type { Switch } from '../../../shared/market/profiles.ts';
import type { SettingName } from '../../../shared/market/settings.ts';
import { defineStrings } from '../../locales/strings.ts';

/** What each switch and setting does. A new one without its names is a type error. */
export const { useText: useRuleNames } = defineStrings<Switch | SettingName>(
  'rule-names',
  {
    intraspread: 'IntraSpread: Dark and SDL orders',
    'dark-ten-percent': 'The 10% Dark offset',
    'dark-to-dark': 'Dark against Dark: COMP, MAQ, STM',
    'dark-last-sale': 'IntraSpread trades set the last sale',
    'live-opening': 'Market band, and orders during a delayed opening',
    'short-peg': 'Mixed-lot short sales follow the last sale',
    'omega-2013': 'Omega’s odd lots, OLBO, X-COP and X-MOC',
    'alpha-delay': 'Random delay on Alpha',
    'smart-books': 'Alpha-X and Alpha DRK',
    'open-band-percent': 'Opening band (%)',
    'open-band-ticks': 'Least opening band (ticks)',
    'open-recheck-ms': 'Delayed opening recheck (ms)',
    'dark-offset': 'Default Dark offset (%)',
    'random-delay-min-ms': 'Random delay, least (ms)',
    'random-delay-max-ms': 'Random delay, most (ms)',
    'static-delay-ms': 'Static delay (ms)',
    'delay-exempt-size': 'Delay exemption size (shares)',
    'signal-ms': 'Quote Decay Signal (ms)',
  },
  {
    intraspread: 'IntraSpread : ordres Dark et SDL',
    'dark-ten-percent': 'Décalage Dark de 10 %',
    'dark-to-dark': 'Dark contre Dark : COMP, MAQ, STM',
    'dark-last-sale': 'IntraSpread fixe le dernier cours',
    'live-opening': 'Bande du marché et ordres pendant une ouverture retardée',
    'short-peg': 'Les lots mixtes à découvert suivent le dernier cours',
    'omega-2013': 'Lots irréguliers, OLBO, X-COP et X-MOC d’Omega',
    'alpha-delay': 'Délai aléatoire sur Alpha',
    'smart-books': 'Alpha-X et Alpha DRK',
    'open-band-percent': 'Bande d’ouverture (%)',
    'open-band-ticks': 'Bande minimale (échelons)',
    'open-recheck-ms': 'Revérification de l’ouverture (ms)',
    'dark-offset': 'Décalage Dark par défaut (%)',
    'random-delay-min-ms': 'Délai aléatoire minimal (ms)',
    'random-delay-max-ms': 'Délai aléatoire maximal (ms)',
    'static-delay-ms': 'Délai fixe (ms)',
    'delay-exempt-size': 'Taille exemptée du délai (actions)',
    'signal-ms': 'Signal d’érosion des cours (ms)',
  },
);
