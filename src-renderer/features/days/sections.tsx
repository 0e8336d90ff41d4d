import type { ReactNode } from 'react';
import { DAY_KINDS, type Account } from '../../../shared/market/day.ts';
import { ACCOUNT_TYPES } from '../../../shared/market/orders.ts';
import { PROFILES, rulesOf, SWITCHES } from '../../../shared/market/profiles.ts';
import { SETTING_NAMES, SETTING_RANGES, type SettingRange } from '../../../shared/market/settings.ts';
import { MAX_ACCOUNTS } from '../../../shared/protocol/day.ts';
import { Button } from '../../components/Button.tsx';
import { Checkbox, Select, TextField } from '../../components/fields.tsx';
import { Badge } from '../../components/marks.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { profileName, useWords } from '../../locales/words.ts';
import type { Draft } from './draft.ts';
import { useRuleNames } from './rule-names.ts';
import { useText } from './strings.ts';

export interface SectionProps {
  readonly draft: Draft;
  readonly change: (change: Partial<Draft>) => void;
  readonly problemIn: (field: string) => string | undefined;
}

/** Short enough to read out over the phone. */
export const randomSeed = (): number => 1 + Math.floor(Math.random() * 99_999);

export function DaySection({ draft, change, problemIn }: SectionProps): ReactNode {
  const t = useText();
  return (
    <>
      <div className="field">
        <span className="caption">{t('kind')}</span>
        <Segmented
          label={t('kind')}
          value={draft.kind}
          options={[...DAY_KINDS, 'none' as const].map((value) => ({ value, label: t(`kind.${value}`) }))}
          onChange={(kind) => change({ kind })}
        />
        <span className="field-note muted">{t(`kindHint.${draft.kind}`)}</span>
      </div>
      <div className="days-pair">
        <TextField
          label={t('seed')}
          hint={t('seedHint')}
          error={problemIn('seed')}
          inputMode="numeric"
          value={draft.seed}
          onChange={(seed) => change({ seed })}
        />
        <TextField
          label={t('start')}
          hint={t('startHint')}
          error={problemIn('start')}
          placeholder="HH:MM:SS"
          value={draft.start}
          onChange={(start) => change({ start })}
        />
      </div>
      <TextField
        label={t('title')}
        placeholder={t('optional')}
        maxLength={200}
        value={draft.title}
        onChange={(title) => change({ title })}
      />
    </>
  );
}

export function RulesSection({ draft: { rules }, change }: SectionProps): ReactNode {
  const language = useLanguage();
  const t = useText();
  const names = useRuleNames();
  const usual = rulesOf(rules.profile).switches;
  return (
    <>
      <div className="field">
        <span className="caption">{t('profile')}</span>
        <Segmented
          label={t('profile')}
          value={rules.profile}
          options={PROFILES.map((value) => ({ value, label: profileName(value, language) }))}
          onChange={(profile) => change({ rules: rulesOf(profile) })}
        />
        <span className="field-note">{t(`profileHint.${rules.profile}`)}</span>
      </div>
      <div>
        {SWITCHES.map((name) => (
          <div key={name} className="days-switch">
            <Checkbox
              label={names(name)}
              checked={rules.switches[name]}
              onChange={(on) => change({ rules: rulesOf(rules.profile, { ...rules.switches, [name]: on }) })}
            />
            {rules.switches[name] !== usual[name] && <Badge tone="warn">{t('changed')}</Badge>}
            <code className="caption">{name}</code>
          </div>
        ))}
      </div>
    </>
  );
}

export function SettingsSection({ draft: { settings }, change, problemIn }: SectionProps): ReactNode {
  const t = useText();
  const names = useRuleNames();
  const format = useFormat();
  return (
    <div className="days-settings">
      {SETTING_NAMES.map((name) => {
        const { min, max, initial, choices }: SettingRange = SETTING_RANGES[name];
        const field = {
          label: names(name),
          title: name,
          value: settings[name],
          onChange: (text: string) => change({ settings: { ...settings, [name]: text } }),
        };
        if (choices)
          return (
            <Select
              key={name}
              {...field}
              options={choices.map((choice) => ({ value: String(choice), label: String(choice) }))}
            />
          );
        const hint = t('range', {
          min: format.quantity(min),
          max: format.quantity(max),
          initial: format.quantity(initial),
        });
        return <TextField key={name} {...field} inputMode="decimal" hint={hint} error={problemIn(name)} />;
      })}
    </div>
  );
}

export function MemberSection({ draft: { member, accounts }, change, problemIn }: SectionProps): ReactNode {
  const t = useText();
  const words = useWords();
  const types = ACCOUNT_TYPES.map((value) => ({ value, label: words(`account.${value}`) }));
  const put = (index: number, account: Account): void => change({ accounts: accounts.with(index, account) });
  return (
    <>
      <div className="days-pair">
        <TextField
          label={t('member')}
          error={problemIn('member')}
          inputMode="numeric"
          value={member}
          onChange={(text) => change({ member: text })}
        />
      </div>
      <p className="muted">{t('accountsHint')}</p>
      {accounts.map((account, index) => (
        <div key={index} className="days-account">
          <TextField
            bare
            label={t('accountName')}
            placeholder={t('accountName')}
            error={problemIn(`account ${index}`)}
            value={account.name}
            onChange={(name) => put(index, { ...account, name })}
          />
          <Select
            bare
            label={t('accountType')}
            value={account.type}
            options={types}
            onChange={(type) => put(index, { ...account, type })}
          />
          <Button
            variant="quiet"
            icon="trash"
            label={t('removeAccount', { name: account.name })}
            disabled={accounts.length === 1}
            onClick={() => change({ accounts: accounts.toSpliced(index, 1) })}
          />
        </div>
      ))}
      <div>
        <Button
          icon="plus"
          disabled={accounts.length >= MAX_ACCOUNTS}
          onClick={() => change({ accounts: [...accounts, { name: '', type: 'client' }] })}
        >
          {t('addAccount')}
        </Button>
      </div>
    </>
  );
}
