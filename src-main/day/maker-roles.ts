import type { z } from 'zod';
import {
  appointmentOn,
  checkAppointment,
  dealsOddLots,
  DEFAULT_MAKER_PLAN,
  parseTerm,
  type MakerLevels,
  type MakerPlan,
  type TermName,
} from '../../shared/market/makers.ts';
import type { takeRole } from '../../shared/protocol/reports.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import type { Session } from './session.ts';

const PLAN_FACT = 'makers';

function parseTerms<Terms extends Partial<Record<TermName, string>>>(terms: Terms): Terms {
  const entries = Object.entries(terms) as [TermName, string][];
  return Object.fromEntries(entries.map(([name, text]) => [name, parseTerm(name, text)])) as Terms;
}

/** Throws for a term that is out of range. */
export function parseLevels(levels: MakerLevels): MakerLevels {
  return { 1: parseTerms(levels[1]), 2: parseTerms(levels[2]), 3: parseTerms(levels[3]) };
}

/** A day that has no plan yet would start one with these terms. */
export function planOf(session: Session, levels = DEFAULT_MAKER_PLAN.levels): MakerPlan {
  return (session.store.fact(PLAN_FACT) as MakerPlan | null) ?? { appointments: [], levels };
}

/** The plan that the next day begins with, if there is one: each role that was reached goes on from the start. */
export function planAfter({ store, market }: Session): Record<string, MakerPlan> {
  const plan = store.fact(PLAN_FACT) as MakerPlan | null;
  const reached = plan?.appointments.filter(({ from }) => from <= market.time) ?? [];
  return plan ? { [PLAN_FACT]: { ...plan, appointments: reached.map((each) => ({ ...each, from: 0 })) } } : {};
}

export function savePlan(session: Session, plan: MakerPlan): void {
  session.saveFact(PLAN_FACT, plan);
}

/** `maker.roles`: gives the member a role from now on, and the odd lots with it where the role deals them. */
export function appointMember(session: Session, plan: MakerPlan, asked: z.output<typeof takeRole.params>): void {
  const { symbol } = asked;
  const { member } = session.day;
  const { spec, dealer } = session.market.view(symbol);
  if (session.shown.rewound) {
    throw new InputError(
      'a role cannot be taken in the past: go back to the present, or branch from here',
      'un rôle ne se prend pas dans le passé : revenez au présent, ou créez une branche',
    );
  }
  // A branch inherits its original's plan, with roles that it has not reached.
  const begun = plan.appointments.filter(({ from }) => from <= session.market.time);
  if (dealer === member || begun.some((each) => each.symbol === symbol))
    throw new InputError(`you already have a role on ${symbol}`, `vous avez déjà un rôle sur ${symbol}`);
  const appointment = appointmentOn(spec, { ...asked, agreed: parseTerms(asked.agreed), from: session.market.time });
  checkAppointment(spec, appointment);
  if (dealsOddLots({ ...spec, dealer }, appointment.role)) session.submit({ type: 'appoint', symbol, broker: member });
  savePlan(session, { ...plan, appointments: [...begun, appointment] });
}
