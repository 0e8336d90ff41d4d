export const PROFILES = ['2011', '2012', '2013', '2023', '2024', 'combined'] as const;
export type Profile = (typeof PROFILES)[number];

const ON_IN = {
  intraspread: ['2011', '2012', '2013', 'combined'],
  'dark-ten-percent': ['2011', '2012', 'combined'],
  'dark-to-dark': ['2012', '2013', 'combined'],
  'dark-last-sale': ['2012', '2013', 'combined'],
  'live-opening': ['2012', '2013', '2023', '2024', 'combined'],
  'short-peg': ['2011', '2012', 'combined'],
  'omega-2013': ['2013', '2023', '2024', 'combined'],
  'alpha-delay': ['2023'],
  'smart-books': ['2023', '2024', 'combined'],
  'umir-2020': ['2023', '2024', 'combined'],
  'tsx-2024': ['2024'],
  'alpha-2024': ['2024'],
  'omega-2024': ['2024'],
  cx2: ['2024'],
  'lit-midpoint': ['2024'],
  'price-controls': ['2024'],
} as const satisfies Record<string, readonly Profile[]>;

export type Switch = keyof typeof ON_IN;
export const SWITCHES = Object.keys(ON_IN) as readonly Switch[];
export type Switches = Readonly<Record<Switch, boolean>>;

/** A profile, with every switch as it finally stands. */
export interface Rules {
  readonly profile: Profile;
  readonly switches: Switches;
}

export function profilesWith(name: Switch): readonly Profile[] {
  return ON_IN[name];
}

export function rulesOf(profile: Profile, overrides: Partial<Switches> = {}): Rules {
  const entries = SWITCHES.map((name) => [name, overrides[name] ?? profilesWith(name).includes(profile)]);
  return { profile, switches: Object.fromEntries(entries) as Switches };
}
