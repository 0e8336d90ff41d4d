import { execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseScenario } from '../../../shared/language/scenario.ts';
import { HOUR_MS, parseTime } from '../../../shared/market/time.ts';
import { jumpTo } from '../../../shared/protocol/clock.ts';
import { configureFix, fixChecklist, haltForFix, provokeFix } from '../../../shared/protocol/fix.ts';
import { importFile } from '../../../src-main/import/import.ts';
import { tempFolder } from '../../day/helpers.ts';
import { Client } from '../../server/client.ts';
import { RebuiltBook } from '../rebuilt-book.ts';
import { fieldsOf, like, type Fields } from '../wire.ts';
import { PATIENTLY, serve } from './served.ts';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const timeOfDayIn = (ms: number) => new Date(Date.now() + ms).toISOString().slice(11, 19);
const run = promisify(execFile);
const SOURCE = path('quickfix-client.cpp');
const ASSETS = path('../../../assets/fix');

const hasQuickFix = await run('g++', [
  '-x',
  'c++',
  '-E',
  '-include',
  'quickfix/FixValues.h',
  '-o',
  '/dev/null',
  '/dev/null',
]).then(
  () => true,
  () => false,
);

async function compiledClient() {
  const folder = path('../../../.cache/quickfix');
  const file = join(folder, createHash('sha256').update(readFileSync(SOURCE)).digest('hex').slice(0, 16));
  if (existsSync(file)) return file;
  mkdirSync(folder, { recursive: true });
  await run('g++', ['-std=c++14', '-w', SOURCE, '-o', `${file}.${process.pid}`, '-lquickfix', '-pthread']);
  renameSync(`${file}.${process.pid}`, file);
  return file;
}

/** Everything that the client's runs have sent and had. */
class OrderSystem {
  readonly folder = tempFolder();
  readonly received: Fields[] = [];
  readonly sent: Fields[] = [];
  readonly book = new RebuiltBook();
  readonly compId: string;
  private readonly minor: number;
  private child!: ReturnType<typeof spawn>;
  private logons = 0;
  /** With the shipped hours, QuickFIX would forget its session if the test ran over midnight. */
  private readonly hours = `StartTime=${timeOfDayIn(-HOUR_MS)}\nEndTime=${timeOfDayIn(HOUR_MS)}`;

  constructor(compId = 'MEMBER', minor = 2) {
    this.compId = compId;
    this.minor = minor;
  }

  /** With the dictionary and the configuration as they ship, but for the port and what depends on the clock. */
  async start(program: string, port: number) {
    const dictionary = `boardlot-fix4${this.minor}.xml`;
    copyFileSync(join(ASSETS, dictionary), join(this.folder, dictionary));
    writeFileSync(
      join(this.folder, 'client.cfg'),
      readFileSync(join(ASSETS, 'quickfix-client.cfg'), 'utf8')
        .replace('=FIX.4.2', `=FIX.4.${this.minor}`)
        .replace('=boardlot-fix42.xml', `=${dictionary}`)
        .replace('=MEMBER', `=${this.compId}`)
        .replace('Port=9878', `Port=${port}\nLogonTimeout=600\nLogoutTimeout=600`)
        .replace(/StartTime=.*\nEndTime=.*/, this.hours),
    );
    const child = spawn(program, ['client.cfg'], { cwd: this.folder, stdio: ['pipe', 'pipe', 'inherit'] });
    this.child = child;
    onTestFinished(() => void child.kill('SIGKILL'));
    createInterface(child.stdout).on('line', (line) => {
      if (line.startsWith('in ')) this.book.apply(line.slice(3), '|');
      if (line === 'logon') this.logons++;
      else if (line.startsWith('in ')) this.received.push(fieldsOf(line.slice(3), '|'));
      else if (line.startsWith('out ')) this.sent.push(fieldsOf(line.slice(4), '|'));
    });
    const before = this.logons;
    await vi.waitUntil(() => this.logons > before, PATIENTLY);
  }

  type(line: string) {
    this.child.stdin?.write(`${line}\n`);
  }

  /** Returns once the gateway has answered all that came before, and QuickFIX has stored that. */
  async settle() {
    const id = `settle${this.sent.length}`;
    this.type(`35=1|112=${id}`);
    await vi.waitUntil(() => this.received.some((message) => message[112] === id), PATIENTLY);
  }

  async kill() {
    this.child.kill('SIGKILL');
    await once(this.child, 'close');
  }

  get rejects() {
    return [...this.received, ...this.sent].filter((message) => message[35] === '3');
  }

  under(clOrdId: string) {
    return this.received.filter((message) => message[11] === clOrdId);
  }
}

