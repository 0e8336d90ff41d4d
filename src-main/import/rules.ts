import type { Command } from '../../shared/market/commands.ts';
import { wordsOf, wordsTaken } from '../../shared/market/order-words.ts';
import type { Instructions } from '../../shared/market/orders.ts';
import { rulesOf, type Profile, type Rules, type Switch, type Switches } from '../../shared/market/profiles.ts';
import { marketSetup, type MarketSetup } from '../../shared/market/setup.ts';
import { within, type Hours, type Time } from '../../shared/market/time.ts';
import type { VenueRow } from '../../shared/market/venue-table.ts';
import {
  BELL,
  isLitVenue,
  LIT_VENUES,
  longestDelay,
  traitsOf,
  VENUE_INFO,
  type Destination,
  type LitVenue,
  type Venue,
} from '../../shared/market/venues.ts';

export const WHOLE_DAY: Hours = { from: BELL.preopen, to: BELL.end };

/** The switches that give the venues all their words. */
export const WIDEST = rulesOf('combined', { 'tsx-2024': true, 'omega-2024': true }).switches;

function switchesFor(command: Command | undefined): (Switch | undefined | false)[] {
  if (command?.type !== 'order' && command?.type !== 'cross') return [];
  const { kind, venue, instructions } = command;
  const { longLife, mgf, duration, attributed, post } = instructions;
  const rests = venue === 'smart' ? post : venue;
  return [
    rests && VENUE_INFO[rests].needs,
    (longLife ?? mgf ?? duration === 'loc') && 'tsx-2024',
    attributed && 'omega-2024',
    kind === 'mid-peg' && isLitVenue(venue) && 'lit-midpoint',
  ];
}

/** The rules that a file is imported under. Its times, its quotes and its stand-ins all depend on them. */
export class ImportRules {
  readonly switches: Switches;
  private readonly setup: MarketSetup;

  constructor(profile: Profile = 'combined') {
    this.setup = marketSetup([], { rules: rulesOf(profile) });
    this.switches = this.setup.rules.switches;
  }

  has(venue: Venue): boolean {
    const { needs } = VENUE_INFO[venue];
    return !needs || this.switches[needs];
  }

  traits(venue: Venue): VenueRow {
    return traitsOf(venue, this.switches);
  }

  /** The protected books that these rules have. */
  get protectedVenues(): LitVenue[] {
    return LIT_VENUES.filter((venue) => this.has(venue) && this.traits(venue).protected);
  }

  /** Whether no order at all could be taken there at this time. */
  isClosed(venue: Destination, time: Time): boolean {
    if (venue === 'smart') return !within(time, WHOLE_DAY);
    const { hours, extendedHours } = this.traits(venue);
    return !within(time, hours) && !(extendedHours && within(time, extendedHours));
  }

  /** The milliseconds of a venue's speed bump. */
  delayOn(venue: Destination): number {
    return longestDelay(venue, this.setup);
  }

  /** A year's rules stay as they were. `combined` gains the switches that the orders' venues and words need. */
  forScenario(entries: readonly { readonly command?: Command }[]): Rules {
    const { rules } = this.setup;
    if (rules.profile !== 'combined') return rules;
    const needed = new Set(entries.flatMap(({ command }) => switchesFor(command)));
    return rulesOf('combined', Object.fromEntries([...needed].flatMap((name) => (name ? [[name, true]] : []))));
  }
}

/** Whether a venue has a speed bump under any rules, since the user may run the scenario under others. */
export function mayDelay(venue: Venue): boolean {
  const row = VENUE_INFO[venue];
  return [row, ...Object.values(row.under ?? {})].some(({ delay }) => delay);
}

/** Whether a venue takes an ordinary order's words under any rules. */
export function mayTake(venue: Destination, instructions: Instructions): boolean {
  return wordsOf(instructions).every((word) => wordsTaken('regular', venue, WIDEST).includes(word));
}
