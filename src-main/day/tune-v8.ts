import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** Both halves of it. A larger one saves less in collecting than its fresh pages cost. */
const NURSERY_BYTES = 30e6;

/** A day makes garbage fast and keeps little, which is not what V8 expects. */
export function tuneV8(): void {
  // On a computer with much memory, the heap would grow to four times what is alive.
  setFlagsFromString('--heap-growing-percent=30');
  // An early collection can persuade V8 for good that events are long-lived, which halves the market's speed.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Events, venues and participants each come in dozens of shapes, and beyond four V8 looks every field up by name.
  setFlagsFromString('--max-valid-polymorphic-map-count=32');
}

/** Stops V8's nursery growing once it is large enough. Its limit itself can be set only before Node starts. */
export function limitNursery(): void {
  const size = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')?.space_size ?? 0;
  setFlagsFromString(`--semi-space-growth-factor=${size < NURSERY_BYTES ? 2 : 1}`);
}
