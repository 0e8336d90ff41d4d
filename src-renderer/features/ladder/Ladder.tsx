import { useState, type MouseEvent, type ReactNode } from 'react';
import { boardLotFor } from '../../../shared/market/lots.ts';
import type { BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import { VENUE_INFO, type Destination } from '../../../shared/market/venues.ts';
import { useBook } from '../../services/book/use-book.ts';
import { failureIn } from '../../app/connection.ts';
import { selectDayId, selectLitVenues } from '../../services/day/day.ts';
import { notify } from '../../app/notices.ts';
import { selectSymbolSpec } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { useContextMenu } from '../../components/ContextMenu.tsx';
import { Select, TextField } from '../../components/fields.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { readQuantity } from '../../locales/numbers.ts';
import { sendOrder } from '../../services/entry/send.ts';
import { useEntryText } from '../../services/entry/strings.ts';
import { levelMenu, type LadderTerms } from './actions.ts';
import './ladder.css';
import { Levels } from './Levels.tsx';
import type { PriceLevel } from './price-levels.ts';
import { useText } from './strings.ts';

const PRESET_LOTS = [1, 2, 5, 10, 50];

type LiveLevelsProps = Omit<Parameters<typeof Levels>[0], 'book'>;

function LiveLevels(props: LiveLevelsProps): ReactNode {
  const book = useBook();
  return book && <Levels book={book} {...props} />;
}

export function Ladder(): ReactNode {
  const t = useText();
  const entry = useEntryText();
  const words = useWords();
  const format = useFormat();
  const language = useLanguage();
  const [menu, openMenu] = useContextMenu();
  const { name: symbol, close, listing } = useAppSelector(selectSymbolSpec);
  const dayId = useAppSelector(selectDayId);
  const [sizes, setSizes] = useState<Readonly<Record<string, string>>>({});
  const venues = useAppSelector(selectLitVenues);
  const [chosen, setVenue] = useState<Destination>('smart');
  const venue = venues.find((each) => each === chosen) ?? 'smart';
  const [following, setFollowing] = useState(true);
  // A size that suits a penny stock is a fortune in another, so each symbol keeps its own.
  const size = sizes[symbol] ?? String(boardLotFor(close));

  const presets = PRESET_LOTS.map((lots) => lots * boardLotFor(close));
  const setSize = (text: string): void => setSizes({ ...sizes, [symbol]: text });

  function withQuantity(act: (quantity: number) => void): void {
    try {
      act(readQuantity(size));
    } catch (error) {
      notify(failureIn(error).text, 'error');
    }
  }

  function place(side: BookSide, price: Price): void {
    withQuantity(
      (quantity) => void sendOrder({ symbol, side: side === 'bid' ? 'buy' : 'sell', quantity, price, venue }),
    );
  }

  function showMenu(event: MouseEvent, level: PriceLevel, last: Price): void {
    withQuantity((quantity) => {
      const terms: LadderTerms = { symbol, quantity, venue, stopVenue: venue === 'smart' ? listing : venue };
      openMenu(event, `${symbol} ${format.price(level.price)}`, levelMenu(level, last, terms, language));
    });
  }

  return (
    <>
      <div className="toolbar ladder-tools">
        <TextField label={words('size')} aria-label={t('size')} inputMode="numeric" value={size} onChange={setSize} />
        <Select
          bare
          label={words('venue')}
          value={venue}
          options={[
            { value: 'smart', label: entry('venue.smart') },
            ...venues.map((value) => ({ value, label: VENUE_INFO[value].name })),
          ]}
          onChange={setVenue}
        />
        <span className="spacer" />
        <Button icon="centre" label={t('follow')} aria-pressed={following} onClick={() => setFollowing(!following)} />
      </div>
      <div role="group" className="ladder-presets" aria-label={t('presets')}>
        {presets.map((shares) => (
          <Button key={shares} aria-pressed={size === String(shares)} onClick={() => setSize(String(shares))}>
            {format.quantity(shares)}
          </Button>
        ))}
      </div>
      <LiveLevels
        key={`${dayId} ${symbol}`}
        following={following}
        onFollowing={setFollowing}
        onPlace={place}
        onMenu={showMenu}
        held={menu !== null}
      />
      {menu}
    </>
  );
}
