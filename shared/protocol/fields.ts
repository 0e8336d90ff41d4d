import { z } from 'zod';
import { MAX_NAME_LENGTH } from '../language/values.ts';
import { MAX_BROKER } from '../market/setup.ts';
import { LAST_INSTANT } from '../market/time.ts';

export const timeField = z.int().min(0).max(LAST_INSTANT);
export const brokerField = z.int().min(1).max(MAX_BROKER);
export const symbolField = z.string().min(1).max(16);
export const orderIdField = z.string().min(1).max(MAX_NAME_LENGTH);
/** Names a file in the data folder, so it can hold no path. */
export const dayIdField = z.string().regex(/^[\w-]{1,64}$/);
