import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import type { ScenarioBuilder } from '../builder.ts';

const NOTES = {
  other: { en: 'no FIX message', fr: 'aucun message FIX' },
  session: { en: 'a session message, which changes no order', fr: 'message de session, sans effet sur les ordres' },
  type: {
    en: 'a type of message that is no order, cancel, replace or report',
    fr: 'message qui n’est ni un ordre, ni une annulation, ni une modification, ni un rapport',
  },
  edited: {
    en: 'BodyLength or CheckSum is wrong; the message is read as it stands',
    fr: 'BodyLength ou CheckSum est erroné; le message est lu tel quel',
  },
  orphan: { en: 'an answer to a request that is left out', fr: 'réponse à une demande qui est omise' },
  repeat: {
    en: 'a copy of an earlier message, which counts once',
    fr: 'copie d’un message antérieur, qui ne compte qu’une fois',
  },
} as const satisfies Record<string, Bilingual>;

const LINES_LISTED = 20;

/** Says once for each cause which lines it applies to, since a day's heartbeats would bury every other note. */
export class LineNotes {
  private readonly lines = new Map<keyof typeof NOTES, number[]>();

  add(cause: keyof typeof NOTES, line: number): void {
    const lines = this.lines.get(cause) ?? [];
    this.lines.set(cause, lines);
    if (lines.at(-1) !== line) lines.push(line);
  }

  writeTo(builder: ScenarioBuilder): void {
    for (const [cause, lines] of this.lines) {
      lines.sort((a, b) => a - b);
      const more = lines.length - 1;
      const list = lines.slice(1, LINES_LISTED).join(', ') + (lines.length > LINES_LISTED ? '…' : '');
      const { en, fr } = NOTES[cause];
      builder.noteLine(
        lines[0] ?? 1,
        more === 0
          ? { en, fr }
          : { en: `${en} (and on ${more} more: line ${list})`, fr: `${fr} (et sur ${more} de plus : ligne ${list})` },
      );
    }
  }
}
