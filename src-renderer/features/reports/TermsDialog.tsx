import { useState, type ReactNode } from 'react';
import {
  DEFAULT_MAKER_PLAN,
  LIQUIDITY_LEVELS,
  parseTerm,
  TERM_NAMES,
  type MakerLevels,
  type TermName,
} from '../../../shared/market/makers.ts';
import { setMakerTerms } from '../../../shared/protocol/reports.ts';
import { NOTES } from '../../../shared/reports/labels.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { SettingCell, SettingsDialog } from '../../components/SettingsDialog.tsx';
import { useText } from './strings.ts';

function problemIn(name: TermName, text: string): Bilingual | undefined {
  try {
    parseTerm(name, text);
    return undefined;
  } catch (error) {
    return failureIn(error).text;
  }
}

export function TermsDialog({
  levels,
  onClose,
}: {
  readonly levels: MakerLevels;
  readonly onClose: () => void;
}): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { decimalMark } = useFormat();
  const [draft, setDraft] = useState(levels);
  const [refusal, setRefusal] = useState<Bilingual>();
  const [problem] = TERM_NAMES.flatMap((name) =>
    LIQUIDITY_LEVELS.flatMap(
      (level) => problemIn(name, draft[level][name])?.[language].replace(name, t(`term.${name}`)) ?? [],
    ),
  );
  const change = (next: MakerLevels): void => {
    setRefusal(undefined);
    setDraft(next);
  };
  return (
    <SettingsDialog
      title={t('terms.title')}
      notes={[NOTES.illustrative[language], t('terms.effect')]}
      problem={problem ?? refusal?.[language]}
      onReset={() => change(DEFAULT_MAKER_PLAN.levels)}
      onSave={() =>
        void ask(setMakerTerms, { levels: draft }).then(onClose, (error: unknown) => setRefusal(failureIn(error).text))
      }
      onClose={onClose}
    >
      <thead>
        <tr>
          <th>{t('terms.term')}</th>
          {LIQUIDITY_LEVELS.map((level) => (
            <th key={level}>{t('level', { level })}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {TERM_NAMES.map((name) => (
          <tr key={name}>
            <th scope="row">{t(`term.${name}`)}</th>
            {LIQUIDITY_LEVELS.map((level) => (
              <SettingCell
                key={level}
                label={`${t(`term.${name}`)}, ${t('level', { level })}`}
                value={draft[level][name].replace('.', decimalMark)}
                wrong={problemIn(name, draft[level][name]) !== undefined}
                onChange={(text) => change({ ...draft, [level]: { ...draft[level], [name]: text } })}
              />
            ))}
          </tr>
        ))}
      </tbody>
    </SettingsDialog>
  );
}
