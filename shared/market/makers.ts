import { Exact } from '../accounts/money.ts';
import { InputError } from '../wording/input-error.ts';
import type { SymbolSpec } from './setup.ts';
import type { Time } from './time.ts';
import { hasMakerProgram } from './venues.ts';

export const MAKER_ROLES = ['lead', 'maker'] as const;
export type MakerRole = (typeof MAKER_ROLES)[number];

export const LIQUIDITY_LEVELS = [1, 2, 3] as const;
export type LiquidityLevel = SymbolSpec['liquidity'];

const UNITS = {
  count: { max: '10000', decimals: 0 },
  percent: { max: '100', decimals: 2 },
  rate: { max: '1', decimals: 6 },
  dollars: { max: '100000000', decimals: 2 },
} as const;

/** Each term's unit and its value at liquidity levels 1 to 3. Only the 99% is the notice's; the rest are illustrative. */
const TERMS = {
  'min-lots': ['count', '10', '5', '2'],
  'max-spread-percent': ['percent', '0.5', '1', '2'],
  'max-spread-ticks': ['count', '2', '2', '2'],
  'presence-percent': ['percent', '99', '99', '99'],
  'volume-percent': ['percent', '1', '2', '3'],
  'opening-percent': ['percent', '5', '10', '15'],
  'cop-distance-percent': ['percent', '0.5', '1', '2'],
  'passive-rebate': ['rate', '0.0002', '0.0004', '0.0006'],
  'odd-lot-rebate': ['rate', '0.0005', '0.001', '0.0015'],
  'opening-rebate': ['rate', '0.0005', '0.001', '0.0015'],
  'active-discount': ['rate', '0.0002', '0.0004', '0.0006'],
  'revenue-percent-1': ['percent', '30', '30', '30'],
  'revenue-percent-2': ['percent', '20', '20', '20'],
  'revenue-percent-3': ['percent', '10', '10', '10'],
  'credit-pool': ['dollars', '1000', '2000', '3000'],
} as const satisfies Record<string, readonly [keyof typeof UNITS, string, string, string]>;

export type TermName = keyof typeof TERMS;
export const TERM_NAMES = Object.keys(TERMS) as readonly TermName[];

/** Exact decimal text. */
export type MakerTerms = Readonly<Record<TermName, string>>;
export type MakerLevels = Readonly<Record<LiquidityLevel, MakerTerms>>;

/** What an issuer may tighten with its lead. */
export const AGREED_TERMS = ['min-lots', 'max-spread-percent', 'presence-percent'] as const;
export type AgreedTerms = Partial<Pick<MakerTerms, (typeof AGREED_TERMS)[number]>>;

export const MAX_APPOINTMENT_YEAR = 99;

/** The member's role on one symbol. */
export interface Appointment {
  readonly symbol: string;
  readonly role: MakerRole;
  readonly from: Time;
  /** The year of the appointment, from 1. The lead's share of revenue falls with it. */
  readonly year: number;
  /** Alpha accepts that the maker cannot borrow the stock, so it owes no offer while it holds too little. */
  readonly offerWaived: boolean;
  readonly agreed: AgreedTerms;
}

/** The member's roles for a day and the terms that they are judged by. The market knows only who the dealer is. */
export interface MakerPlan {
  readonly appointments: readonly Appointment[];
  readonly levels: MakerLevels;
}

function defaultTerms(level: LiquidityLevel): MakerTerms {
  return Object.fromEntries(TERM_NAMES.map((name) => [name, TERMS[name][level]])) as MakerTerms;
}

export const DEFAULT_MAKER_PLAN: MakerPlan = {
  appointments: [],
  levels: { 1: defaultTerms(1), 2: defaultTerms(2), 3: defaultTerms(3) },
};

