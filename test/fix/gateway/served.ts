import { onTestFinished, vi } from 'vitest';

import { parseTime } from '../../../shared/market/time.ts';
import { newDay } from '../../../shared/protocol/day.ts';
import { HostProcess } from '../../e2e/host-process.ts';
import { DAY } from './rig.ts';

export const PATIENTLY = { timeout: 60_000, interval: 5 };

/** The real `serve`, with its FIX port open on a paused day that has no crowd. */
export async function serve(start: string) {
  const host = new HostProcess();
  onTestFinished(() => host.dispose());
  const served = {
    host,
    port: 0,
    async restart(flags: string[] = []) {
      await host.start(['--paused', '--fix-port', '0', ...flags]);
      served.port = Number(
        await vi.waitUntil(() => /FIX 4.2 on 127.0.0.1 port (\d+)/.exec(host.output)?.[1], PATIENTLY),
      );
    },
  };
  await served.restart(['--day', 'none']);
  await host.ask(newDay, { ...DAY, start: parseTime(start), paused: true });
  return served;
}
