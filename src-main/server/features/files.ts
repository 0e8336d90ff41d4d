import { openFiles, previewLists, readSymbolList, type SentFile } from '../../../shared/protocol/files.ts';
import { compareScenario } from '../../../shared/protocol/scenario.ts';
import type { Feature } from '../feature.ts';
import { JobRunner } from '../worker/job-runner.ts';

/** A zip or gzip file, known by its first bytes, can unpack to any size. */
function sizeOf(files: readonly SentFile[]): number {
  return files.reduce((sum, { base64 }) => sum + (/^(UEsD|H4s)/.test(base64) ? Infinity : base64.length), 0);
}

export const feature: Feature = (host) => {
  const jobs = new JobRunner();
  host.onStop(() => jobs.stop());

  host.answer(readSymbolList, (file) => jobs.run('symbols', file, sizeOf([file])));
  host.answer(openFiles, (asked) => jobs.run('open', asked, sizeOf(asked.files)));
  host.answer(previewLists, (asked) => jobs.run('preview', asked, sizeOf(asked.files)));

  host.answer(compareScenario, (asked) => jobs.run('compare', asked, asked.text.length));
};
