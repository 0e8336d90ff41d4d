import type { Command } from '../market/commands.ts';
import type { Trade } from '../market/events.ts';
import { DEFAULT_FEES, PRICE_BANDS } from '../market/fees.ts';
import { MARKERS, type AccountType, type Instructions, type OrderRequest } from '../market/orders.ts';
import type { NewParent } from '../market/parents.ts';
import { formatPrice, type Price } from '../market/price.ts';
import { rulesOf, SWITCHES, type Rules } from '../market/profiles.ts';
import { DEFAULT_SETTINGS, SETTING_NAMES } from '../market/settings.ts';
import { DEFAULT_DEALER, DEFAULT_MEMBER, type MarketSetup, type SymbolSpec } from '../market/setup.ts';
import { formatShortTime } from '../market/time.ts';
import { DEFAULT_LISTING, HOME_OF, VENUES } from '../market/venues.ts';
import type { Expectation, TradeExpectation } from './expectations.ts';
import { mayAlsoBeSymbol } from './order-words.ts';

/** What a line may leave unsaid. By default it says its symbol, and any broker or account but the usual one. */
export interface Unsaid {
  readonly symbol?: string;
  readonly broker?: number;
  readonly account?: AccountType;
  readonly id?: true;
}

type Piece = string | false | undefined;

function join(...pieces: readonly Piece[]): string {
  return pieces.filter(Boolean).join(' ');
}

function pair(name: string, value: string | number | null | undefined): Piece {
  return value !== null && value !== undefined && `${name}=${value}`;
}

function pricePair(name: string, price: Price | null | undefined): Piece {
  return pair(name, price === null || price === undefined ? null : formatPrice(price));
}

export function formatInstructions(words: Instructions): string {
  return join(
    pair('offset', words.offset),
    pair('comp', words.comp),
    pair('maq', words.maq),
    words.duration,
    words.until !== undefined && `until=${formatShortTime(words.until)}`,
    pair('show', words.show),
    pricePair('stop', words.stop),
    words.postOnly && 'post-only',
    words.bypass && 'bypass',
    words.anonymous && 'anonymous',
    words.attributed && 'attributed',
    words.longLife && 'long-life',
    words.mgf && 'mgf',
    pair('opr', words.opr),
    pair('stm', words.stm),
    pair('stm-mode', words.stmMode),
    pair('jitney', words.jitney),
    ...MARKERS.filter((marker) => words[marker]),
    pair('post', words.post),
    pair('route', words.route),
    words.notSimulated,
  );
}

function formatRequest(request: OrderRequest | NewParent, unsaid: Unsaid): string {
  const { price, broker, account } = request;
  const { kind, venue } = request.type === 'parent' ? ({ kind: 'regular', venue: 'smart' } as const) : request;
  const bracket = request.type === 'cross' ? undefined : request.bracket;
  const implied = kind === 'regular' ? 'smart' : HOME_OF[kind];
  const words = join(
    price !== null && `@ ${formatPrice(price)}`,
    venue !== implied && `on ${venue}`,
    kind !== 'regular' && kind,
    request.type === 'cross' && pair('client', request.client),
    request.type === 'parent' && (pair('pov', request.rate) || request.strategy),
    formatInstructions(request.instructions),
    request.type === 'order' && pair('parent', request.parent),
    pricePair('target', bracket?.target),
    pricePair('stop-loss', bracket?.stopLoss),
    broker !== (unsaid.broker ?? DEFAULT_MEMBER) && `broker=${broker}`,
    account !== (unsaid.account ?? 'client') && `account=${account}`,
    pair('account-name', request.accountName),
    pair('trader', request.trader),
  );
  return join(
    !unsaid.id && `${request.id}:`,
    request.type === 'cross' ? 'cross' : request.side,
    String(request.quantity),
    (request.symbol !== unsaid.symbol || mayAlsoBeSymbol(words.split(' ', 1).join())) && request.symbol,
    words,
  );
}

/** The line that reads back as this command. */
export function formatCommand(command: Command, unsaid: Unsaid = {}): string {
  const symbol = 'symbol' in command && command.symbol !== unsaid.symbol && command.symbol;
  switch (command.type) {
    case 'order':
    case 'cross':
      return formatRequest(command, unsaid);
    case 'parent':
      // The desk makes a bracket from its order's words, and its notes as it works. No line stands for either.
      return command.exit ? `# ${command.id}: the bracket of ${command.exit.of}` : formatRequest(command, unsaid);
    case 'parent-note':
      return `# ${command.id}: ${command.decision.what}`;
    case 'parent-change':
      return join(
        command.change,
        command.id,
        pair('qty', command.quantity),
        pricePair('price', command.price),
        command.until !== undefined && `until=${formatShortTime(command.until)}`,
        pair('pov', command.rate),
        pricePair('target', command.target),
        pricePair('stop-loss', command.stopLoss),
      );
    case 'amend':
      return join(
        'amend',
        command.id,
        pair('qty', command.quantity),
        pricePair('price', command.price),
        pair('offset', command.offset),
        pricePair('stop', command.stop),
        pair('if-filled', command.ifFilled),
      );
    case 'cancel':
      return `cancel ${command.id}`;
    case 'halt':
    case 'resume':
      return join(command.type, command.venue, symbol);
    case 'force-open':
      return join(command.type, symbol);
    case 'signal':
      return join('signal', command.side, command.mode, symbol);
    case 'appoint':
      return join('appoint', String(command.broker), symbol);
    case 'bar':
    case 'unbar':
      return join(command.type, String(command.broker), pair('trader', command.trader));
  }
}

