// One day for day.ts, alone in its process so that the peak memory is its own.
import { BELL } from '../../shared/market/venues.ts';
import { Crowd } from '../../src-main/agents/crowd/crowd.ts';
import { Sequencer } from '../../src-main/agents/sequencer.ts';
import { tuneV8 } from '../../src-main/day/tune-v8.ts';
import { dayFrom } from '../../src-main/day/new-day.ts';
import { runDay } from '../../src-main/day/run-day.ts';
import { Market } from '../../src-main/market/market.ts';

const activity = Number(process.argv[2]);
const file = process.argv[3];
const day = dayFrom({ seed: 1, kind: 'normal' });

function withoutStore() {
  tuneV8();
  const { setup, member: memberBroker } = day;
  const market = new Market(setup);
  const crowd = new Crowd(market, { kind: 'normal', memberBroker, activity });
  let commands = 0;
  new Sequencer(market, [['crowd', crowd]], { input: () => commands++ }).runTo(BELL.end);
  return commands;
}

const commands = file ? runDay({ ...day, file, activity }).commands : withoutStore();
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
console.log(
  JSON.stringify({ commands, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, memoryMb: (maxRSS * 1024) / 1e6 }),
);