/** Takes a decimal point or a decimal comma, and returns the plain form. */
export function parseTerm(name: TermName, text: string): string {
  const { max, decimals } = UNITS[TERMS[name][0]];
  const plain = text.trim().replace(',', '.');
  const form = decimals === 0 ? /^\d+$/ : new RegExp(`^(\\d+|\\d*\\.\\d{1,${decimals}})$`);
  if (form.test(plain) && new Exact(plain).lte(max)) return new Exact(plain).toFixed();
  throw new InputError(
    `${name} must be ${decimals > 0 ? `a number with at most ${decimals} decimals` : 'a whole number'} from 0 to ${max}, not "${text}"`,
    `${name} doit être ${decimals > 0 ? `un nombre d’au plus ${decimals} décimales` : 'un nombre entier'} de 0 à ${max}, et non « ${text} »`,
  );
}

/** `maker.roles`: the roles that a symbol has, the odd-lot dealer's first. */
export function rolesOn({ listing, kind }: SymbolSpec): readonly [MakerRole, ...MakerRole[]] {
  if (!hasMakerProgram(listing)) return ['maker'];
  return kind === 'etf' ? ['lead'] : ['lead', 'maker'];
}

/** `maker.roles`: the lead, or with no lead the Market Maker, is the odd-lot dealer. */
export function dealsOddLots(spec: SymbolSpec, role: MakerRole): boolean {
  return role === rolesOn(spec)[0] || spec.dealer === null;
}

export function appointmentOn(spec: SymbolSpec, rest: Partial<Appointment> = {}): Appointment {
  return { symbol: spec.name, role: rolesOn(spec)[0], from: 0, year: 1, offerWaived: false, agreed: {}, ...rest };
}

/** Throws if the symbol has no such role, or the role no such terms. */
export function checkAppointment(spec: SymbolSpec, { role, agreed, offerWaived }: Appointment): void {
  const { name } = spec;
  if (!rolesOn(spec).includes(role)) {
    throw role === 'lead'
      ? new InputError(
          `${name} is not listed on Alpha, so it has one Market Maker and no lead (maker.roles)`,
          `${name} n’est pas inscrit à Alpha : il a un seul teneur de marché, et aucun teneur principal (maker.roles)`,
        )
      : new InputError(
          `${name} is an ETF listed on Alpha, so it has only a Lead Market Maker (maker.roles)`,
          `${name} est un FNB inscrit à Alpha : il n’a qu’un teneur de marché principal (maker.roles)`,
        );
  }
  if (role !== 'lead' && Object.keys(agreed).length > 0) {
    throw new InputError(
      'only a Lead Market Maker agrees tighter terms with the issuer (maker.presence)',
      'seul un teneur de marché principal convient de conditions plus strictes avec l’émetteur (maker.presence)',
    );
  }
  if (offerWaived && !hasMakerProgram(spec.listing)) {
    throw new InputError(
      `${name} is not listed on Alpha, so its Market Maker owes no offer to waive (maker.presence)`,
      `${name} n’est pas inscrit à Alpha : son teneur de marché n’est tenu à aucune offre de vente (maker.presence)`,
    );
  }
}

/** The level's terms, tightened by the issuer's. An agreement never loosens them. */
export function termsFor(spec: SymbolSpec, { agreed }: Appointment, levels: MakerLevels): MakerTerms {
  const terms = { ...levels[spec.liquidity] };
  for (const name of AGREED_TERMS) {
    const both = [terms[name], agreed[name] ?? terms[name]];
    terms[name] = (name === 'max-spread-percent' ? Exact.min(...both) : Exact.max(...both)).toFixed();
  }
  return terms;
}

/** The symbols with the member as odd-lot dealer wherever a role held from the start of the day makes it so. */
export function withMemberAsDealer(symbols: readonly SymbolSpec[], plan: MakerPlan, member: number): SymbolSpec[] {
  return symbols.map((spec) => {
    const held = plan.appointments.find(({ symbol, from }) => symbol === spec.name && from === 0);
    return held && dealsOddLots(spec, held.role) ? { ...spec, dealer: member } : spec;
  });
}
