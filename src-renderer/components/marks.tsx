import type { ReactNode } from 'react';
import type { Price } from '../../shared/market/price.ts';
import { RULES, type RuleId } from '../../shared/rules/catalogue.ts';
import { missingDecimals, useFormat } from '../locales/format.ts';
import { useLanguage } from '../locales/strings.ts';
import { useWords } from '../locales/words.ts';
import './controls.css';
import './marks.css';

export type Tone = 'neutral' | 'accent' | 'buy' | 'sell' | 'warn' | 'xray';

interface BadgeProps {
  readonly tone?: Tone;
  readonly title?: string;
  readonly children: ReactNode;
}

export function Badge({ tone = 'neutral', title, children }: BadgeProps): ReactNode {
  return (
    <span className={`badge tone-${tone}`} title={title}>
      {children}
    </span>
  );
}

/** A rule's id and origins, with its sentence as the tooltip. Help opens the rule at a click. */
export function RuleChip({ rule }: { readonly rule: RuleId }): ReactNode {
  const words = useWords();
  const language = useLanguage();
  return (
    <button type="button" className="rule-chip" data-rule={rule} title={RULES[rule][language]}>
      <code>{rule}</code>
      {RULES[rule].origins.map((origin) => (
        <span key={origin} className={`origin-${origin}`} title={words(`originMeaning.${origin}`)}>
          {words(`origin.${origin}`)}
        </span>
      ))}
    </button>
  );
}

interface PriceTextProps {
  readonly price: Price | null | undefined;
  /** The most decimals in its column. */
  readonly places?: number;
}

/** A price for a right-aligned column, where 10.005 sits under 10.01. */
export function PriceText({ price, places = 4 }: PriceTextProps): ReactNode {
  const format = useFormat();
  return <span className={`price pad-${missingDecimals(price, places)}`}>{format.price(price)}</span>;
}

interface EmptyStateProps {
  readonly title: string;
  /** What to do about it. */
  readonly hint?: string;
  readonly children?: ReactNode;
}

export function EmptyState({ title, hint, children }: EmptyStateProps): ReactNode {
  return (
    <div className="empty-state">
      <strong>{title}</strong>
      {hint && <p>{hint}</p>}
      {children}
    </div>
  );
}
