import { once } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { Answered, Asked, Job } from './jobs.ts';

export type Reply<Name extends Job> = { readonly answer: Answered<Name> } | { readonly refusal: Bilingual };

/** Fewer characters than this take about a frame, which is less than starting a thread. */
const WORTH_A_THREAD = 20_000;
const THREAD = new URL(`./thread${extname(import.meta.url)}`, import.meta.url);

/** Runs jobs: long ones in a thread, so that the market's clock goes on, and in turn, so that memory is bounded. */
export class JobRunner {
  private readonly stopping = new AbortController();
  private readonly script: URL;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(script = THREAD) {
    this.script = script;
  }

  /** `size` is how many characters it has to read. */
  run<Name extends Job>(name: Name, asked: Asked<Name>, size: number): Promise<Answered<Name>> {
    if (size < WORTH_A_THREAD) return here(name, asked);
    const answer = this.queue.then(() => this.inThread(name, asked));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  async stop(): Promise<void> {
    this.stopping.abort(new InputError('Boardlot is closing', 'Boardlot se ferme'));
    await this.queue;
  }

  private async inThread<Name extends Job>(name: Name, asked: Asked<Name>): Promise<Answered<Name>> {
    const { signal } = this.stopping;
    signal.throwIfAborted();
    let thread: Worker | undefined;
    let loaded = false;
    try {
      thread = new Worker(this.script);
      await once(thread, 'message', { signal });
      loaded = true;
      thread.postMessage({ name, asked });
      const [reply] = (await once(thread, 'message', { signal })) as [Reply<Name>];
      if ('refusal' in reply) throw new InputError(reply.refusal.en, reply.refusal.fr);
      return reply.answer;
    } catch (error) {
      signal.throwIfAborted();
      if (loaded) throw error;
      // A shell whose threads cannot load the code still gets its answer.
      console.error('A thread could not start, so the market waits for this request.', error);
      return await here(name, asked);
    } finally {
      await thread?.terminate();
    }
  }
}

// The readers and their libraries load on first use, which keeps them out of the launch.
async function here<Name extends Job>(name: Name, asked: Asked<Name>): Promise<Answered<Name>> {
  const { JOBS } = await import('./jobs.ts');
  return JOBS[name](asked);
}
