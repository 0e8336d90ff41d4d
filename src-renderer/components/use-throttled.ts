import { useEffect, useRef, useState } from 'react';
import { redrawIn } from './redraw.ts';

/** Follows a value, but changes at most once in `everyMs`. Panels use different intervals, to redraw in turn. */
export function useThrottled<Value>(value: Value, everyMs: number): Value {
  const [throttled, setThrottled] = useState(value);
  const changedAt = useRef(-Infinity);
  useEffect(() => {
    if (value === throttled) return;
    return redrawIn(changedAt.current + everyMs - performance.now(), () => {
      changedAt.current = performance.now();
      setThrottled(value);
    });
  }, [value, throttled, everyMs]);
  return throttled;
}
