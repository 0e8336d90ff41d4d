import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formatCommand } from '../../shared/language/format.ts';
import { formatTime, parseTime } from '../../shared/market/time.ts';
import { Framer } from '../../src-main/fix/codec/framer.ts';
import { decode, encodeFields, plainText, seal } from '../../src-main/fix/codec/message.ts';
import { readReplace } from '../../src-main/fix/codec/replace.ts';
import { readOrder } from '../../src-main/fix/codec/requests.ts';
import { tagName } from '../../src-main/fix/codec/tags.ts';
import { formatDay, formatTimestamp, inToronto, parseTimestamp, utcOf } from '../../src-main/fix/codec/timestamps.ts';
import { frame } from './wire.ts';

const SEEDED = { seed: 7, numRuns: 300 };

function messagesIn(...reads: string[]) {
  const framer = new Framer(4_096);
  return reads
    .flatMap((bytes) => [...framer.read(bytes)])
    .flatMap((each) => (each.type === 'message' ? [each.text] : []));
}

describe('the wire', () => {
  test('is sealed as FIX says, and no value can add a field', () => {
    expect(
      seal(
        encodeFields([
          [35, '0'],
          [112, 'a\x0144=1é€'],
          [58, undefined],
        ]),
      ),
    ).toBe(frame('35=0|112=a 44=1é?'));
    expect(plainText('l’été — “x”')).toBe('l\'ete - "x"');
  });

  test('a data field may hold anything, a trailer included', () => {
    const text = frame('35=A|95=9|96=a|10=000||108=30');
    expect(messagesIn(...text)).toEqual([text]);
    expect(decode(text).get(96)).toBe('a\x0110=000\x01');
  });

  test('whole messages come through any splitting, and any damage to their neighbours', () => {
    const piece = fc.record({
      id: fc.stringMatching(/^[a-z]{1,30}$/),
      damage: fc.constantFrom('none', 'none', 'byte', 'cut', 'length', 'noise'),
      at: fc.nat(900),
    });
    const damaged = (text: string, damage: string, at: number) => {
      if (damage === 'byte') return text.replace('112=', '113=');
      if (damage === 'cut') return text.slice(0, at % (text.length - 1));
      return damage === 'length' ? text.replace(/9=\d+/, `9=${at + 50}`) : damage === 'noise' ? '\r\n8=F' : text;
    };
    const property = fc.property(
      fc.array(piece, { maxLength: 8 }),
      fc.integer({ min: 1, max: 200 }),
      (pieces, size) => {
        const last = frame('35=0');
        const stream = pieces.map(({ id, damage, at }) => damaged(frame(`35=1|112=${id}`), damage, at)).join('') + last;
        const whole = pieces.filter(({ damage }) => damage === 'none').map(({ id }) => frame(`35=1|112=${id}`));
        expect(messagesIn(...(stream.match(new RegExp(`.{1,${size}}`, 'gs')) ?? []))).toEqual([...whole, last]);
      },
    );
    fc.assert(property, SEEDED);
  });
});

test.each([
  ['20260306-14:30:00', '2026-03-06 09:30:00.000'],
  ['20260309-13:30:00.123456789', '2026-03-09 09:30:00.123'],
  ['20260308-07:00:00', '2026-03-08 03:00:00.000'],
  ['20261101-14:30:00.5', '2026-11-01 09:30:00.500'],
  ['20260716-01:00:00', '2026-07-15 21:00:00.000'],
])('%s is %s in Toronto', (stamp, local) => {
  const utc = parseTimestamp(stamp) ?? 0;
  const { day, time } = inToronto(utc);
  expect(`${formatDay(day)} ${formatTime(time)}`).toBe(local);
  expect(formatTimestamp(utcOf(local.slice(0, 10), parseTime(local.slice(11))))).toBe(formatTimestamp(utc));
});

