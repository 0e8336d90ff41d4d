import type { Command } from '../../shared/market/commands.ts';
import { rulesOf, type Rules, type Switch } from '../../shared/market/profiles.ts';
import { isLitVenue, VENUE_INFO } from '../../shared/market/venues.ts';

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

/** An imported scenario has the default rules, with the switches on that its venues and words need. */
export function rulesFor(entries: readonly { readonly command?: Command }[]): Rules {
  const needed = new Set(entries.flatMap(({ command }) => switchesFor(command)));
  return rulesOf('combined', Object.fromEntries([...needed].flatMap((name) => (name ? [[name, true]] : []))));
}
