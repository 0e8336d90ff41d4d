import { useState, type ReactNode } from 'react';
import {
  AGREED_TERMS,
  dealsOddLots,
  rolesOn,
  type AgreedTerms,
  type MakerLevels,
  type MakerRole,
} from '../../../shared/market/makers.ts';
import type { SymbolSpec } from '../../../shared/market/setup.ts';
import { hasMakerProgram, VENUE_INFO } from '../../../shared/market/venues.ts';
import { takeRole } from '../../../shared/protocol/reports.ts';
import { ROLE_LABELS } from '../../../shared/reports/labels.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { selectSymbol, watchSymbol } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { Checkbox, Select, TextField } from '../../components/fields.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { useText } from './strings.ts';

const YEARS = [1, 2, 3, 4];

interface RoleDialogProps {
  /** The symbols on which the member has no role yet. */
  readonly symbols: readonly SymbolSpec[];
  readonly levels: MakerLevels;
  readonly onClose: () => void;
}

export function RoleDialog({ symbols, levels, onClose }: RoleDialogProps): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  const language = useLanguage();
  const [name, setName] = useState(useAppSelector(selectSymbol));
  const [wanted, setRole] = useState<MakerRole>('lead');
  const [year, setYear] = useState(1);
  const [waived, setWaived] = useState(false);
  const [agreed, setAgreed] = useState<AgreedTerms>({});
  const [refusal, setRefusal] = useState<Bilingual>();
  const spec = symbols.find((each) => each.name === name) ?? symbols[0];
  if (!spec) return null;
  const roles = rolesOn(spec);
  const role = roles.includes(wanted) ? wanted : roles[0];
  const alphaListed = hasMakerProgram(spec.listing);
  const terms = levels[spec.liquidity];

  const take = (): void => {
    const given = role === 'lead' ? Object.entries(agreed).filter(([, text]) => text.trim() !== '') : [];
    ask(takeRole, {
      symbol: spec.name,
      role,
      year,
      offerWaived: alphaListed && waived,
      agreed: Object.fromEntries(given),
    }).then(
      () => {
        watchSymbol(spec.name);
        onClose();
      },
      (error: unknown) => setRefusal(failureIn(error).text),
    );
  };
  const actions = (
    <>
      <Button onClick={onClose}>{words('cancel')}</Button>
      <Button variant="primary" onClick={take}>
        {t('role.take')}
      </Button>
    </>
  );

  return (
    <Dialog title={t('role.title')} width={560} actions={actions} onClose={onClose}>
      <div className="reports-fields">
        <Select
          label={words('symbol')}
          value={spec.name}
          onChange={setName}
          options={symbols.map((each) => ({
            value: each.name,
            label: `${each.name} (${VENUE_INFO[each.listing].name})`,
          }))}
        />
        <Select
          label={t('role')}
          value={role}
          onChange={setRole}
          options={roles.map((value) => ({ value, label: ROLE_LABELS[value][language] }))}
        />
        {role === 'lead' && (
          <Select
            label={t('role.year')}
            value={year}
            onChange={setYear}
            options={YEARS.map((value) => ({ value, label: value === 4 ? '4+' : String(value) }))}
          />
        )}
      </div>
      <p>
        {alphaListed
          ? t('role.presence', { percent: format.percent(terms['presence-percent']), level: spec.liquidity })
          : t('role.volume', { percent: format.percent(terms['volume-percent']), level: spec.liquidity })}{' '}
        {t(dealsOddLots(spec, role) ? 'role.dealer' : 'role.notDealer')} {t('role.lasts')}
      </p>
      {role === 'lead' && (
        <fieldset className="reports-fields">
          <legend>{t('role.agreed')}</legend>
          {AGREED_TERMS.map((term) => (
            <TextField
              key={term}
              label={t(`term.${term}`)}
              inputMode="decimal"
              maxLength={20}
              placeholder={format.decimal(terms[term])}
              value={agreed[term] ?? ''}
              onChange={(text) => setAgreed({ ...agreed, [term]: text })}
            />
          ))}
        </fieldset>
      )}
      {alphaListed && <Checkbox label={t('role.waived')} checked={waived} onChange={setWaived} />}
      {refusal && (
        <p className="error" role="alert">
          {refusal[language]}
        </p>
      )}
    </Dialog>
  );
}
