import { setImmediate } from 'node:timers/promises';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import type { Work } from '../../shared/work.ts';

/** Lets the event loop turn at every pause. */
export async function finishInTurns<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    await setImmediate();
    signal?.throwIfAborted();
  }
}

/** Work in turns that can be given up together, as when its day closes. */
export class Turns {
  private readonly reason: Bilingual;
  private stopping = new AbortController();

  constructor(reason: Bilingual) {
    this.reason = reason;
  }

  finish<Result>(work: Work<Result>): Promise<Result> {
    return finishInTurns(work, this.stopping.signal);
  }

  /** Later work is not affected. */
  readonly giveUp = (): void => {
    this.stopping.abort(new InputError(this.reason.en, this.reason.fr));
    this.stopping = new AbortController();
  };
}
