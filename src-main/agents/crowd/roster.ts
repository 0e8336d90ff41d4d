import { MAX_BROKER } from '../../../shared/market/setup.ts';
import { HOME_OF, hasMakerProgram, isListingMarket, type LitVenue } from '../../../shared/market/venues.ts';
import type { Participant, Firm } from './participant.ts';
import { AgencyDesk } from './participants/agency-desk.ts';
import { BlockDesk } from './participants/block-desk.ts';
import { ClosingDesk } from './participants/closing-desk.ts';
import { DarkProvider } from './participants/dark-provider.ts';
import { DrkTrader } from './participants/drk-trader.ts';
import { ExtendedTrader } from './participants/extended-trader.ts';
import { FastMaker } from './participants/fast-maker.ts';
import { FastTrader } from './participants/fast-trader.ts';
import { Institution } from './participants/institution.ts';
import { LotSplitter } from './participants/lot-splitter.ts';
import { MarketMaker, type MakerStyle } from './participants/market-maker.ts';
import { MidpointTrader } from './participants/midpoint-trader.ts';
import { MocDesk } from './participants/moc-desk.ts';
import { MomentumTrader } from './participants/momentum-trader.ts';
import { Newswire } from './participants/newswire.ts';
import { OddLotDealer } from './participants/odd-lot-dealer.ts';
import { OddLotTrader } from './participants/odd-lot-trader.ts';
import { OpeningDesk } from './participants/opening-desk.ts';
import { Operator } from './participants/operator.ts';
import { QuoteImprover } from './participants/quote-improver.ts';
import { RebateTrader } from './participants/rebate-trader.ts';
import { RetailBroker } from './participants/retail-broker.ts';
import { ValueTrader } from './participants/value-trader.ts';
import type { SymbolContext } from './symbol-context.ts';

/** The news and the operator send no orders. */
const NO_BROKER = 0;
const MAKERS: Readonly<Partial<Record<LitVenue, number>>> = { 'chi-x': 14, omega: 16 };
const OTHER_MAKERS = 200;

/** Everyone who trades one symbol under the day's rules. A firm has the same broker number in every symbol. */
export function rosterOf(context: SymbolContext): Participant[] {
  const { spec, switches } = context;
  const { memberBroker } = context.day;
  const firm = (wanted: number): Firm => {
    let broker = wanted;
    while (broker === memberBroker || broker === spec.dealer) broker = (broker + 300) % MAX_BROKER;
    return { context, broker };
  };
  const street = (own: number): Firm => {
    const desk = firm(own);
    return { ...desk, brokers: [desk.broker, ...[23, 26, 35, 38, 52].map((each) => firm(each).broker)] };
  };
  const dealer = spec.dealer === null || spec.dealer === memberBroker ? firm(12) : { context, broker: spec.dealer };
  const maker = (at: Firm, style: MakerStyle): MarketMaker => new MarketMaker(at, style);
  const makersOn = (venue: LitVenue, place: number): MarketMaker[] => {
    if (venue === spec.listing)
      return [
        maker(hasMakerProgram(venue) ? dealer : firm(11), { venue, part: 0.55, latencyMs: 2 }),
        maker(firm(17), { venue, part: 0.45, latencyMs: 40 }),
      ];
    if (venue === HOME_OF['smart-limit']) {
      // With neither a Smart Limit nor the size to be exempt, a maker would stay away from the speed bump.
      const large = maker(firm(19), { venue, part: 0.6, latencyMs: 2, stretch: 7 });
      return [
        maker(firm(18), { venue, part: 0.5, latencyMs: 25, smartLimit: true }),
        ...(large.leastSize > 0 ? [large] : []),
      ];
    }
    const at = hasMakerProgram(venue) ? dealer : firm(MAKERS[venue] ?? OTHER_MAKERS + place);
    return [maker(at, { venue, part: 1, latencyMs: hasMakerProgram(venue) ? 2 : 3 + place })];
  };
  const { moc } = context.view.traits(spec.listing);
  const venues = [...context.shares.keys()];

  return [
    new Newswire({ context, broker: NO_BROKER }),
    new OddLotDealer(dealer),
    new FastTrader(firm(77)),
    ...venues.flatMap(makersOn),
    new FastMaker(firm(13)),
    new QuoteImprover(firm(15)),
    new RebateTrader(firm(79)),
    new ValueTrader(firm(23)),
    new ValueTrader(firm(26)),
    new MomentumTrader(firm(31)),
    new AgencyDesk(firm(35)),
    new AgencyDesk(firm(38)),
    new RetailBroker(firm(42)),
    new RetailBroker(firm(45)),
    switches['omega-2013'] && new OddLotTrader(firm(47), 'bid'),
    switches['omega-2013'] && new OddLotTrader(firm(48), 'ask'),
    spec.liquidity === 1 && new LotSplitter(firm(49)),
    new Institution(firm(52)),
    new BlockDesk(street(55)),
    switches.intraspread && new DarkProvider(firm(61)),
    switches['smart-books'] && new DrkTrader(street(64)),
    ...venues
      .filter(isListingMarket)
      .filter((venue) => context.view.traits(venue).auctions)
      .map((venue, place) => new OpeningDesk(street(71 + place), venue)),
    switches['lit-midpoint'] && new MidpointTrader(street(66)),
    // Where the close has periods, an ETF takes no closing orders.
    moc ? spec.kind !== 'etf' && new MocDesk(street(74), moc) : new ClosingDesk(street(74)),
    new ExtendedTrader(street(83)),
    new Operator({ context, broker: NO_BROKER }),
  ].filter((participant) => participant !== false);
}
