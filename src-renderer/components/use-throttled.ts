import { useEffect, useRef, useState } from 'react';

/** Follows a value, but changes at most once in `everyMs`. Panels use different intervals, to redraw in turn. */
export function useThrottled<Value>(value: Value, everyMs: number): Value {
  const [throttled, setThrottled] = useState(value);
  const changedAt = useRef(-Infinity);
  useEffect(() => {
    if (value === throttled) return;
    const timer = setTimeout(
      () => {
        changedAt.current = performance.now();
        setThrottled(value);
      },
      changedAt.current + everyMs - performance.now(),
    );
    return () => clearTimeout(timer);
  }, [value, throttled, everyMs]);
  return throttled;
}
