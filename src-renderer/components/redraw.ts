/** A host that is slow to answer must not freeze the prices. */
const LONGEST_HOLD_MS = 100;

type Timer = ReturnType<typeof setTimeout>;

/** The redraws that have come due during a hold; null while there is none. */
let waiting: Set<() => void> | null = null;

export const areRedrawsHeld = (): boolean => waiting !== null;

/** Runs `draw` after a delay, or later if redraws are held then. The returned function cancels it. */
export function redrawIn(ms: number, draw: () => void): () => void {
  let timer: Timer;
  const start = (delayMs = 0): void => {
    timer = setTimeout(() => (waiting ? waiting.add(start) : draw()), delayMs);
  };
  start(ms);
  return () => {
    clearTimeout(timer);
    waiting?.delete(start);
  };
}

/**
 * Keeps the panels still while an order is on its way, since drawing them would hold up its acknowledgement. Call the
 * returned function once that is in the store: the panels go on when it has been painted.
 */
export function holdRedraws(): () => void {
  if (waiting) return () => undefined;
  const held = (waiting = new Set<() => void>());
  const release = (): void => {
    if (waiting !== held) return;
    waiting = null;
    for (const start of held) start();
  };
  setTimeout(release, LONGEST_HOLD_MS);
  // The timers that this starts fire after the frame.
  return () => void requestAnimationFrame(release);
}
