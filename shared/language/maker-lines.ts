import {
  AGREED_TERMS,
  appointmentOn,
  checkAppointment,
  LIQUIDITY_LEVELS,
  MAKER_ROLES,
  MAX_APPOINTMENT_YEAR,
  parseTerm,
  TERM_NAMES,
  type LiquidityLevel,
  type MakerPlan,
  type TermName,
} from '../market/makers.ts';
import type { SymbolSpec } from '../market/setup.ts';
import { choiceOf, givenTwice, valueOf, WordError, type Line, type Word } from './line.ts';
import { symbolIn, wholeNumberOf } from './values.ts';

function termsIn<Name extends TermName>(given: Partial<Record<Name, Word>>): Partial<Record<Name, string>> {
  const terms: Partial<Record<Name, string>> = {};
  for (const [name, word] of Object.entries(given) as [Name, Word][])
    terms[name] = valueOf(word, (text) => parseTerm(name, text));
  return terms;
}

/** `maker [SYMBOL] [role=lead|maker] [year=N] [offer=waived] [TERM=VALUE ...]` */
export function readMaker(line: Line, symbols: readonly SymbolSpec[], plan: MakerPlan): MakerPlan {
  const first = line.peek();
  const names = symbols.map(({ name }) => name);
  const name = line.done || first.text.includes('=') ? names[0] : symbolIn(line.next(), names);
  const spec = symbols.find((each) => each.name === name);
  if (!spec) throw new WordError(first, 'maker must come after its symbol', 'maker doit suivre son symbole');
  if (plan.appointments.some(({ symbol }) => symbol === name)) throw givenTwice({ ...first, text: `maker ${name}` });
  const { role, year, offer, ...agreed } = line.pairs(['role', 'year', 'offer', ...AGREED_TERMS]);
  const appointment = appointmentOn(spec, {
    ...(role && { role: choiceOf(role, MAKER_ROLES) }),
    ...(year && { year: wholeNumberOf(year, 1, MAX_APPOINTMENT_YEAR) }),
    ...(offer && { offerWaived: choiceOf(offer, ['waived', 'owed']) === 'waived' }),
    agreed: termsIn(agreed),
  });
  valueOf(role ?? first, () => {
    checkAppointment(spec, appointment);
  });
  return { ...plan, appointments: [...plan.appointments, appointment] };
}

/** `maker-terms [level=1|2|3] TERM=VALUE ...` */
export function readMakerTerms(line: Line, plan: MakerPlan): MakerPlan {
  const { level, ...given } = line.pairs(['level', ...TERM_NAMES]);
  if (Object.keys(given).length === 0) line.need('TERM=VALUE');
  const levels = { ...plan.levels };
  for (const each of level ? [wholeNumberOf(level, 1, 3) as LiquidityLevel] : LIQUIDITY_LEVELS)
    levels[each] = { ...levels[each], ...termsIn(given) };
  return { ...plan, levels };
}
