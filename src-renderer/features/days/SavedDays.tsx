import { Decimal } from 'decimal.js';
import { useEffect, useState, type ReactNode } from 'react';
import { formatShortTime } from '../../../shared/market/time.ts';
import { deleteDay, exportDay, listDays, openSavedDay, type SavedDay } from '../../../shared/protocol/day.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { ConfirmDialog } from '../../components/ConfirmDialog.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { downloadUrl } from '../../components/download.ts';
import { Badge } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { profileName } from '../../locales/words.ts';
import { savedDaysShown } from './state.ts';
import { useText } from './strings.ts';

const close = (): void => savedDaysShown.set(false);
const nameOf = ({ id, summary }: SavedDay): string => summary?.title || id;

function Description({ day }: { readonly day: SavedDay }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { summary, problem, current } = day;
  const facts = summary && [
    t(`kind.${summary.kind ?? 'none'}`),
    t('seedOf', { seed: summary.seed }),
    profileName(summary.profile, language),
    ...(summary.branchOf ? [t('branchAt', { time: formatShortTime(summary.branchOf.time) })] : []),
  ];
  return (
    <>
      <b>{nameOf(day)}</b> {current && <Badge tone="accent">{t('current')}</Badge>}
      {problem && <Badge tone="sell">{t('unreadable')}</Badge>}
      <div className="caption">{facts?.join(' · ') ?? problem?.[language]}</div>
    </>
  );
}

function SavedDaysDialog(): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const [days, setDays] = useState<readonly SavedDay[]>([]);
  const [deleting, setDeleting] = useState<SavedDay | null>(null);
  const [refusal, setRefusal] = useState<Bilingual | null>(null);

  useEffect(() => {
    ask(listDays, {}).then(setDays, (error: unknown) => setRefusal(failureIn(error).text));
  }, []);

  function run(work: Promise<unknown>): void {
    setRefusal(null);
    work.catch((error: unknown) => setRefusal(failureIn(error).text));
  }

  function remove({ id }: SavedDay): void {
    run(
      ask(deleteDay, { id })
        .then(() => ask(listDays, {}))
        .then(setDays),
    );
  }

  return (
    <Dialog title={t('savedDays')} width={900} onClose={close}>
      {refusal && (
        <p role="alert" className="error">
          {refusal[language]}
        </p>
      )}
      <table className="table days-saved">
        <thead>
          <tr>
            <th>{t('day')}</th>
            <th>{t('reached')}</th>
            <th className="number">{t('orders')}</th>
            <th className="number">{t('fills')}</th>
            <th>{t('saved')}</th>
            <th>
              <span className="visually-hidden">{t('actions')}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {days.map((day) => (
            <tr key={day.id}>
              <th scope="row">
                <Description day={day} />
              </th>
              <td>{day.summary && format.seconds(day.summary.end)}</td>
              <td className="number">{day.summary && format.quantity(day.summary.orders)}</td>
              <td className="number">{day.summary && format.quantity(day.summary.fills)}</td>
              <td>
                {format.instant(day.modified)}
                <div className="caption">
                  {t('megabytes', { size: format.decimal(new Decimal(day.bytes).div(1_000_000), 1) })}
                </div>
              </td>
              <td className="number">
                <Button
                  disabled={day.current || !day.summary}
                  onClick={() => run(ask(openSavedDay, { id: day.id }).then(close))}
                >
                  {t('open')}
                </Button>{' '}
                <Button
                  disabled={!day.summary}
                  onClick={() =>
                    run(ask(exportDay, { id: day.id }).then(({ fileName, url }) => downloadUrl(fileName, url)))
                  }
                >
                  {t('export')}
                </Button>{' '}
                <Button variant="danger" disabled={day.current} onClick={() => setDeleting(day)}>
                  {t('delete')}
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {deleting && (
        <ConfirmDialog
          title={t('deleteTitle')}
          text={t('deleteWarning', { name: nameOf(deleting) })}
          action={t('delete')}
          variant="sell"
          onConfirm={() => remove(deleting)}
          onClose={() => setDeleting(null)}
        />
      )}
    </Dialog>
  );
}

export function SavedDays(): ReactNode {
  return useAppSelector(savedDaysShown.select) && <SavedDaysDialog />;
}
