import { closeSync, constants, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { checkedData, withChecksum } from './blobs.ts';
import { evenIfRefused, UnreadableDay } from './errors.ts';

export const MARK_SUFFIX = '-mark';
const COUNT_BYTES = 6;

/**
 * SQLite takes a damaged log for one that a crash cut short, and drops the rest in silence. So a running day notes
 * its count of commits in a file beside it, after each. A mark that is lost or behind can only fail to warn.
 */
export class CommitMark {
  private readonly file: string;
  private handle: number | null = null;

  constructor(dayFile: string) {
    this.file = dayFile + MARK_SUFFIX;
  }

  write(commits: number): void {
    const count = Buffer.alloc(COUNT_BYTES);
    count.writeUIntBE(commits, 0, COUNT_BYTES);
    const bytes = withChecksum(count);
    // The commit stands, whatever becomes of its mark.
    evenIfRefused(() => {
      this.handle ??= openSync(this.file, constants.O_WRONLY | constants.O_CREAT);
      writeSync(this.handle, bytes, 0, bytes.length, 0);
    });
  }

  /** At a clean stop, which leaves no log. */
  remove(): void {
    evenIfRefused(() => {
      if (this.handle !== null) closeSync(this.handle);
      this.handle = null;
      rmSync(this.file, { force: true });
    });
  }
}

/** Zero if there is no mark to go by. Read it before the day, which a host may be writing. */
export function markedCommits(dayFile: string): number {
  try {
    return checkedData(readFileSync(dayFile + MARK_SUFFIX)).readUIntBE(0, COUNT_BYTES);
  } catch {
    return 0;
  }
}

export function lostCommits(file: string, lost: number): UnreadableDay {
  const [log, mark] = [`${file}-wal`, file + MARK_SUFFIX];
  return new UnreadableDay(
    `${file} is damaged (${log} is spoilt or gone, and with it the last ${lost === 1 ? 'commit' : `${lost} commits`}, which may hold orders and fills). It was left untouched. To open what is left, delete ${mark}.`,
    `${file} est endommagé (${log} est altéré ou absent; enregistrements perdus : ${lost}, qui peuvent contenir des ordres et des exécutions). Il n’a pas été modifié. Pour ouvrir ce qui reste, supprimez ${mark}.`,
  );
}
