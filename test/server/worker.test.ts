import { setImmediate } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { JobRunner } from '../../src-main/server/worker/job-runner.ts';

const LARGE = 1_000_000;
const opening = (row) => ({
  files: [{ name: 'o.csv', base64: btoa(`time,symbol,side,quantity,price,venue\n${row}\n`) }],
  closes: [],
  language: 'en',
});
const GOOD = opening('10:00,XYZ,buy,100,10.05,alpha');

test('a large request is answered by a thread, as a small one is here, while the event loop goes on', async () => {
  const complaints = vi.spyOn(console, 'error');
  const jobs = new JobRunner();
  const here = await jobs.run('open', GOOD, 0);
  expect(here.scenario).toContain('o1: buy 100 XYZ @ 10.05 on alpha');
  const answer = jobs.run('open', GOOD, LARGE);
  const refusal = jobs.run('open', opening('10:00,XYZ,buy,0,10.05,alpha'), LARGE).catch((error) => error);
  expect(await Promise.race([answer, setImmediate('turned')])).toBe('turned');
  expect(await answer).toEqual(here);
  expect(await refusal).toMatchObject({ name: 'InputError', text: { fr: expect.stringContaining('o.csv:2 : ') } });
  expect(complaints).not.toHaveBeenCalled();
  complaints.mockRestore();
});

test('where a thread cannot load its code, the request is still answered', async () => {
  const complaints = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const jobs = new JobRunner(new URL('./no-such-thread.js', import.meta.url));
  expect((await jobs.run('open', GOOD, LARGE)).kinds).toEqual(['order-list']);
  expect(complaints).toHaveBeenCalledOnce();
  complaints.mockRestore();
});

test('stopping ends the request in hand and those that wait', async () => {
  const jobs = new JobRunner();
  const answers = Promise.allSettled([jobs.run('open', GOOD, LARGE), jobs.run('open', GOOD, LARGE)]);
  await setImmediate();
  await jobs.stop();
  expect((await answers).map(({ reason }) => reason?.message)).toEqual(['Boardlot is closing', 'Boardlot is closing']);
});
