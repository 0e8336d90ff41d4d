import type { ReactNode } from 'react';
import { LANGUAGES } from '../../../shared/wording/bilingual.ts';
import { language, theme } from '../../app/appearance.ts';
import { selectDay } from '../../services/day/day.ts';
import { usePreference } from '../../app/preferences.ts';
import { chooseAccount, selectAccount } from '../../services/day/selection.ts';
import { Slot } from '../../app/Slot.tsx';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Select } from '../../components/fields.tsx';
import { Badge } from '../../components/marks.tsx';
import { Menu } from '../../components/Menu.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { useWords } from '../../locales/words.ts';
import './header.css';
import { useText } from './strings.ts';

export function Brand(): ReactNode {
  const t = useText();
  return (
    <div className="header-group">
      <Menu icon="menu" label={t('menu')} data-testid="main-menu">
        <Slot name="menuItems" />
      </Menu>
      <h1 className="brand">Boardlot</h1>
      <Badge tone="warn" title={t('simulatedHint')}>
        {t('simulated')}
      </Badge>
    </div>
  );
}

export function Spacer(): ReactNode {
  return <span className="spacer" />;
}

export function AccountChoice(): ReactNode {
  const words = useWords();
  const { accounts } = useAppSelector(selectDay);
  const options = accounts.map(({ name }) => ({ value: name, label: name }));
  const { name } = useAppSelector(selectAccount);
  return (
    <Select bare className="account" label={words('account')} value={name} options={options} onChange={chooseAccount} />
  );
}

const LANGUAGE_OPTIONS = LANGUAGES.map((value) => ({ value, label: value.toUpperCase() }));

export function Appearance(): ReactNode {
  const t = useText();
  const [shownLanguage, setLanguage] = usePreference(language);
  const [shownTheme, setTheme] = usePreference(theme);
  const dark = shownTheme === 'dark';
  return (
    <>
      <Button
        variant="quiet"
        icon="theme"
        label={t(dark ? 'toLight' : 'toDark')}
        onClick={() => setTheme(dark ? 'light' : 'dark')}
      />
      <Segmented label={t('language')} value={shownLanguage} options={LANGUAGE_OPTIONS} onChange={setLanguage} />
    </>
  );
}
