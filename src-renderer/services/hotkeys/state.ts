import { createSelector } from '@reduxjs/toolkit';
import { z } from 'zod';
import { defineFlag } from '../../app/flag.ts';
import { definePreference } from '../../app/preferences.ts';
import { bindingsFrom, changesIn, storedBindings, type Bindings } from './bindings.ts';

const changes = definePreference('hot-keys', storedBindings, {});
export const selectBindings = createSelector([changes.select], (stored) => bindingsFrom(stored));
export const saveBindings = (bindings: Bindings): void => changes.set(changesIn(bindings));

/** How many board lots a hot key trades. */
export const hotKeyLots = definePreference('hot-keys.lots', z.int().positive(), 1);

export const { select: selectHotKeysShown, set: showHotKeys } = defineFlag('hotKeysShown');

/** The command bar's field, which a hot key puts the focus in. */
export const COMMAND_INPUT_ID = 'command-line';
