import type { FeeSchedule } from '../../../shared/market/fees.ts';
import { feesField } from '../../../shared/protocol/day.ts';
import { definePreference } from '../../app/preferences.ts';

/** The user's own schedule, which new days also start with. */
export const feesPreference = definePreference<FeeSchedule | null>('fees', feesField.nullable(), null);