export function expectationOf({ venue, quantity, price, buyer, seller, mark }: Trade): TradeExpectation {
  return { what: 'trade', venue, quantity, price, buyer: buyer.id ?? 'dealer', seller: seller.id ?? 'dealer', mark };
}

/** The words after `expect`. */
export function formatExpectation(expected: Expectation, unsaid: Unsaid = {}): string {
  const symbol = 'symbol' in expected && expected.symbol !== unsaid.symbol && expected.symbol;
  const side = (price: Price | null): string => (price === null ? '-' : formatPrice(price));
  switch (expected.what) {
    case 'trade': {
      const { venue, quantity, price, buyer, seller, mark } = expected;
      return join('trade', venue, `${quantity} @ ${formatPrice(price)}`, `${buyer}/${seller}`, mark ?? false);
    }
    case 'fill': {
      const { id, quantity, price, venue } = expected;
      return join('fill', id, `${quantity} @ ${formatPrice(price)}`, venue !== null && `on ${venue}`);
    }
    case 'no-trade':
      return 'no trade';
    case 'order': {
      const { id, status, filled, left, price, rule } = expected;
      return join(
        'order',
        id,
        status,
        pair('filled', filled),
        pair('left', left),
        pricePair('price', price),
        pair('rule', rule),
      );
    }
    case 'refused':
      return `refused ${expected.rule}`;
    case 'nbbo':
      return join('nbbo', symbol, side(expected.bid), 'x', side(expected.ask));
    case 'last':
      return join('last', symbol, formatPrice(expected.price));
    case 'book': {
      const rows = expected.rows.map(({ id, size, price }) => `${id}:${size}@${formatPrice(price)}`).join(' ');
      return join(`${expected.lot === 'odd' ? 'odd-' : ''}${expected.side}s`, expected.venue, symbol, rows || 'empty');
    }
    case 'phase':
      return join('phase', expected.venue, symbol, expected.phase);
    case 'signal':
      return join('signal', expected.side, expected.on ? 'on' : 'off', symbol);
  }
}

function formatSymbol(spec: SymbolSpec): string {
  return join(
    'symbol',
    spec.name,
    pricePair('close', spec.close),
    spec.listing !== DEFAULT_LISTING && `listing=${spec.listing}`,
    spec.dealer !== DEFAULT_DEALER && `dealer=${spec.dealer ?? 'none'}`,
    pricePair('cop-band', spec.copBand),
    pair('delay-exempt-size', spec.delayExemptSize),
    pair('mgf', spec.mgf),
    spec.kind !== 'equity' && `kind=${spec.kind}`,
    spec.liquidity !== 2 && `liquidity=${spec.liquidity}`,
  );
}

/** The words after `rules`. */
export function formatRules(rules: Rules): string {
  const preset = rulesOf(rules.profile).switches;
  const switches = SWITCHES.map(
    (name) => rules.switches[name] !== preset[name] && pair(name, preset[name] ? 'off' : 'on'),
  );
  return join(rules.profile, ...switches);
}

/** The set-up lines that read back as this market, saying only what is not the default. */
export function formatSetup({ rules, settings, fees, symbols, seed }: MarketSetup, member = DEFAULT_MEMBER): string[] {
  const changed = join(
    ...SETTING_NAMES.map((name) => settings[name] !== DEFAULT_SETTINGS[name] && pair(name, settings[name])),
  );
  const feeLines = VENUES.flatMap((venue) =>
    PRICE_BANDS.map((band) => {
      const { take, make } = fees[venue][band];
      const usual = DEFAULT_FEES[venue][band];
      return (take !== usual.take || make !== usual.make) && `fee ${venue} take=${take} make=${make} band=${band}`;
    }),
  );
  const lines = [
    `rules ${formatRules(rules)}`,
    changed !== '' && `set ${changed}`,
    ...feeLines,
    ...symbols.map(formatSymbol),
    seed !== 1 && `seed ${seed}`,
    member !== DEFAULT_MEMBER && `member ${member}`,
  ];
  return lines.filter((line) => line !== false);
}
