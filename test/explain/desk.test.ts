import { expect, test } from 'vitest';
import { atDesk, deskFile } from '../import/desk.ts';

const told = (name, language?) => atDesk(deskFile(`${name}.scenario`).text).told('b1', language);

test.each([
  [
    'traded-below-my-bid',
    /traded 100 shares at 10\.01 on Alpha-X\..*Quotes on Alpha-X are not protected/,
    /did not come|no offer/,
  ],
  [
    'preopen-untold',
    /Chi-X offered 200 shares at 10\.00.*traded 100 shares at 10\.00 on Chi-X\. Yours was waiting on TSX/,
    /did not come/,
  ],
  [
    'router-skips-alpha-x',
    /Alpha-X offered 500 shares at 10\.01.*not protected.*router therefore passed it by/,
    /no offer/,
  ],
  [
    'dark-wrong-reason',
    /Order s, an SDL order.*cap of 10\.01 did not improve on the NBBO of 10\.01 × 10\.04/,
    /no SDL order/,
  ],
])('%s tells what the client would point at', (name, said, unsaid) => {
  expect(told(name)).toMatch(said);
  expect(told(name)).not.toMatch(unsaid);
});

test('a price that fell is not said to have risen', () => {
  expect(told('french-price-lowered', 'fr')).toContain('Prix ramené de 10,05 à 10,01');
});

test('a quote is told of during an order’s delay only if it was gone on arrival', () => {
  const head = 'symbol XYZ close=10\ns: sell 100 @ 10.01 on alpha-x broker=2\nwait 1s\n';
  const bid = 'b1: buy 100 @ 10.01 on alpha-x\nwait 1s';
  expect(atDesk(head + bid).told('b1')).not.toContain('offered');
  expect(atDesk(`${head}cancel s\n${bid}`).told('b1')).toMatch(
    /offered 100 shares at 10.01.*still in Alpha-X’s order delay/,
  );
});

test.each(['dark', 'mid-peg'])('the far quote is not said to meet the price of a %s order with no limit', (kind) => {
  const head = 'symbol XYZ close=10\nbuy 500 @ 10.00 on tsx broker=7\nsell 500 @ 10.04 on tsx broker=8\n';
  expect(atDesk(`${head}b1: buy 500 ${kind}\nwait 1s`).told('b1')).not.toContain('met your price');
  expect(atDesk(`${head}b1: buy 500 @ 10.04 ${kind}\nwait 1s`).told('b1')).toContain('met your price');
});
