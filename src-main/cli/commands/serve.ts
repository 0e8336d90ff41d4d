import { Command, InvalidArgumentError, Option } from 'commander';
import { once } from 'node:events';
import { MAX_SEED } from '../../../shared/language/set-up.ts';
import { DAY_KINDS, type DayKind } from '../../../shared/market/day.ts';
import { parseTime, type Time } from '../../../shared/market/time.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { HostOptions } from '../../server/feature.ts';

interface Flags {
  readonly port?: number;
  readonly data?: string;
  readonly seed?: number;
  readonly day?: DayKind | 'none';
  readonly start?: Time;
  readonly paused?: boolean;
  readonly fixPort?: number;
  readonly fixHost?: string;
  readonly fixAllow?: string[];
  readonly fixDropCopy?: string[];
  readonly fixCancelOnDisconnect?: string[];
}

const MAX_PORT = 65_535;
const SHORTEST_TOKEN = 16;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function upTo(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 0 to ${max}.`);
  };
}

function folderName(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It must name a folder.');
  return text;
}

function compIds(text: string): string[] {
  return text.split(',').flatMap((id) => id.trim() || []);
}

function tokenFromEnvironment(): string | undefined {
  const token = process.env.BOARDLOT_TOKEN;
  if (token === undefined || token.length >= SHORTEST_TOKEN) return token;
  throw new InputError(
    `BOARDLOT_TOKEN must have at least ${SHORTEST_TOKEN} characters`,
    `BOARDLOT_TOKEN doit compter au moins ${SHORTEST_TOKEN} caractères`,
  );
}

function optionsOf({ port, data, seed, day, start, paused, fixPort, fixHost, fixAllow, ...flags }: Flags): HostOptions {
  const chosen = [seed, day, start].some((flag) => flag !== undefined);
  return {
    port,
    data,
    paused,
    log: console.error,
    token: tokenFromEnvironment(),
    newDay: chosen ? { seed, start, kind: day === 'none' ? null : day } : undefined,
    fix: {
      port: fixPort,
      host: fixHost,
      allow: fixAllow,
      dropCopy: flags.fixDropCopy,
      cancelOnDisconnect: flags.fixCancelOnDisconnect,
    },
  };
}

async function serve(flags: Flags): Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const stopped = once(signal, 'abort');
  for (const name of SIGNALS)
    process.on(name, () => {
      stopping.abort();
    });
  const { startHost } = await import('../../server/host.ts');
  const host = await startHost({ ...optionsOf(flags), signal }).catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
  if (!host) return;
  for (const { en } of host.days.warnings) console.error(en);
  console.log([`Boardlot is running at ${host.url}`, ...host.announcements].join('\n'));
  await stopped;
  await host.stop();
}

export const command = new Command('serve')
  .description('run the market, and serve the terminal to a browser on this computer')
  .option('--port <N>', 'the port on 127.0.0.1 (default: any free one)', upTo(MAX_PORT))
  .option('--data <DIR>', 'the folder for saved days and preferences (default: the user-data folder)', folderName)
  .option('--seed <N>', 'start a new day with this seed', upTo(MAX_SEED))
  .addOption(
    new Option('--day <KIND>', 'start a new day of this kind; none has no crowd').choices([...DAY_KINDS, 'none']),
  )
  .option('--start <TIME>', 'start a new day at this time', parseTime)
  .option('--paused', 'start with the clock paused')
  .option('--fix-port <N>', 'open the FIX gateway on this port (0: any free one)', upTo(MAX_PORT))
  .option('--fix-host <ADDRESS>', 'the address for FIX; any but 127.0.0.1 needs --fix-allow')
  .option('--fix-allow <IDS>', 'the SenderCompIDs that may log on, between commas', compIds)
  .option('--fix-drop-copy <IDS>', 'the SenderCompIDs that get a copy of every report, and cannot trade', compIds)
  .option('--fix-cancel-on-disconnect <IDS>', 'the SenderCompIDs whose orders are cancelled when they leave', compIds)
  .action(serve);
