import type { ReactNode } from 'react';
import { formatShortTime } from '../../../shared/market/time.ts';
import type { VenueRow } from '../../../shared/market/venue-table.ts';
import { traitsOf } from '../../../shared/market/venues.ts';
import { useAppSelector } from '../../app/store.ts';
import { Badge } from '../../components/marks.tsx';
import { selectDay } from '../../services/day/day.ts';
import { useEntryText } from '../../services/entry/strings.ts';
import { useText } from './strings.ts';

const GROUPS = { protected: 'buy', unprotected: 'warn', dark: 'xray' } as const;
type Group = keyof typeof GROUPS;

const groupOf = (row: VenueRow): Group => (!row.lit ? 'dark' : row.protected ? 'protected' : 'unprotected');

function VenueCard({ row }: { readonly row: VenueRow }): ReactNode {
  const t = useText();
  const entry = useEntryText();
  const traits = [
    row.closingAuction !== null && t('trait.auctions'),
    row.oddLots && t('trait.oddLots'),
    row.delay && t('trait.delay'),
    row.lit && row.brokerPreference && t('trait.preference'),
    ...row.kinds.map((kind) => kind !== 'regular' && entry(`type.${kind}`)),
  ];
  return (
    <li>
      <b>{row.name}</b> <code>{row.tapeCode}</code>
      <p className="caption">
        {formatShortTime(row.hours.from)}–{formatShortTime(row.hours.to)}
      </p>
      <p className="help-traits">{traits.map((trait) => trait && <Badge key={trait}>{trait}</Badge>)}</p>
    </li>
  );
}

/** Drawn from the venue table, under the rules of the day on screen. */
export function VenuePicture(): ReactNode {
  const t = useText();
  const { venues, rules } = useAppSelector(selectDay).setup;
  const rows = venues
    .map((venue) => traitsOf(venue, rules.switches))
    .filter(({ needs }) => !needs || rules.switches[needs]);
  const groups = (Object.keys(GROUPS) as Group[]).filter((group) => rows.some((row) => groupOf(row) === group));
  return (
    <figure className="help-venues">
      <b className="help-order" style={{ gridRow: `span ${groups.length}` }}>
        {t('yourOrder')}
      </b>
      {groups.map((group) => (
        <section key={group} className={`tone-${GROUPS[group]}`}>
          <p className="help-arrow caption">{t(`way.${group}`)}</p>
          <div>
            <h3>{t(`group.${group}`)}</h3>
            <ul>
              {rows
                .filter((row) => groupOf(row) === group)
                .map((row) => (
                  <VenueCard key={row.name} row={row} />
                ))}
            </ul>
          </div>
        </section>
      ))}
      <figcaption className="muted">{t('venuesCaption')}</figcaption>
    </figure>
  );
}
