import { z } from 'zod';
import { MAX_QUANTITY } from '../market/lots.ts';
import { request } from './wire.ts';

const limit = z.int().min(1).max(MAX_QUANTITY).optional();

/** By the account's name. A limit that is left out is off. */
export const limitsField = z.record(z.string().max(64), z.strictObject({ size: limit, position: limit, loss: limit }));

/** Replaces the hard limits of all accounts, from now on. Those that a practice market came with cannot be changed. */
export const setLimits = request()('account.limits', z.object({ limits: limitsField }));
