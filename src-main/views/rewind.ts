import type { Rewound } from '../../shared/protocol/clock.ts';
import type { SeekTarget, StepOptions } from '../day/rewind.ts';
import type { Session } from '../day/session.ts';
import { visibleEvents } from './masking.ts';

function masked(session: Session, arrival: Rewound): Rewound {
  return { ...arrival, events: visibleEvents(session.store, arrival.events) };
}

export function showSeek(session: Session, target: SeekTarget): Rewound {
  return masked(session, session.rewindTo(target));
}

export function showStep(session: Session, options: StepOptions): Rewound {
  return masked(session, session.rewindStep(options));
}
