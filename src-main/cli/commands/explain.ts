import { Command } from 'commander';
import { formatTime } from '../../../shared/market/time.ts';
import {
  IMPORTED_HEADINGS,
  REPLAY_DIFFERS,
  type Explanation,
  type Note,
} from '../../../shared/protocol/explanation.ts';
import { RULES, type Origin, type RuleId } from '../../../shared/rules/catalogue.ts';
import { type Language } from '../../../shared/wording/bilingual.ts';
import { replyFor } from '../../../shared/wording/reply.ts';
import { capitalised, Voice } from '../../../shared/wording/voice.ts';
import { finish } from '../../../shared/work.ts';
import { replyTo, TimelineReplay } from '../../explain/explain.ts';
import { replayParent } from '../../explain/parent-story.ts';
import { replayDiffers } from '../../explain/subject.ts';
import { languageOption } from '../options.ts';
import { aboutAnOrder, withOrder } from '../order-in-file.ts';

const FRENCH_ORIGINS: Readonly<Record<Origin, string>> = { notice: 'avis', practice: 'pratique', choice: 'choix' };

interface Options {
  readonly lang: Language;
  readonly at?: string;
  readonly reply?: true;
}

function print({ id, heading, summary, asOf, timeline, waiting, imported }: Explanation, v: Voice): string {
  const origins = (rule: RuleId): string =>
    RULES[rule].origins.map((origin) => v.say(origin, FRENCH_ORIGINS[origin])).join(', ');
  const cited = ({ text, rule }: Note): string => (rule ? `${text} [${rule}: ${origins(rule)}]` : text);
  const rules = new Set([...timeline, ...waiting, ...(imported?.comparison ?? [])].flatMap(({ rule }) => rule ?? []));
  const time = formatTime(asOf);
  const section = (name: keyof typeof IMPORTED_HEADINGS, lines: readonly string[] = []): string[] => {
    const title = IMPORTED_HEADINGS[name][v.language];
    return lines.length === 0 ? [] : ['', v.say(`${title}:`, `${title} :`), ...lines];
  };
  const indented = (text: string): string => `  ${text}`;
  const story = timeline.map((entry) => `${formatTime(entry.time)}  ${cited(entry)}`);
  return [
    v.say(`Order ${id}: ${heading}`, `Ordre ${id} : ${heading}`),
    summary,
    ...section(
      'record',
      imported?.record.map(
        (entry) => `${entry.time === null ? ' '.repeat(12) : formatTime(entry.time)}  ${entry.text}`,
      ),
    ),
    ...(imported ? section('simulated', [...story, indented(imported.simulated)]) : ['', ...story]),
    ...(waiting.length > 0
      ? ['', v.say(`Waiting, at ${time}:`, `En attente, à ${time} :`), ...waiting.map(cited).map(indented)]
      : []),
    ...section('comparison', imported?.comparison.map(cited).map(indented)),
    ...section('unknown', imported?.unknown.map(indented)),
    ...section('assumed', imported?.assumed.map(capitalised).map(indented)),
    '',
    v.say(
      'The rules (the simulator’s own clauses are in brackets):',
      'Les règles (les clauses propres au simulateur sont entre crochets) :',
    ),
    ...Array.from(rules, (rule) => `  ${rule}  ${RULES[rule][v.language]}`),
  ].join('\n');
}

export const command = aboutAnOrder(new Command('explain'))
  .description('Tell an order’s life in plain sentences, each with its rule.')
  .addOption(languageOption('the sentences'))
  .option('--reply', 'print a short reply to the client, which leaves out other members’ hidden orders')
  .action((file: string, id: string, { lang, at, reply }: Options) => {
    withOrder(
      file,
      id,
      at,
      (subject, stored) => {
        if (reply) return void process.stdout.write(finish(replyTo(subject, lang)));
        const replayed = new TimelineReplay(subject);
        replayed.proceed();
        if (replayDiffers(stored, replayed.order)) console.error(REPLAY_DIFFERS[lang]);
        console.log(print(replayed.tell({ language: lang, xray: true }), new Voice(lang)));
      },
      (record, parent, until) => {
        const { story, figures } = replayParent(record, parent, until);
        const [told, v] = [story.tell(figures, until.time, lang), new Voice(lang)];
        console.log(reply ? replyFor(told, v).trimEnd() : print(told, v));
      },
    );
  });
