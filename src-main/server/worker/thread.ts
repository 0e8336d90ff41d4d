import { parentPort } from 'node:worker_threads';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { Reply } from './job-runner.ts';
import { JOBS, type Asked, type Job } from './jobs.ts';

function replyTo<Name extends Job>(name: Name, asked: Asked<Name>): Reply<Name> {
  try {
    return { answer: JOBS[name](asked) };
  } catch (error) {
    // An error loses its class between threads.
    if (error instanceof InputError) return { refusal: error.text };
    throw error;
  }
}

parentPort?.once('message', ({ name, asked }: { name: Job; asked: Asked<Job> }) => {
  parentPort?.postMessage(replyTo(name, asked));
});
parentPort?.postMessage('ready');
