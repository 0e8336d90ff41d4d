import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { DEFAULT_FEES } from '../../../shared/market/fees.ts';
import { VENUE_INFO, VENUES } from '../../../shared/market/venues.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { useFormat } from '../../locales/format.ts';
import { useWords } from '../../locales/words.ts';
import { FEE_COLUMNS, FeesDialog } from '../../services/fees/FeesDialog.tsx';
import { feesPreference } from '../../services/fees/state.ts';
import { useFeeText } from '../../services/fees/strings.ts';
import { useText } from './strings.ts';

/** The host gives every new day the stored schedule, which the reports share. */
export function FeesSection(): ReactNode {
  const t = useText();
  const feeWords = useFeeText();
  const words = useWords();
  const format = useFormat();
  const fees = useAppSelector(feesPreference.select) ?? DEFAULT_FEES;
  const [editing, setEditing] = useState(false);
  return (
    <>
      <table className="table">
        <thead>
          <tr>
            <th>{words('venue')}</th>
            {FEE_COLUMNS.map(([band, rate]) => (
              <th key={band + rate} className="number">
                {feeWords(`band.${band}`)}
                <br />
                {feeWords(`rate.${rate}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {VENUES.map((venue) => (
            <tr key={venue}>
              <th scope="row">{VENUE_INFO[venue].name}</th>
              {FEE_COLUMNS.map(([band, rate]) => (
                <td key={band + rate} className="number">
                  {format.decimal(fees[venue][band][rate], 6)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="days-source">
        <Button onClick={() => setEditing(true)}>{t('editFees')}</Button>
        <span className="muted">{t('feesHint')}</span>
      </div>
      {editing && createPortal(<FeesDialog fees={fees} onClose={() => setEditing(false)} />, document.body)}
    </>
  );
}
