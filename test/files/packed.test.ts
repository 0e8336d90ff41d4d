import { zipSync } from 'fflate';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { textsIn } from '../../src-main/files/contents.ts';
import { SizeLimit } from '../../src-main/files/unpack.ts';
import { JOBS } from '../../src-main/server/worker/jobs.ts';
import { workbook } from './workbooks.ts';

const HEADER = ['time', 'symbol', 'side', 'quantity', 'price'];
const ORDERS = `${HEADER}\n10:00:01,XYZ,buy,100,10.05\n`;
const QUOTES = 'time,symbol,venue,bid,bid size,ask,ask size\n10:00,XYZ,tsx,10.00,500,10.02,300\n';
const zip = (files) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))));
const open = (bytes) =>
  JOBS.open({ files: [{ name: 'f', base64: Buffer.from(bytes).toString('base64') }], closes: [], language: 'en' });
const texts = (bytes, limit = 1_000_000) => textsIn({ name: 'f', bytes }, new SizeLimit(limit));

describe('a packed file', () => {
  test.each([
    ['gzip', gzipSync(ORDERS)],
    ['zip', zip({ 'a/orders.csv': ORDERS, '__MACOSX/._orders.csv': '\0\0\0' })],
    ['gzip in zip', zip({ 'orders.csv.gz': gzipSync(ORDERS) })],
    [
      'workbook',
      workbook({ Empty: [], Orders: [HEADER, [{ time: 36_001 / 86_400 }, 'XYZ', 'buy', 100, 10.049999999999999]] }),
    ],
    ['workbook in zip', zip({ 'o.xlsx': workbook({ Orders: [HEADER, ['10:00:01', 'XYZ', 'buy', 100, 10.05]] }) })],
  ])('%s gives what the plain file does', async (_, bytes) => {
    expect(await open(bytes)).toEqual(await open(ORDERS));
  });

  test('may hold the quotes too, and names what else it holds', async () => {
    const { scenario, notes } = await open(zip({ 'q.csv': QUOTES, 'o.csv': ORDERS, 'scan.pdf': '%PDF-1.4' }));
    expect(scenario).toContain('quotes XYZ tsx 10:00 10:00');
    expect(notes.map(({ en }) => en)).toEqual(['f/scan.pdf: no FIX log, order list or quote list, passed over']);
    await expect(open(zip({ 'a.csv': ORDERS, 'b.csv': ORDERS }))).rejects.toThrow('f/a.csv and f/b.csv could each be');
  });

  const LARGE = 'x'.repeat(2_000_000);
  const lying = zip({ 'a.csv': LARGE });
  lying.writeUInt32LE(10, 22);
  lying.writeUInt32LE(10, lying.lastIndexOf('PK\x01\x02') + 24);
  test.each([
    ['gzip', gzipSync(LARGE)],
    ['zip', zip({ 'a.csv': LARGE })],
    ['several files', zip({ a: LARGE.slice(1_400_000), b: LARGE.slice(1_400_000) })],
    ['a zip that understates its size', lying],
    ['workbook', workbook({ A: [[LARGE]] })],
  ])('%s is held to the size limit once unpacked', async (_, bytes) => {
    await expect(texts(bytes)).rejects.toThrow('f: the file is too large once unpacked: the size limit is 1 MB');
  });

  test('that is damaged is refused, and never misread', async () => {
    const stored = Buffer.from(zipSync({ 'o.csv': Buffer.from(ORDERS) }, { level: 0 }));
    stored.write('9', stored.indexOf('10.05'));
    for (const bytes of [stored, zip({ a: ORDERS }).subarray(0, 60), gzipSync(ORDERS).subarray(0, 30)])
      await expect(texts(bytes)).rejects.toThrow('f: the archive or workbook is damaged');
  });
});

describe('a workbook', () => {
  test('keeps every millisecond of a date and time', async () => {
    const times = Array.from({ length: 300 }, (_, at) => 36_000_000 + at * 1_250);
    const [{ text }] = await texts(workbook({ A: times.map((ms) => [{ time: 46_090 + ms / 86_400_000 }]) }));
    expect(text.split('\n').map((line) => Date.parse(`${line.replace(' ', 'T')}Z`) - Date.UTC(2026, 2, 9))).toEqual(
      times,
    );
  });

  test('does not make a market order of #N/A, and names the row', async () => {
    const rows = [['Orders'], HEADER, ['10:00', 'XYZ', 'buy', 100, { error: '#N/A' }]];
    await expect(open(workbook({ A: rows }))).rejects.toThrow('f:3: column "price"');
  });

  test.each(['<row r="900000"><c r="XFD900000"><v>1</v></c></row>', '<row r="4000000000"></row>'])(
    'with one far cell is refused before it is filled in',
    async (xml) => {
      await expect(texts(workbook({ A: xml }))).rejects.toThrow('at most 20,000,000 cells');
    },
  );
});
