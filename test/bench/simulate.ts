import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { inTempFolder } from './day.ts';
import { peerRates } from './order-book.ts';

const COMMAND = join(import.meta.dirname, '../../bin/boardlot.js');

/** Commands a second through `boardlot simulate --db`, from its start to its exit, with the peer's rate just after. */
export async function measureSimulate(count) {
  const peerRate = peerRates(1_000);
  const rounds = [];
  while (rounds.length < count) {
    const start = performance.now();
    const { stdout } = await inTempFolder((folder) =>
      promisify(execFile)(process.execPath, [COMMAND, 'simulate', '--db', join(folder, 'day.db')]),
    );
    const seconds = (performance.now() - start) / 1_000;
    const commands = Number(/commands: ([\d,]+)/.exec(stdout)[1].replaceAll(',', ''));
    rounds.push({ rate: commands / seconds, peer: peerRate() });
  }
  return rounds;
}