test.skipIf(!hasQuickFix)(
  'a QuickFIX client trades every kind of order, is cut off, and recovers its fills',
  async () => {
    const program = await compiledClient();
    const served = await serve('09:00');
    const { host } = served;
    const client = new OrderSystem();
    const send = (type: string, clOrdId: string, terms: string) =>
      client.type(`35=${type}|11=${clOrdId}|21=1|55=XYZ|60=20260715-13:00:00|${terms}`);
    const enter = async (orders: Record<string, string>) => {
      for (const [clOrdId, terms] of Object.entries(orders)) send('D', clOrdId, terms);
      await client.settle();
    };
    const runTo = (time: string) => host.ask(jumpTo, { time: parseTime(time) });
    const others = (...lines: string[]) => host.enter('XYZ', ...lines.map((line) => `${line} broker=7`));

    await client.start(program, served.port);
    await others('buy 5000 @ 9.98 on chi-x', 'sell 5000 @ 10.02 on chi-x', 'sell 200 @ 10.00 on tsx');
    await enter({
      moo: '54=1|38=100|40=1|59=2|100=XTSE',
      loo: '54=1|38=100|40=2|44=10.00|59=2|100=XTSE',
      olbo: '54=1|38=100|40=1|9100=olbo',
      xcop: '54=8|38=10000|40=1|9100=x-cop',
    });
    await runTo('10:00');
    await enter({
      routed: '54=1|38=100|40=1|6750=CL|6751=T1|76=033|50=DESK|115=FUND',
      mixed: '54=1|38=150|40=2|44=10.02|100=alpha',
      odd: '54=2|38=30|40=2|44=10.50|100=OMGA',
      dark: '54=2|38=100|40=1|100=XATS|9100=dark offset=10',
      sdl: '54=1|38=100|40=1|9100=sdl account=retail',
      iceberg: '54=1|38=1000|40=2|44=9.90|111=100|6761=Y|100=tsx|59=6|432=20260715',
      short: '54=5|38=100|40=2|44=9.98|59=3|100=CHIC',
      fok: '54=1|38=9000|40=2|44=10.02|59=4|100=CHIC',
      bypass: '54=1|38=100|40=2|44=10.02|6791=Y|100=CHIC',
      stop: '54=1|38=100|40=4|44=11|99=10.90|100=tsx',
      post: '54=1|38=100|40=2|44=10.02|18=6|100=CHIC',
      cross: '54=8|38=500|40=2|44=10.00|100=omega',
      moc: '54=1|38=100|40=5|100=tsx',
      smart: '54=1|38=100|40=2|44=9.50|9100=smart-limit',
      peg: '54=1|38=100|40=P|18=M',
      smartpeg: '54=1|38=100|40=P|18=R|9100=smart-peg',
    });
    await runTo('15:45');
    await enter({
      xmoc: '54=8|38=10000|40=1|9100=x-moc',
      routed: '54=1|38=100|40=1',
      resting: '54=2|38=300|40=2|44=10.01|100=tsx',
    });
    send('G', 'amend', '41=iceberg|54=1|38=800|40=2|44=9.91|111=100|100=tsx');
    send('F', 'cancel', '41=amend|54=1');
    send('F', 'late', '41=cancel|54=1');
    send('F', 'slow', '41=smart|54=1');
    send('H', 'resting', '54=2');
    client.type('35=R|131=quote');
    await client.settle();

    await client.kill();
    await others('buy 100 @ 10.01 on tsx');
    await host.kill();
    await served.restart();
    await others('buy 200 @ 10.01 on tsx', 'sell 100 @ 10.00 on tsx moc');
    await client.start(program, served.port);
    await vi.waitUntil(() => client.under('resting').at(-1)?.[39] === '2', PATIENTLY);
    await runTo('16:10');
    await client.settle();
    client.type('logout');
    await vi.waitUntil(() => client.received.at(-1)?.[35] === '5', PATIENTLY);

    const lives = {
      moo: '0 2',
      loo: '0 2',
      olbo: '0 D',
      xcop: '0 2',
      routed: '0 2 8',
      mixed: '0 1 2',
      odd: '0',
      dark: '0 2',
      sdl: '0 2',
      iceberg: '0',
      short: '0 2',
      fok: '0 4',
      bypass: '0 2',
      stop: '0 C',
      post: '8',
      cross: '0 2',
      moc: '0 2',
      smart: 'A 0',
      peg: 'A 0 C',
      smartpeg: 'A 0 C',
      xmoc: '0 2',
      amend: '5',
      cancel: '4',
      late: 'refused',
      slow: '6 4',
    };
    const lifeOf = (clOrdId: string) =>
      client
        .under(clOrdId)
        .map((message) => message[150] ?? 'refused')
        .join(' ');
    expect(Object.fromEntries(Object.keys(lives).map((clOrdId) => [clOrdId, lifeOf(clOrdId)]))).toEqual(lives);
    expect(client.under('resting')).toMatchObject(
      like('150=0', '20=3', '43=Y|32=100|14=100|151=200', '43=Y|32=200|14=300|151=0|6=10.01|30=XTSE'),
    );
    expect(client.received.filter((message) => message[35] === 'j')).toMatchObject(like('372=R|380=3'));
    expect(client.rejects).toEqual([]);

    const log = readFileSync(join(client.folder, 'log', 'FIX.4.2-MEMBER-BOARDLOT.messages.current.log'), 'latin1');
    const { steps } = parseScenario(importFile({ name: 'log', text: log }).scenario);
    const entered = steps.flatMap(({ command }) => (['order', 'cross'].includes(command?.type) ? [command.id] : []));
    const sent = client.sent.filter((message) => message[35] === 'D').map((message) => message[11]);
    expect(entered.filter((id) => !id.startsWith('stand-in'))).toEqual([...new Set(sent)]);
  },
);

