import { createContext, useContext, type KeyboardEvent, type ReactNode } from 'react';
import { tickAbove, tickBelow } from '../../../shared/market/price.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { selectWatchedRow } from '../../services/day/selection.ts';
import { store } from '../../app/store.ts';
import { Checkbox, Select, TextField, type Option } from '../../components/fields.tsx';
import { priceText, readPrice, readQuantity } from '../../locales/numbers.ts';
import { BLANK_DRAFT, type Draft, type Field } from '../../services/ticket/draft.ts';
import type { Problems, TextFieldName } from '../../services/ticket/read-draft.ts';
import { editTicket, nearPrice, selectTicket } from '../../services/ticket/state.ts';

export interface Form {
  readonly draft: Draft;
  readonly fields: ReadonlySet<Field>;
  readonly problems: Problems;
}

/** Each control draws itself only if the chosen type has its field. */
export const FormContext = createContext<Form>({ draft: BLANK_DRAFT, fields: new Set(), problems: {} });

const UNITS: Partial<Record<TextFieldName, 'price' | 'shares'>> = {
  price: 'price',
  cap: 'price',
  stop: 'price',
  target: 'price',
  stopLoss: 'price',
  quantity: 'shares',
  show: 'shares',
  maq: 'shares',
};

/** The next tick or whole number of board lots. An empty field starts from the market; an unreadable one stays. */
function stepped(text: string, unit: 'price' | 'shares', up: boolean): string {
  const state = store.getState();
  const empty = text.trim() === '';
  try {
    if (unit === 'price') {
      const next = empty
        ? nearPrice(state, selectTicket(state).draft.side)
        : (up ? tickAbove : tickBelow)(readPrice(text));
      return next ? priceText(next) : text;
    }
    const lot = selectWatchedRow(state)?.boardLot ?? 1;
    const lots = empty ? 0 : readQuantity(text) / lot;
    const next = up ? Math.floor(lots) + 1 : Math.ceil(lots) - 1;
    return next > 0 ? String(next * lot) : text;
  } catch (error) {
    if (error instanceof InputError) return text;
    throw error;
  }
}

interface ControlProps<Name extends Field> {
  readonly field: Name;
  readonly label: string;
}

export function TextControl({
  field,
  label,
  placeholder,
}: ControlProps<TextFieldName> & { readonly placeholder?: string }): ReactNode {
  const { draft, fields, problems } = useContext(FormContext);
  const unit = UNITS[field];
  if (!fields.has(field)) return null;

  function step(event: KeyboardEvent): void {
    if (!unit || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    const text = stepped(draft[field], unit, event.key === 'ArrowUp');
    if (text !== draft[field]) editTicket({ [field]: text });
  }

  return (
    <TextField
      name={field}
      label={label}
      className={unit && 'ticket-figure'}
      placeholder={placeholder}
      value={draft[field]}
      aria-invalid={field in problems}
      onChange={(text) => editTicket({ [field]: text })}
      onFocus={(event) => event.target.select()}
      onKeyDown={step}
    />
  );
}

type ChoiceName = { [Name in Field]: Draft[Name] extends string ? Name : never }[Field];

interface SelectControlProps<Name extends ChoiceName> extends ControlProps<Name> {
  readonly options: readonly Option<Draft[Name]>[];
  /** What is in force, where that may differ from what the draft remembers. */
  readonly value?: Draft[Name];
}

export function SelectControl<Name extends ChoiceName>({
  field,
  label,
  options,
  value,
}: SelectControlProps<Name>): ReactNode {
  const { draft, fields } = useContext(FormContext);
  if (!fields.has(field)) return null;
  return (
    <Select
      name={field}
      label={label}
      value={value ?? draft[field]}
      options={options}
      disabled={options.length === 1}
      onChange={(chosen) => editTicket({ [field]: chosen })}
    />
  );
}

export function CheckboxControl({
  field,
  label,
}: ControlProps<'postOnly' | 'bypass' | 'anonymous' | 'attributed' | 'longLife' | 'mgf'>): ReactNode {
  const { draft, fields } = useContext(FormContext);
  if (!fields.has(field)) return null;
  return <Checkbox name={field} label={label} checked={draft[field]} onChange={(on) => editTicket({ [field]: on })} />;
}
