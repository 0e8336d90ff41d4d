import { createHash } from 'node:crypto';
import { z } from 'zod';
import { FORESIGHTS, type Debrief } from '../../../shared/exercises/debrief.ts';
import { MAX_SEED } from '../../../shared/language/set-up.ts';
import { timeField } from '../../../shared/protocol/fields.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { decodeText } from '../../files/decode.ts';
import type { Run } from './run.ts';

export const ATTEMPTS_EXTENSION = '.attempts';
const FORMAT = 1;

const attemptField = z.strictObject({
  format: z.literal(FORMAT),
  /** Empty until it is exported. */
  trainee: z.string().max(100),
  /** The exercise's id. */
  exercise: z.string().max(100),
  seed: z.int().min(0).max(MAX_SEED),
  started: z.iso.datetime(),
  id: z.uuid(),
  foresight: z.enum(FORESIGHTS).nullable(),
  /** What it was told at its end. Grading replays the moves, and only compares with this. */
  result: z
    .strictObject({ score: z.int(), passed: z.boolean(), cents: z.string().nullable(), fills: z.string() })
    .nullable(),
  /** How far its clock has run. */
  reached: timeField,
  moves: z.array(z.strictObject({ time: timeField, line: z.string() })),
  /** The exercise's file. */
  text: z.string(),
});

/** One try at an exercise: all that is needed to play it again on any computer. */
export type KeptAttempt = z.infer<typeof attemptField>;

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export function resultOf(
  { allocation }: Run,
  { score, passed, performances }: Debrief,
): NonNullable<KeptAttempt['result']> {
  const fills = allocation.fills.map(({ fill, shares }) => [fill.time, fill.side, fill.venue, shares, fill.price]);
  return { score, passed, cents: performances.trainee.cents, fills: digestOf(JSON.stringify(fills)) };
}

/** One line of ASCII, so that damage to one attempt spares the others in its file, and no encoding can change it. */
export function formatAttempt(attempt: KeptAttempt): string {
  const ordered = attemptField.parse(attempt);
  const json = JSON.stringify({ ...ordered, checksum: digestOf(JSON.stringify(ordered)) });
  return `${json.replace(/[^ -~]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}

/** Damage can make a file look binary, while its other lines are still whole. */
export function textOfAttempts(bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (error instanceof InputError && bytes.includes('"checksum"')) return bytes.toString('latin1');
    throw error;
  }
}

export function jsonIn(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return null;
  }
}

export function parseAttempt(line: string): KeptAttempt {
  const { checksum, ...rest } = z.record(z.string(), z.unknown()).safeParse(jsonIn(line)).data ?? {};
  if (typeof rest.format === 'number' && rest.format > FORMAT) {
    throw new InputError(
      `it is in format ${rest.format}, and this version of Boardlot reads format ${FORMAT}`,
      `elle est au format ${rest.format}, et cette version de Boardlot lit le format ${FORMAT}`,
    );
  }
  const attempt = attemptField.safeParse(rest).data;
  if (!attempt) throw new InputError('damaged: it cannot be read as an attempt', 'endommagée : elle est illisible');
  if (checksum === digestOf(JSON.stringify(attempt))) return attempt;
  throw new InputError(
    'edited or damaged: its checksum does not match',
    'modifiée ou endommagée : sa somme de contrôle ne correspond pas',
  );
}
