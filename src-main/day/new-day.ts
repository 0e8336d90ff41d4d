import { accountNamed } from '../../shared/accounts/account.ts';
import { hasLimit, type AccountLimits } from '../../shared/accounts/limits.ts';
import { DEFAULT_ACCOUNTS, type Account, type Day } from '../../shared/market/day.ts';
import { rulesOf } from '../../shared/market/profiles.ts';
import { checkSettings, DEFAULT_SETTINGS } from '../../shared/market/settings.ts';
import { ANONYMOUS_BROKER, DEFAULT_MEMBER, marketSetup, type MarketSetup } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import type { DayChoices } from '../../shared/protocol/day.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { DEFAULT_SYMBOLS } from '../agents/crowd/symbols.ts';

/** Late enough that the books are full and the chart has begun. */
export const DEFAULT_START = clock(9, 32);

function todayInToronto(): string {
  const numeric = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
  const parts = new Intl.DateTimeFormat('en', { timeZone: 'America/Toronto', ...numeric }).formatToParts();
  return Object.keys(numeric)
    .map((type) => parts.find((part) => part.type === type)?.value)
    .join('-');
}

export type DayPlan = Pick<Day, 'setup'> & { readonly [Key in keyof Day]?: Day[Key] | undefined };

/** What is left out takes its default; a day has no crowd unless it has a kind. */
export function dayOf(plan: DayPlan): Day {
  const { setup, date = todayInToronto(), id = `${date}-1`, title = '', kind = null, branchOf = null } = plan;
  const { member = DEFAULT_MEMBER, accounts = DEFAULT_ACCOUNTS, carried } = plan;
  const limits = limitsAmong(accounts, plan.limits ?? {});
  const limited = Object.keys(limits).length > 0;
  return {
    id,
    date,
    title,
    kind,
    setup,
    member,
    accounts,
    branchOf,
    ...(limited && { limits }),
    ...(carried && { carried }),
  };
}

/** The limits that are on, under the accounts' own spelling of their names. */
export function limitsAmong(accounts: readonly Account[], limits: AccountLimits): AccountLimits {
  const named = Object.entries(limits).map(([name, each]) => {
    const account = accountNamed(accounts, name);
    if (!account) throw new InputError(`unknown account ${name}`, `compte inconnu : ${name}`);
    return [account.name, each] as const;
  });
  return Object.fromEntries(named.filter(([, each]) => hasLimit(each)));
}

function refuseRepeats(names: readonly string[], en: string, fr: string): void {
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined)
    throw new InputError(`${en} ${repeated} is listed twice`, `${fr} ${repeated} figure deux fois`);
}

function setupOf({ symbols = DEFAULT_SYMBOLS, profile = 'combined', ...choices }: DayChoices): MarketSetup {
  const settings = { ...DEFAULT_SETTINGS, ...choices.settings };
  checkSettings(settings);
  const names = symbols.map(({ name }) => name);
  refuseRepeats(names, 'the symbol', 'le symbole');
  const defaults = marketSetup(symbols);
  const { fees = defaults.fees, seed = defaults.seed } = choices;
  return marketSetup(symbols, { rules: rulesOf(profile, choices.switches), settings, fees, seed });
}

/** Checks what a user chose for a new day. */
export function dayFrom(choices: DayChoices): Day {
  const { title, date, kind = 'normal', member, accounts, limits } = choices;
  if (member === ANONYMOUS_BROKER) {
    throw new InputError(
      'broker 001 stands for anonymous orders, and cannot be the member',
      'le courtier 001 désigne les ordres anonymes et ne peut pas être le membre',
    );
  }
  refuseRepeats(accounts?.map(({ name }) => name.toUpperCase()) ?? [], 'the account', 'le compte');
  return dayOf({ setup: setupOf(choices), title, date, kind, member, accounts, limits });
}
