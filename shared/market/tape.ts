import { MINUTE_MS } from './time.ts';

/** How many of a symbol's latest prints are kept. */
export const TAPE_LENGTH = 200;

/** The time that one candle covers. */
export const BAR_MS = MINUTE_MS;
