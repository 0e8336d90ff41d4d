import { MAX_BROKER } from '../../../shared/market/setup.ts';
import type { Participant, Seat } from './participant.ts';
import { AgencyDesk } from './participants/agency-desk.ts';
import { BlockDesk } from './participants/block-desk.ts';
import { ClosingDesk } from './participants/closing-desk.ts';
import { DarkProvider } from './participants/dark-provider.ts';
import { DrkTrader } from './participants/drk-trader.ts';
import { ExtendedTrader } from './participants/extended-trader.ts';
import { FastTrader } from './participants/fast-trader.ts';
import { Institution } from './participants/institution.ts';
import { LotSplitter } from './participants/lot-splitter.ts';
import { MarketMaker, type MakerStyle } from './participants/market-maker.ts';
import { MomentumTrader } from './participants/momentum-trader.ts';
import { News } from './participants/news.ts';
import { OddLotTrader } from './participants/odd-lot-trader.ts';
import { OpeningDesk } from './participants/opening-desk.ts';
import { Operator } from './participants/operator.ts';
import { RetailBroker } from './participants/retail-broker.ts';
import { ValueTrader } from './participants/value-trader.ts';
import type { Pit } from './pit.ts';

/** The news and the operator send no orders. */
const NO_BROKER = 0;

/** Everyone who trades one symbol under the day's rules. A firm has the same broker number in every symbol. */
export function rosterOf(pit: Pit, register: Seat['register']): Participant[] {
  const { spec, switches } = pit;
  const { memberBroker } = pit.day;
  const seat = (wanted: number): Seat => {
    let broker = wanted;
    while (broker === memberBroker || broker === spec.dealer) broker = (broker + 300) % MAX_BROKER;
    return { pit, broker, register };
  };
  const street = (own: number): Seat => {
    const desk = seat(own);
    return { ...desk, firms: [desk.broker, ...[23, 26, 35, 38, 52].map((firm) => seat(firm).broker)] };
  };
  const dealer =
    spec.dealer === null || spec.dealer === memberBroker ? seat(12) : { pit, broker: spec.dealer, register };
  const maker = (at: Seat, style: MakerStyle): MarketMaker => new MarketMaker(at, style);
  const onTsx = spec.listing === 'tsx';
  const smartBooks = switches['smart-books'];

  return [
    new News({ pit, broker: NO_BROKER, register }),
    new FastTrader(seat(77)),
    maker(seat(11), { venue: spec.listing, edge: 0.25, clips: 2, latencyMs: 5 }),
    maker(dealer, { venue: 'alpha', edge: 0.35, clips: 1.4, latencyMs: 2 }),
    maker(seat(14), { venue: 'chi-x', edge: 0.3, clips: 1.2, latencyMs: 3 }),
    maker(seat(16), { venue: 'omega', edge: 0.4, clips: 0.9, latencyMs: 8 }),
    spec.liquidity < 3 && maker(seat(17), { venue: spec.listing, edge: 0.8, clips: 2.5, latencyMs: 40 }),
    smartBooks && maker(seat(18), { venue: 'alpha-x', edge: 0.3, clips: 1, latencyMs: 25, smartLimit: true }),
    smartBooks && spec.liquidity === 1 && maker(seat(19), { venue: 'alpha-x', edge: 0.45, clips: 1.5, latencyMs: 2 }),
    new ValueTrader(seat(23)),
    new ValueTrader(seat(26)),
    new MomentumTrader(seat(31)),
    new AgencyDesk(seat(35)),
    new AgencyDesk(seat(38)),
    new RetailBroker(seat(42)),
    new RetailBroker(seat(45)),
    switches['omega-2013'] && new OddLotTrader(seat(47), 'bid'),
    switches['omega-2013'] && new OddLotTrader(seat(48), 'ask'),
    spec.liquidity === 1 && new LotSplitter(seat(49)),
    new Institution(seat(52)),
    new BlockDesk(street(55)),
    switches.intraspread && new DarkProvider(seat(61)),
    smartBooks && new DrkTrader(street(64)),
    onTsx && new OpeningDesk(street(71), 'tsx'),
    new OpeningDesk(street(72), 'alpha'),
    new ClosingDesk(street(74)),
    new ExtendedTrader(street(83)),
    new Operator({ pit, broker: NO_BROKER, register }),
  ].filter((participant) => participant !== false);
}
