import { setFlagsFromString } from 'node:v8';

/** A day makes garbage fast and keeps little, which is not what V8 expects. */
export function tuneV8(): void {
  // On a computer with much memory, the heap would grow to four times what is alive.
  setFlagsFromString('--heap-growing-percent=30');
  // An early collection can persuade V8 for good that events are long-lived, which halves the market's speed.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Events, venues and participants each come in dozens of shapes, and beyond four V8 looks every field up by name.
  setFlagsFromString('--max-valid-polymorphic-map-count=32');
}
