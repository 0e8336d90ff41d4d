import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../../shared/language/scenario.ts';
import { asPrice, formatPrice } from '../../../shared/market/price.ts';
import { formatTime, clock } from '../../../shared/market/time.ts';
import { runScenario } from '../../../src-main/scenario/run.ts';
import { SEEDED } from '../../files/fuzz.ts';
import { failures, imported, ORDERS, QUOTES } from './samples.ts';

describe('a quote list', () => {
  const ORDER = `${ORDERS}10:00:01,XYZ,buy,100,10.05,alpha,a1,limit\n`;

  test.each([
    ['10:00,XYZ.TO', 'nobody else quotes XYZ: the quote list has no row for it'],
    ['14:00,XYZ', 'nobody else quotes XYZ before 14:00'],
  ])('that starts %j says that the order met empty books', (row, words) => {
    expect(imported(ORDER, `${QUOTES}${row},tsx,10.00,500,10.04,300`).scenario).toContain(`# Assumed: ${words}`);
  });

  test('may have its sizes on the outside', () => {
    expect(imported(ORDER, 'time,symbol,venue,size,bid,ask,size\n10:00,XYZ,tsx,500,10.00,10.04,300')).toEqual(
      imported(ORDER, `${QUOTES}10:00,XYZ,tsx,10.00,500,10.04,300`),
    );
  });

  const buy = (time: string, rest = '100,9,tsx') => `${ORDERS}${time},XYZ,buy,${rest},b`;

  test('a row replaces its venue’s quote, also after the client has traded with it', () => {
    const quotes = `${QUOTES}10:00,XYZ,tsx,10.00,500,10.02,300\n10:00,XYZ,OMG,9.99,200,,\n10:01,XYZ,tsx,10.00,100,10.02,300`;
    const { scenario } = imported(buy('10:00', '300,10.02,tsx'), quotes);
    expect(scenario).toContain('close=10.01');
    expect(
      failures(
        scenario,
        'expect trade tsx 300 @ 10.02 b/*\nexpect no trade\nexpect bids tsx q4:100@10.00\nexpect asks tsx q5:300@10.02',
      ),
    ).toEqual([]);
  });

  test('a later quote fills a resting order that it reaches on its own venue only', () => {
    const moved = (venue: string) =>
      imported(buy('10:00', '100,10.01,tsx'), `${QUOTES}10:01,XYZ,${venue},9.99,100,10.01,100`).scenario;
    expect(failures(moved('tsx'), 'expect order b filled')).toEqual([]);
    expect(failures(moved('alpha'), 'expect order b open\nexpect nbbo 10.01 x 10.01')).toEqual([]);
  });

  test('quotes stand as given, and never trade with each other, under any profile', () => {
    const venues = ['tsx', 'alpha', 'alpha-x', 'omega', 'chi-x'] as const;
    const row = fc.record({
      ms: fc.nat(2),
      venue: fc.constantFrom(...venues),
      bid: fc.integer({ min: 995, max: 1_005 }),
      spread: fc.integer({ min: 1, max: 3 }),
    });
    fc.assert(
      fc.property(fc.array(row, { minLength: 1 }), fc.constantFrom('combined', '2023'), (rows, profile) => {
        let time = clock(10);
        const cents = (count: number) => formatPrice(asPrice(count * 100));
        const list = rows.map(
          ({ ms, venue, bid, spread }) =>
            `${formatTime((time += ms))},XYZ,${venue},${cents(bid)},200,${cents(bid + spread)},300`,
        );
        const { scenario } = imported(buy('10:01', '100,1,intraspread'), QUOTES + list.join('\n'));
        const run = runScenario(parseScenario(scenario.replace('rules combined', `rules ${profile}`)));
        expect(run.trades).toEqual([]);
        // Under Alpha's random delay, rows under 3 ms apart can arrive in any order.
        for (const venue of venues.filter((each) => profile !== '2023' || each !== 'alpha')) {
          const last = rows.findLast((each) => each.venue === venue);
          const shown = (['bid', 'ask'] as const).flatMap((side) => run.market.view('XYZ').depth(venue, side));
          expect(shown.map(({ price, size }) => [price / 100, size])).toEqual(
            last
              ? [
                  [last.bid, 200],
                  [last.bid + last.spread, 300],
                ]
              : [],
          );
        }
      }),
      { ...SEEDED, numRuns: Math.ceil(SEEDED.numRuns / 3) },
    );
  });

  test('a market that moves as one never locks or loses a side on the way', () => {
    const rows = [
      '10:00,XYZ,tsx,10.00,100,10.01,100',
      '10:00,XYZ,omega,10.00,100,10.01,100',
      '10:01,XYZ,tsx,10.05,100,10.06,100',
      '10:01,XYZ,omega,10.05,100,10.06,100',
    ];
    const spreads: number[] = [];
    runScenario(parseScenario(imported(buy('10:02'), QUOTES + rows.join('\n')).scenario), {
      events: (events) => {
        for (const event of events)
          if (event.type === 'quote' && event.time > clock(10))
            spreads.push((event.nbbo.ask ?? 0) - (event.nbbo.bid ?? Infinity));
      },
    });
    expect(spreads).toEqual([600, 100]);
  });

  test('says how it fits sizes and times to the venue', () => {
    const { scenario } = imported(buy('09:31'), `${QUOTES}08:00,XYZ,chi-x,10.00,250,10.02,50`);
    expect(scenario).toMatch(/enter at 08:30[^]*short of a board lot/);
    expect(failures(scenario, 'expect bids chi-x q1:200@10.00\nexpect asks chi-x empty')).toEqual([]);
  });

  test.each([
    'Heure;Symbole;Marché;Cours acheteur;Taille acheteur;Cours vendeur;Taille vendeur',
    'heure;symbole;bourse;offre;taille de l’offre;demande;taille de la demande',
    'heure;symbole;bourse;demande;qté demande;offre;qté offre',
    'Timestamp;Ticker;Exchange;BidPx;bid_qty;Offer;OfferSize',
    'time;symbol;venue;bid;size;ask;size',
    'heure;code du titre;lieu de négociation;offre;quantité offerte;demande;quantité demandée',
  ])('reads the header %j', (header) => {
    expect(imported(buy('10:00'), `${header}\n10:00;XYZ;TSX;10,00;500;10,02;300`).scenario).toBe(
      imported(buy('10:00'), `${QUOTES}10:00,XYZ,tsx,10.00,500,10.02,300`).scenario,
    );
  });

  test.each([
    ['10:00,XYZ,tsx,10.02,100,10.02,100', 'q.csv:2: the bid 10.02 is not below the ask'],
    ['10:00,XYZ,intraspread,10.00,100,10.02,100', 'not a venue that shows quotes'],
    ['10:00,XYZ,tsx,10.005,100,10.02,100', 'no venue can show the price 10.005'],
    ['10:00,XYZ,tsx,10.00,,10.02,100', 'column "bid size" is empty'],
    ['10:00,XYZ,tsx,,100,10.02,100', 'column "bid" is empty'],
  ])('refuses %j', (row, message) => {
    expect(() => imported(buy('10:00'), QUOTES + row)).toThrow(message);
  });
});
