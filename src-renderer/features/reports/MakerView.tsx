import { useState, type ReactNode } from 'react';
import { NOTES } from '../../../shared/reports/labels.ts';
import { SCORECARD_COLUMNS } from '../../../shared/reports/maker-columns.ts';
import { selectDay, selectTradingBlock } from '../../services/day/day.ts';
import { selectSymbol } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Badge, EmptyState } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { RoleDialog } from './RoleDialog.tsx';
import { ScorecardTiles } from './ScorecardTiles.tsx';
import { useText } from './strings.ts';
import { TermsDialog } from './TermsDialog.tsx';
import { Export, Tools, type ViewProps } from './Tools.tsx';

export function MakerView({ report, levels }: ViewProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const [dialog, setDialog] = useState<'role' | 'terms' | null>(null);
  const blocked = useAppSelector(selectTradingBlock) !== null;
  const watched = useAppSelector(selectSymbol);
  const { scorecards } = report.makers;
  const free = useAppSelector(selectDay).setup.symbols.filter(
    ({ name }) => !scorecards.some(({ symbol }) => symbol === name),
  );
  const watchedFirst = scorecards.toSorted((a, b) => Number(b.symbol === watched) - Number(a.symbol === watched));
  const close = (): void => setDialog(null);
  return (
    <>
      <Tools>
        <Button
          variant={scorecards.length === 0 ? 'primary' : undefined}
          disabled={blocked || free.length === 0}
          onClick={() => setDialog('role')}
        >
          {t('role.open')}
        </Button>
        <span className="spacer" />
        <Badge title={NOTES.illustrative[language]}>{t('illustrative')}</Badge>
        <Button onClick={() => setDialog('terms')}>{t('terms.open')}</Button>
        <Export name="scorecards" columns={SCORECARD_COLUMNS} rows={scorecards} />
      </Tools>
      {scorecards.length === 0 ? (
        <EmptyState title={t('maker.empty')} hint={t('maker.hint')} />
      ) : (
        <div className="scroll reports-scorecards" role="group" aria-label={t('view.maker')} tabIndex={0}>
          {watchedFirst.map((card) => (
            <ScorecardTiles key={card.symbol} card={card} />
          ))}
        </div>
      )}
      {dialog === 'role' && <RoleDialog symbols={free} levels={levels} onClose={close} />}
      {dialog === 'terms' && <TermsDialog levels={levels} onClose={close} />}
    </>
  );
}