test.skipIf(!hasQuickFix).each([2, 4])(
  'QuickFIX clients of FIX 4.%i take market data and a drop copy, mass cancel, and pass the provoked checks',
  async (minor) => {
    const program = await compiledClient();
    const { host, port } = await serve('10:00');
    const lists = { allow: [], dropCopy: ['RISK'], cancelOnDisconnect: ['MEMBER'] };
    await host.ask(configureFix, { open: true, port, address: '127.0.0.1', ...lists });
    const [client, risk] = [new OrderSystem('MEMBER', minor), new OrderSystem('RISK', minor)];
    await Promise.all([client, risk].map((each) => each.start(program, port)));
    const send = (type: string, body: string) => client.type(`35=${type}|${body}|55=XYZ|60=20260715-14:00:00`);
    const canadian = '6750=IN|6757=009|6763=SS|6792=Y|7713=NM|7714=K|7729=0|8025=A7|8026=POV|8027=LEI1|8028=LEI2';
    const bid = '21=1|54=1|38=300|40=2|44=9.90|100=XTSE';

    client.type('35=V|262=book|263=1|264=0|265=1|267=3|269=0|269=1|269=2|146=1|55=XYZ');
    client.type('35=V|262=none|263=0|264=1|267=1|269=0|146=1|55=NONE');
    send('D', `11=a|${bid}|${canadian}|${minor === 4 ? '453=1|448=033|447=C|452=1' : '76=033'}`);
    send('D', `11=b|${bid}`);
    send('D', '11=close|21=1|54=1|38=100|40=1|59=7|100=XTSE');
    send('D', `11=a|${bid}`);
    send('G', '11=more|41=b|21=1|54=1|38=400|40=2|44=9.90');
    await client.settle();
    await host.enter('XYZ', 'sell 100 @ 9.90 on tsx broker=7', 'sell 30 @ 10.05 on omega');
    send('G', '11=less|41=a|21=1|54=1|38=100|40=2|44=9.90');
    send('H', '11=less|54=1');
    send('F', '11=late|41=less|54=1');
    risk.type(`35=D|11=no|55=XYZ|${bid}`);
    await client.settle();
    await expect.poll(() => client.book.levels, PATIENTLY).toEqual({ '0 9.90 XTSE': 400, '1 10.05 OMGA odd lot': 30 });
    expect(client.book.trades).toMatchObject(like('270=9.90|271=100|288=33|289=7'));
    risk.type('35=V|262=once|263=0|264=0|267=3|269=0|269=1|269=2|146=1|55=XYZ');

    const screen = await Client.connect(host.url);
    onTestFinished(() => screen.close());
    const checklists = screen.subscribe(fixChecklist, { compId: 'MEMBER' });
    const passed = (wanted: string) =>
      screen.until(() => checklists.at(-1)?.find(({ check }) => check === wanted).shown);
    for (const what of ['test-request', 'gap', 'resend', 'unasked-cancel']) {
      await host.ask(provokeFix, { compId: 'MEMBER', what });
      await passed(what);
    }
    await risk.settle();
    send('q', '11=mass|530=1');
    await passed('mass-cancel');
    await host.ask(haltForFix, { symbol: 'XYZ', halted: true });
    send('D', `11=halted|${bid.replace('XTSE', 'OMGA')}`);
    await passed('halt');
    await host.ask(haltForFix, { symbol: 'XYZ', halted: false });
    send('D', `11=last|${bid}`);
    await client.settle();
    await host.ask(provokeFix, { compId: 'MEMBER', what: 'reconnect' });
    await vi.waitUntil(() => client.under('last').length === 2, PATIENTLY);
    await passed('reconnect');
    await risk.settle();

    const [trade, status] = minor === 4 ? ['150=F', '150=I'] : ['150=1', '20=3'];
    expect(client.under('a')).toMatchObject(like(`150=0|${canadian}`, '150=8|39=0|103=6', `${trade}|39=1`));
    expect(client.under('less')).toMatchObject(like('150=5|39=2|38=100', status));
    expect(client.under('mass')).toMatchObject(like('35=r|531=1|533=1'));
    expect(client.under('last')).toMatchObject(like('150=0', '150=4|43=Y'));
    expect(client.received.filter((message) => message[35] === 'Y')).toMatchObject(like('262=none|281=0'));
    const execIds = ({ received }: OrderSystem) =>
      received.filter((message) => message[17] > '0' && message[103] !== '6').map((message) => message[17]);
    expect(
      execIds({ received: risk.received.filter((message) => ![message[109], message[448]].includes('TERMINAL')) }),
    ).toEqual(execIds(client));
    expect(risk.received.filter((message) => message[35] === 'j')).toMatchObject(like('372=D|380=0'));
    expect(Object.keys(risk.book.levels)).toHaveLength(2);
    expect([...client.rejects, ...risk.rejects]).toEqual([]);
  },
);
