import { ensureRenderer } from '../../scripts/build.js';
import { HostProcess } from './host-process.ts';

export default async function setUp() {
  await ensureRenderer();
  // Node writes its compile cache only on a clean stop, and the tests kill their hosts.
  const host = new HostProcess();
  await host.start(['--day', 'none', '--paused']);
  await host.stop();
  await host.dispose();
}
