import { useContext, useId, type ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { COMPS, SIDES } from '../../../shared/market/orders.ts';
import { defaultOffset } from '../../../shared/market/settings.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import { selectDay, selectVenues } from '../../services/day/day.ts';
import { selectSymbol, watchSymbol } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Select } from '../../components/fields.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { venueName, type OrderType } from '../../services/entry/names.ts';
import { useEntryText } from '../../services/entry/strings.ts';
import { SelectControl, FormContext, TextControl } from './controls.tsx';
import {
  isParent,
  lifetimeOf,
  lifetimesOf,
  TYPE_GROUPS,
  venueOf,
  venuesOf,
  type Lifetime,
  wordOf,
} from '../../services/ticket/draft.ts';
import { Protection } from './Instructions.tsx';
import { chooseType, editTicket, selectParsedDraft, slicesOf } from '../../services/ticket/state.ts';
import { TYPE_LINES } from './type-lines.ts';
import { useText } from './strings.ts';

const GROUPS = Object.keys(TYPE_GROUPS) as (keyof typeof TYPE_GROUPS)[];

function Parties(): ReactNode {
  const t = useText();
  const words = useWords();
  const { draft, fields } = useContext(FormContext);
  if (fields.has('client')) {
    const options = (['', 'buy', 'sell'] as const).map((value) => ({ value, label: t(`client.${value || 'none'}`) }));
    return (
      <Segmented
        label={t('client')}
        value={draft.client}
        options={options}
        onChange={(client) => editTicket({ client })}
      />
    );
  }
  const options = SIDES.map((value) => ({
    value,
    label: words(`side.${value}`),
    tone: value === 'short' ? 'sell' : value,
  }));
  return (
    <Segmented label={words('side')} value={draft.side} options={options} onChange={(side) => editTicket({ side })} />
  );
}

function TypeChoice(): ReactNode {
  const t = useText();
  const id = useId();
  const language = useLanguage();
  const { draft } = useContext(FormContext);
  return (
    <>
      <div className="field ticket-wide">
        <label htmlFor={id} className="caption">
          {t('type')}
        </label>
        <select
          id={id}
          name="type"
          className="select"
          value={draft.type}
          aria-describedby={`${id}-about`}
          onChange={(event) => chooseType(event.target.value as OrderType)}
        >
          {GROUPS.map((group) => (
            <optgroup
              key={group}
              label={
                group === 'lit' || group === 'parents' || group === 'crosses'
                  ? t(`group.${group}`)
                  : VENUE_INFO[group].name
              }
            >
              {TYPE_GROUPS[group]?.map((type) => (
                <option key={type} value={type}>
                  {t(`name.${type}`)}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      <p id={`${id}-about`} className="ticket-about">
        {TYPE_LINES[draft.type][language]}
      </p>
    </>
  );
}

/** In view only while there is a parent to work, or one is still chosen. */
function ParentChoice(): ReactNode {
  const t = useText();
  const { draft } = useContext(FormContext);
  const ids = new Set([...useAppSelector(slicesOf, shallowEqual), draft.parent].filter(Boolean));
  if (ids.size === 0) return null;
  const options = ['', ...ids].map((value) => ({ value, label: value || t('none') }));
  return <SelectControl field="parent" label={t('parent')} options={options} />;
}

/** The fields that are always in view. */
export function Terms(): ReactNode {
  const t = useText();
  const entry = useEntryText();
  const words = useWords();
  const format = useFormat();
  const { draft } = useContext(FormContext);
  const { setup, accounts } = useAppSelector(selectDay);
  const symbol = useAppSelector(selectSymbol);
  const account = useAppSelector((state) => selectParsedDraft(state).account);
  const taking = draft.type === 'on-close' ? [venueOf(draft)] : venuesOf(draft);
  const offered = useAppSelector(selectVenues);
  // A venue that was chosen on an earlier day stays in the list, since the order still names it.
  const venues = taking.filter((venue) => venue === 'smart' || venue === venueOf(draft) || offered.includes(venue));

  function lifetimeName(lifetime: Lifetime): string {
    if (lifetime === 'day') return t(draft.type === 'sdl' ? 'lifetime.immediate' : 'lifetime.day');
    return lifetime === 'until' ? t('lifetime.until') : lifetime.toUpperCase();
  }

  return (
    <div className="ticket-fields">
      <Parties />
      <Select
        name="symbol"
        label={words('symbol')}
        value={symbol}
        options={setup.symbols.map(({ name }) => ({ value: name, label: name }))}
        onChange={watchSymbol}
      />
      <TypeChoice />
      <TextControl field="quantity" label={words('quantity')} />
      <TextControl field="stop" label={t('stop')} />
      <TextControl field="price" label={words('price')} />
      <TextControl field="cap" label={t(draft.type === 'dark' ? 'cap' : 'limit')} placeholder={t('optional')} />
      {wordOf(draft.type) === 'show' && <TextControl field="show" label={t('show')} />}
      <SelectControl
        field="venue"
        label={words('venue')}
        value={venueOf(draft)}
        options={venues.map((value) => ({ value, label: venueName(value, entry) }))}
      />
      <SelectControl
        field="offset"
        label={t('offset')}
        value={draft.offset || (`${defaultOffset(setup.settings)}` as const)}
        options={(['50', '10'] as const).map((value) => ({ value, label: format.percent(value, 0) }))}
      />
      <SelectControl
        field="comp"
        label={t('comp')}
        options={COMPS.map((value) => ({ value, label: t(`comp.${value}`) }))}
      />
      <TextControl field="maq" label={t('maq')} placeholder={t('optional')} />
      <Select
        name="account"
        title={words(`account.${account.type}`)}
        label={words('account')}
        value={account.name}
        options={accounts.map(({ name }) => ({ value: name, label: name }))}
        onChange={(name) => name !== account.name && editTicket({ account: name })}
      />
      <SelectControl
        field="lifetime"
        label={t('lifetime')}
        value={lifetimeOf(draft)}
        options={lifetimesOf(draft).map((value) => ({ value, label: lifetimeName(value) }))}
      />
      <TextControl field="rate" label={t('rate')} />
      <TextControl field="until" label={t('until')} placeholder={isParent(draft.type) ? t('toClose') : '15:30'} />
      <ParentChoice />
      {draft.type === 'olbo' && <Protection />}
    </div>
  );
}
