import type { ReactNode } from 'react';
import { rulesOf, SWITCHES } from '../../../shared/market/profiles.ts';
import { profileName } from '../../locales/words.ts';
import { selectDay } from '../../services/day/day.ts';
import { useAppSelector } from '../../app/store.ts';
import { Badge } from '../../components/marks.tsx';
import { Menu, MenuItem } from '../../components/Menu.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { useRuleNames } from './rule-names.ts';
import { openNewDayAt, savedDaysShown } from './state.ts';
import { useText } from './strings.ts';

export function DayItems(): ReactNode {
  const t = useText();
  return (
    <>
      <MenuItem onClick={() => openNewDayAt('day')}>{t('newDayItem')}</MenuItem>
      <MenuItem onClick={() => savedDaysShown.set(true)}>{t('savedDaysItem')}</MenuItem>
      <hr />
    </>
  );
}

/** A day's rules are fixed, so changing them means a new day. */
export function RulesMenu(): ReactNode {
  const language = useLanguage();
  const t = useText();
  const names = useRuleNames();
  const { kind, title, setup } = useAppSelector(selectDay);
  const { profile, switches } = setup.rules;
  const changed = SWITCHES.some((name) => switches[name] !== rulesOf(profile).switches[name]);
  return (
    <Menu face={t('rules', { profile: profileName(profile, language) + (changed ? '*' : '') })}>
      <p className="caption">
        {[title, t(`kind.${kind ?? 'none'}`), t('seedOf', { seed: setup.seed })].filter(Boolean).join(' · ')}
      </p>
      <ul className="days-switches" aria-label={t('switchesOn')}>
        {SWITCHES.map((name) => (
          <li key={name} className="days-switch" title={name}>
            <span className={switches[name] ? undefined : 'muted'}>{names(name)}</span>
            <Badge tone={switches[name] ? 'buy' : 'neutral'}>{t(switches[name] ? 'on' : 'off')}</Badge>
          </li>
        ))}
      </ul>
      <hr />
      <MenuItem onClick={() => openNewDayAt('rules')}>{t('otherRules')}</MenuItem>
    </Menu>
  );
}
