import type { FixMessage, OutgoingField } from '../codec/message.ts';
import { TAG } from '../codec/tags.ts';
import { LIMITS } from './limits.ts';

/** The header fields that bring an answer back to the desk, or the firm behind a hub, that asked. */
export type Route = readonly OutgoingField[];

const PAIRS: readonly (readonly [number, number])[] = [
  [TAG.SenderSubID, TAG.TargetSubID],
  [TAG.SenderLocationID, TAG.TargetLocationID],
  [TAG.OnBehalfOfCompID, TAG.DeliverToCompID],
  [TAG.OnBehalfOfSubID, TAG.DeliverToSubID],
  [TAG.OnBehalfOfLocationID, TAG.DeliverToLocationID],
];

const OPPOSITE = new Map([...PAIRS, ...PAIRS.map(([one, other]): [number, number] => [other, one])]);

export function isRoutingTag(tag: number): boolean {
  return OPPOSITE.has(tag);
}

/** Put it first among a message's fields, where it ends the header. */
export function routeBack(message: FixMessage): Route {
  return [...OPPOSITE].flatMap(([tag, opposite]): OutgoingField[] => {
    const value = message.get(tag);
    return value === undefined ? [] : [[opposite, value.slice(0, LIMITS.idLength)]];
  });
}
