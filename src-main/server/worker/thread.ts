import { parentPort } from 'node:worker_threads';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { Reply } from './job-runner.ts';
import { JOBS, type Asked, type Job } from './jobs.ts';

async function replyTo<Name extends Job>(name: Name, asked: Asked<Name>): Promise<Reply<Name>> {
  try {
    return { answer: await JOBS[name](asked) };
  } catch (error) {
    // An error loses its class between threads.
    if (error instanceof InputError) return { refusal: error.text };
    throw error;
  }
}

parentPort?.once('message', ({ name, asked }: { name: Job; asked: Asked<Job> }) => {
  // A fault that is no refusal ends the thread, and so reaches the runner.
  void replyTo(name, asked).then((reply) => parentPort?.postMessage(reply));
});
parentPort?.postMessage('ready');
