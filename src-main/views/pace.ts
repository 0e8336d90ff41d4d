/** Text and figures that change faster than this cannot be read. */
export const REFRESH_MS = 400;
/** The most stored events that a view reads in one frame, so that a busy day holds nothing up. */
export const EVENTS_A_FRAME = 5_000;
/** A longer timeline is told by its start and its end. */
export const MOST_TIMELINE_ENTRIES = 300;
