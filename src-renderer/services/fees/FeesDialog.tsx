import { useState, type ReactNode } from 'react';
import { Exact } from '../../../shared/accounts/money.ts';
import { isFeeRate } from '../../../shared/language/set-up.ts';
import { DEFAULT_FEES, PRICE_BANDS, type FeeSchedule, type PriceBand } from '../../../shared/market/fees.ts';
import { VENUE_INFO, VENUES, type Venue } from '../../../shared/market/venues.ts';
import { useFormat } from '../../locales/format.ts';
import { useWords } from '../../locales/words.ts';
import { SettingCell, SettingsDialog } from '../../components/SettingsDialog.tsx';
import { feesPreference } from './state.ts';
import { useFeeText } from './strings.ts';

const RATES = ['take', 'make'] as const;
export const FEE_COLUMNS = PRICE_BANDS.flatMap((band) => RATES.map((rate) => [band, rate] as const));

/** Takes either decimal mark and either minus sign. */
function rateIn(text: string): string | null {
  const plain = text.trim().replace(',', '.').replace('−', '-');
  return isFeeRate(plain) ? new Exact(plain).toFixed() : null;
}

function mapRates(fees: FeeSchedule, change: (rate: string, at: string) => string): FeeSchedule {
  const rates = (venue: Venue, band: PriceBand): object =>
    Object.fromEntries(RATES.map((rate) => [rate, change(fees[venue][band][rate], `${venue} ${band} ${rate}`)]));
  const bands = (venue: Venue): object => Object.fromEntries(PRICE_BANDS.map((band) => [band, rates(venue, band)]));
  return Object.fromEntries(VENUES.map((venue) => [venue, bands(venue)])) as FeeSchedule;
}

export function FeesDialog({ fees, onClose }: { readonly fees: FeeSchedule; readonly onClose: () => void }): ReactNode {
  const t = useFeeText();
  const words = useWords();
  const { decimalMark } = useFormat();
  const shown = (schedule: FeeSchedule): FeeSchedule => mapRates(schedule, (rate) => rate.replace('.', decimalMark));
  const [draft, setDraft] = useState(() => shown(fees));
  const nameOf = (venue: Venue, band: PriceBand, rate: 'take' | 'make'): string =>
    `${VENUE_INFO[venue].name}, ${t(`band.${band}`)}, ${t(`rate.${rate}`)}`;
  const [wrong] = VENUES.flatMap((venue) =>
    FEE_COLUMNS.filter(([band, rate]) => rateIn(draft[venue][band][rate]) === null).map((at) => nameOf(venue, ...at)),
  );

  function save(): void {
    feesPreference.set(mapRates(draft, (text) => rateIn(text) ?? text));
    onClose();
  }

  return (
    <SettingsDialog
      title={t('fees.title')}
      notes={[t('fees.units'), t('fees.effect')]}
      problem={wrong && t('fees.wrong', { cell: wrong })}
      onReset={() => setDraft(shown(DEFAULT_FEES))}
      onSave={save}
      onClose={onClose}
    >
      <thead>
        <tr>
          <th rowSpan={2}>{words('venue')}</th>
          {PRICE_BANDS.map((band) => (
            <th key={band} colSpan={2} scope="colgroup">
              {t(`band.${band}`)}
            </th>
          ))}
        </tr>
        <tr>
          {FEE_COLUMNS.map(([band, rate]) => (
            <th key={band + rate}>{t(`rate.${rate}`)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {VENUES.map((venue) => (
          <tr key={venue}>
            <th scope="row">{VENUE_INFO[venue].name}</th>
            {FEE_COLUMNS.map(([band, rate]) => (
              <SettingCell
                key={band + rate}
                label={nameOf(venue, band, rate)}
                value={draft[venue][band][rate]}
                wrong={rateIn(draft[venue][band][rate]) === null}
                onChange={(text) =>
                  setDraft(mapRates(draft, (old, at) => (at === `${venue} ${band} ${rate}` ? text : old)))
                }
              />
            ))}
          </tr>
        ))}
      </tbody>
    </SettingsDialog>
  );
}
