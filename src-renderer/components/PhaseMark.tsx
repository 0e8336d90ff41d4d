import type { ReactNode } from 'react';
import type { Phase } from '../../shared/market/venues.ts';
import './marks.css';

/** A venue's phase as a small shape, which differs by more than its colour. */
export function PhaseMark({ phase }: { readonly phase: Phase }): ReactNode {
  return <span className={`phase-mark ${phase}`} aria-hidden="true" />;
}
