import { fillOf } from '../../shared/accounts/fills.ts';
import { Exact, toCents } from '../../shared/accounts/money.ts';
import type { Auctioned, Trade } from '../../shared/market/events.ts';
import { termsFor, type Appointment, type MakerLevels, type MakerTerms } from '../../shared/market/makers.ts';
import type { Price } from '../../shared/market/price.ts';
import { BELL, hasMakerProgram, isLitVenue } from '../../shared/market/venues.ts';
import type { OpeningOutcome, Scorecard } from '../../shared/reports/scorecard.ts';
import type { SymbolView } from '../market/symbol-view.ts';
import type { MarketReading } from './followed-market.ts';
import { obligation } from './obligation.ts';
import { Presence } from './presence.ts';

/** The member's time as a maker on one symbol, and all that its scorecard counts. */
export class MakerTenure {
  readonly appointment: Appointment;
  readonly presence: Presence;
  /** False once the operator has given the role to another broker. */
  active = true;
  private readonly market: MarketReading;
  private readonly member: number;
  private readonly terms: MakerTerms;
  private litShares = 0;
  private passiveShares = 0;
  private readonly opening = { shares: 0, own: 0, delayed: false, seen: false, price: null as Price | null };
  private readonly oddLots = { trades: 0, bought: 0, sold: 0 };
  private revenue = new Exact(0);

  constructor(market: MarketReading, member: number, appointment: Appointment, levels: MakerLevels) {
    this.market = market;
    this.member = member;
    this.appointment = appointment;
    this.terms = termsFor(this.view.spec, appointment, levels);
    this.presence = new Presence(this.view, this.terms);
  }

  private get view(): SymbolView {
    return this.market.view(this.appointment.symbol);
  }

  auction({ indication, outcome, time }: Auctioned): void {
    if (!hasMakerProgram(indication.venue) || indication.auction !== 'open') return;
    this.opening.seen = true;
    this.opening.delayed ||= outcome === 'delayed' || time > BELL.open;
  }

  trade(trade: Trade): void {
    const { venue, quantity, buyer, seller, taker } = trade;
    if (isLitVenue(venue)) this.litShares += quantity;
    if (!hasMakerProgram(venue)) return;
    if (this.appointment.role === 'lead') {
      const { fees } = this.market.setup;
      this.revenue = this.revenue.plus(fillOf(trade, 'buyer', fees).fee).plus(fillOf(trade, 'seller', fees).fee);
    }
    if (trade.mark === 'open') {
      this.opening.price = trade.price;
      this.opening.shares += quantity;
      if (buyer.broker === this.member || seller.broker === this.member) this.opening.own += quantity;
    }
    const passive = taker === null ? null : taker === 'buyer' ? seller : buyer;
    if (passive?.broker !== this.member) return;
    if (passive.id === null) {
      this.oddLots.trades++;
      this.oddLots[passive.side === 'buy' ? 'bought' : 'sold'] += quantity;
    } else if (trade.rule !== 'extended.price') this.passiveShares += quantity;
  }

  scorecard(): Scorecard {
    const { symbol, role, from, year, offerWaived } = this.appointment;
    const { terms, market, view } = this;
    const { listing, kind, liquidity } = view.spec;
    const opening = obligation(this.opening.own, this.opening.shares, terms['opening-percent']);
    const sharing = market.setup.symbols.filter(
      (spec) => !hasMakerProgram(spec.listing) && spec.liquidity === liquidity,
    );
    const credit = hasMakerProgram(listing) ? 0 : new Exact(terms['credit-pool']).div(sharing.length);
    return {
      symbol,
      role,
      from,
      year,
      alphaListed: hasMakerProgram(listing),
      etf: kind === 'etf',
      dealer: view.dealer === this.member,
      offerWaived,
      terms,
      ...this.presence.figures(market.time),
      volume: obligation(this.passiveShares, this.litShares, terms['volume-percent']),
      opening: { ...opening, outcome: this.openingOutcome(opening.met) },
      oddLots: { ...this.oddLots },
      revenue: toCents(this.revenue),
      // Rounded down, so that the symbols together never draw more than the pool.
      credit: new Exact(credit).toFixed(2, Exact.ROUND_DOWN),
    };
  }

  /** `maker.opening` */
  private openingOutcome(enough: boolean | null): OpeningOutcome {
    const { seen, delayed, price } = this.opening;
    const alphaListed = hasMakerProgram(this.view.spec.listing);
    if (alphaListed && this.appointment.role !== 'lead') return 'second-tier';
    if (!seen) return this.market.time < BELL.open ? 'not-open' : 'not-appointed';
    if (delayed) return 'delayed';
    if (price === null) return 'no-trade';
    if (!alphaListed && !this.isNearListingPrice(price)) return 'too-far';
    return enough ? 'earned' : 'too-little';
  }

  private isNearListingPrice(price: Price): boolean {
    const { openingPrice } = this.view.level1();
    if (openingPrice === null) return false;
    return new Exact(openingPrice).times(this.terms['cop-distance-percent']).gte(Math.abs(price - openingPrice) * 100);
  }
}
