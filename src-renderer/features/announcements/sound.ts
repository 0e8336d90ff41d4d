import { z } from 'zod';
import { definePreference } from '../../app/preferences.ts';

export const sound = definePreference('sound', z.boolean(), false);

const HERTZ = { fill: 880, ending: 330 } as const;
const SECONDS = 0.25;
const LOUDNESS = 0.15;

let audio: AudioContext | undefined;

/** A short note, if the sound is on: high for a fill, and low for an order that has ended untraded. */
export function chime(what: keyof typeof HERTZ): void {
  if (!sound.get()) return;
  audio ??= new AudioContext();
  const now = audio.currentTime;
  const note = new OscillatorNode(audio, { frequency: HERTZ[what] });
  const fade = new GainNode(audio);
  fade.gain.setValueAtTime(LOUDNESS, now).exponentialRampToValueAtTime(LOUDNESS / 100, now + SECONDS);
  note.connect(fade).connect(audio.destination);
  note.start(now);
  note.stop(now + SECONDS);
}
