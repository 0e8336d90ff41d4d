import type { ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { VENUE_INFO, type Venue } from '../../../shared/market/venues.ts';
import type { WatchRow } from '../../../shared/protocol/market-data.ts';
import { selectTradingBlock, selectVenues, selectWatchRows } from '../../services/day/day.ts';
import { sendOperatorCommand } from '../../services/day/operator.ts';
import { selectSymbol, selectWatchedRow } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { RuleChip } from '../../components/marks.tsx';
import { Menu } from '../../components/Menu.tsx';
import { PhaseMark } from '../../components/PhaseMark.tsx';
import { useWords } from '../../locales/words.ts';
import { useText } from './strings.ts';
import './venues.css';

interface SwitchProps {
  readonly venue: Venue;
  readonly rows: readonly WatchRow[];
  readonly scope: 'one' | 'all';
}

/** Halts what is trading among these symbols; once nothing is, resumes what is halted. */
function HaltSwitch({ venue, rows, scope }: SwitchProps): ReactNode {
  const t = useText();
  const blocked = useAppSelector(selectTradingBlock) !== null;
  const trading = rows.filter((row) => row.phases[venue] === 'continuous');
  const halted = rows.filter((row) => row.phases[venue] === 'halted' && !row.halt);
  const type = trading.length === 0 && halted.length > 0 ? 'resume' : 'halt';
  const targets = type === 'halt' ? trading : halted;
  return (
    <Button
      label={t(`${type}.${scope}`, { venue: VENUE_INFO[venue].name, symbol: rows[0]?.symbol ?? '' })}
      variant={type === 'resume' ? 'primary' : undefined}
      disabled={blocked || targets.length === 0}
      onClick={() => targets.forEach(({ symbol }) => sendOperatorCommand({ type, venue, symbol }))}
    >
      {t(type)}
    </Button>
  );
}

/** A regulatory halt of the symbol on every venue. */
function SymbolHalt({ row: { symbol, halt } }: { readonly row: WatchRow }): ReactNode {
  const t = useText();
  const blocked = useAppSelector(selectTradingBlock) !== null;
  const type = halt ? 'resume' : 'halt';
  return (
    <p className="venues-hint">
      <Button
        variant={halt ? 'primary' : undefined}
        disabled={blocked}
        onClick={() => sendOperatorCommand({ type, venue: 'all', symbol })}
      >
        {t(`${type}.symbol`, { symbol })}
      </Button>{' '}
      <RuleChip rule="halt.regulatory" />
    </p>
  );
}

function VenueTable(): ReactNode {
  const t = useText();
  const words = useWords();
  const rows = useAppSelector(selectWatchRows);
  const watched = useAppSelector(selectWatchedRow);
  const venues = useAppSelector(selectVenues);
  if (!watched) return null;
  return (
    <>
      <table className="table venues-table">
        <thead>
          <tr>
            {[words('venue'), t('code'), 'MIC', t('phase'), watched.symbol, t('all')].map((title, column) => (
              <th key={column}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {venues.map((venue) => (
            <tr key={venue}>
              <th scope="row">{VENUE_INFO[venue].name}</th>
              <td className="muted">{VENUE_INFO[venue].tapeCode}</td>
              <td className="muted">{VENUE_INFO[venue].mic}</td>
              <td>
                <PhaseMark phase={watched.phases[venue]} /> {words(`phase.${watched.phases[venue]}`)}
              </td>
              <td>
                <HaltSwitch venue={venue} rows={[watched]} scope="one" />
              </td>
              <td>
                <HaltSwitch venue={venue} rows={rows} scope="all" />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="venues-hint muted">
        {t('hint')} <RuleChip rule="session.halt" />
      </p>
      <SymbolHalt row={watched} />
    </>
  );
}

export function Venues(): ReactNode {
  const t = useText();
  const words = useWords();
  const symbol = useAppSelector(selectSymbol);
  const phases = useAppSelector((state) => selectWatchedRow(state)?.phases, shallowEqual);
  const face = useAppSelector(selectVenues).map((venue) => {
    const phase = phases?.[venue] ?? 'closed';
    return (
      <span key={venue} className="venues-chip" title={`${VENUE_INFO[venue].name} · ${words(`phase.${phase}`)}`}>
        <PhaseMark phase={phase} />
        <span className="venues-code">{VENUE_INFO[venue].tapeCode}</span>
        <span className="venues-name">{VENUE_INFO[venue].name}</span>
      </span>
    );
  });
  return (
    <Menu face={face} label={t('title', { symbol })}>
      <VenueTable />
    </Menu>
  );
}
