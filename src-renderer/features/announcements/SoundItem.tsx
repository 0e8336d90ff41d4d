import type { ReactNode } from 'react';
import { usePreference } from '../../app/preferences.ts';
import { MenuItem } from '../../components/Menu.tsx';
import { chime, sound } from './sound.ts';
import { useText } from './strings.ts';

export function SoundItem(): ReactNode {
  const t = useText();
  const [on, setOn] = usePreference(sound);
  function toggle(): void {
    setOn(!on);
    chime('fill');
  }
  return (
    <MenuItem aria-pressed={on} note={t(on ? 'on' : 'off')} onClick={toggle}>
      {t('sound')}
    </MenuItem>
  );
}
