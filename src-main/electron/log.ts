import { app } from 'electron';
import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withoutToken } from './policy.ts';

const LARGEST_BYTES = 1_000_000;

export function logFile(): string {
  return join(app.getPath('userData'), 'boardlot.log');
}

/** An installed app has no console, so what it would say there goes to a file too. One older file is kept. */
export function log(text: string): void {
  const file = logFile();
  const line = withoutToken(text).trimEnd();
  console.error(line);
  try {
    mkdirSync(dirname(file), { recursive: true });
    if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > LARGEST_BYTES) renameSync(file, `${file}.old`);
    appendFileSync(file, `${new Date().toISOString()} ${line}\n`);
  } catch (error) {
    // A full disk must not hide the failure that is being logged.
    console.error(`cannot write ${file}: ${String(error)}`);
  }
}
