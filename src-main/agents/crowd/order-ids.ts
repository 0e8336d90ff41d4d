const CROWD_ID_PREFIX = 'c.';

/** The crowd numbers its orders from 1, across all symbols. */
export function crowdId(serial: number): string {
  return CROWD_ID_PREFIX + serial;
}

/** Whether an id is, or one day could be, the crowd's. No member's order may have one. */
export function isCrowdId(id: string): boolean {
  return /^c\.[1-9]\d*$/.test(id);
}