describe('tags', () => {
  const order = (tags: string) =>
    readOrder(decode(`${tags}|54=1|38=100`, '|'), { id: 'a', symbol: 'XYZ', broker: 100, account: 'client' });
  const said = (command: Parameters<typeof formatCommand>[0]) => formatCommand(command, { id: true, symbol: 'XYZ' });

  test.each([
    ['40=1|44=10', 'buy 100'],
    ['54=5|38=200.00|40=2|44=10.050000|100=xtse|59=0|111=0', 'short 200 @ 10.05 on tsx'],
    ['40=4|44=10|99=9.5|100=Chi-X|111=100|18=6 1', 'buy 100 @ 10.00 on chi-x show=100 stop=9.50 post-only'],
    ['40=4|44=10.049999999999999|99=0.30000000000000004', 'buy 100 @ 10.05 stop=0.30'],
    ['40=1|59=6|60=20260116-02:00:00|432=20260115|6750=MC', 'buy 100'],
    ['40=1|59=2|100=XATS', 'buy 100 on alpha moo'],
    ['40=2|44=10|59=2|100=alpha', 'buy 100 @ 10.00 on alpha loo'],
    ['40=B|44=10|100=TO', 'buy 100 @ 10.00 on tsx moc'],
    ['40=1|59=3|18=G|100=OMGA', 'buy 100 on omega fok'],
    ['40=1|59=6|126=20260115-20:00:00|100=tsx', 'buy 100 on tsx until=15:00'],
    [
      '40=1|76=007|6750=NC|6751=J Doe|6761=Y|6791=N|1=A#1',
      'buy 100 anonymous broker=7 account=principal account-name=A_1 trader=J_Doe',
    ],
    ['40=2|100=XATS|110=500|9100=DARK offset=10', 'buy 100 dark offset=10 maq=500'],
    ['40=1|44=10|9100=dark', 'buy 100 @ 10.00 dark'],
    ['40=1|6750=CL|9100=sdl account=retail', 'buy 100 sdl account=retail'],
    ['40=P|18=M|44=10', 'buy 100 @ 10.00 mid-peg'],
    ['40=P|18=R|9100=smart-peg', 'buy 100 smart-peg'],
    ['54=8|40=5|9100=x-moc client=buy', 'cross 100 x-moc client=buy'],
  ])('%s is %s', (tags, line) => {
    expect(said(order(tags))).toBe(line);
  });

  test.each([
    ['40=2', /Price \(44\)/],
    ['40=3', /StopPx/],
    ['40=P', /ExecInst/],
    ['40=2|44=-1', /not a price/],
    ['40=2|44=10.00001', /four decimals/],
    ['40=2|44=10.0000000001', /four decimals/],
    ['40=1|59=6|60=20260115-15:00:00|432=20260116', /of today/],
    ['38=100.5|40=1', /whole number/],
    ['40=1|76=1000', /ExecBroker/],
    ['40=1|59=3|9100=fok', /contradicts/],
    ['40=1|9100=dark # offset=10', /not an order word/],
    ['40=1|211=0.01', /PegDifference/],
    ['54=8|40=2|44=10', /a cross needs/],
    ['40=1|59=6|60=20260115-15:00:00|126=20260116-15:00:00', /of today/],
  ])('%s is refused', (tags, why) => {
    expect(() => order(tags)).toThrow(why);
  });

  test('a replace changes quantity, price and offset, and nothing else', () => {
    const replace = (was: string, tags: string) => said(readReplace(decode(tags, '|'), order(was)));
    expect(replace('40=1|9100=dark', '38=200|40=2|100=XATS|9100=offset=10')).toBe('amend a qty=200 offset=10');
    expect(replace('40=2|44=10|100=tsx|111=100', '38=200|40=2|44=9|111=100|59=0')).toBe('amend a qty=200 price=9.00');
    expect(replace('40=4|44=10|99=10|100=tsx', '38=200|40=4')).toBe('amend a qty=200');
    expect(replace('40=1|9100=dark', '38=200|111=0|6761=N|9100=dark comp=sdl')).toBe('amend a qty=200');
    const was = '40=2|44=10|100=tsx|111=100|6761=Y';
    expect(replace('40=4|44=10|99=10|100=tsx', '99=9')).toBe('amend a stop=9.00');
    expect(() => replace('40=2|44=10|100=tsx', '38=200|99=9')).toThrow(/StopPx/);
    for (const tags of ['18=M', '111=200', '111=0', '100=omega', '59=3', '6761=N', '40=1', '9100=oprf'])
      expect(() => replace(was, `38=200|${tags}`)).toThrow(`(${tags.split('=')[0]}): it differs from the order's`);
  });

  test('the dictionary names them as the panel does', () => {
    const dictionary = readFileSync(new URL('../../assets/fix/boardlot-fix42.xml', import.meta.url), 'utf8');
    const fields = [...dictionary.matchAll(/number="(\d+)" name="(\w+)"/g)];
    expect(fields.length).toBeGreaterThan(60);
    expect(fields.map(([, tag]) => tagName(Number(tag)))).toEqual(fields.map(([, , name]) => name));
  });
});
