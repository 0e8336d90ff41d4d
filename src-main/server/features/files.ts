import { openFiles, readSymbolList } from '../../../shared/protocol/files.ts';
import { compareScenario } from '../../../shared/protocol/scenario.ts';
import type { Feature } from '../feature.ts';
import { JobRunner } from '../worker/job-runner.ts';

export const feature: Feature = (host) => {
  const jobs = new JobRunner();
  host.onStop(() => jobs.stop());

  host.answer(readSymbolList, (file) => jobs.run('symbols', file, file.base64.length));

  host.answer(openFiles, (asked) => {
    const size = asked.files.reduce((sum, { base64 }) => sum + base64.length, 0);
    return jobs.run('open', asked, size);
  });

  host.answer(compareScenario, (asked) => jobs.run('compare', asked, asked.text.length));
};
