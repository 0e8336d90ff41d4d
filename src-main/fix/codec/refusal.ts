import { isRuleId, RULES, type RuleId } from '../../../shared/rules/catalogue.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { plainText } from './message.ts';
import { describeTag } from './tags.ts';

/** The gateway's own rules, for requests that never reach the market. */
const GATEWAY_RULES = {
  'fix.bad-input':
    'A request with a value that cannot be read, or that the market does not know, is rejected and changes nothing.',
  'fix.message-type':
    'The gateway takes new orders, cancels, replaces, mass cancels, and requests for status or market data, and no other request.',
  'fix.drop-copy': 'A drop-copy session receives copies of reports, and cannot trade.',
  'fix.day-changed': 'An order works only while the terminal runs the day in which it was entered.',
  'fix.limit':
    'The gateway limits the orders that a client has working, the requests that an order has pending, and the market data that a client takes.',
  'fix.repeated-id': 'Each ClOrdID may be used once in a trading day.',
} as const;

export type FixRule = RuleId | keyof typeof GATEWAY_RULES;

/** A rule as Text gives it: its id, its sentence, then the particulars. */
export function ruleText(rule: FixRule, particulars?: string): string {
  const sentence = isRuleId(rule) ? RULES[rule].en : GATEWAY_RULES[rule];
  return plainText(`${rule}: ${sentence}${particulars ? ` (${particulars})` : ''}`);
}

/** The market's rule that a Text starts with, if any. */
export function ruleIn(text: string | undefined): RuleId | null {
  const id = /^([a-z.-]+):/.exec(text ?? '')?.[1];
  return id !== undefined && isRuleId(id) ? id : null;
}

/** A tag whose value cannot become part of a command. */
export class TagError extends InputError {
  override name = 'TagError';
  readonly tag: number;
  readonly rule: FixRule;

  constructor(tag: number, rule: FixRule, { en, fr }: Bilingual) {
    super(`${describeTag(tag)}: ${en}`, `${describeTag(tag)} : ${fr}`);
    this.tag = tag;
    this.rule = rule;
  }
}
