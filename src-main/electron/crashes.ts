const MOST_CRASHES = 5;
const WINDOW_MS = 60_000;

/** Returns a function to call at each crash. It says whether to try again: not after five in a minute. */
export function countCrashes(): () => boolean {
  let crashes: number[] = [];
  return () => {
    const now = performance.now();
    crashes = [...crashes.filter((time) => now - time < WINDOW_MS), now];
    return crashes.length < MOST_CRASHES;
  };
}
