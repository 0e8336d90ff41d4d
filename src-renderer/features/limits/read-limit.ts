import { InputError } from '../../../shared/wording/input-error.ts';

/** Null for an empty field, and undefined for one that cannot be read. */
export function readLimit<Value>(text: string, read: (text: string) => Value): Value | null | undefined {
  try {
    return text.trim() === '' ? null : read(text);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
