import { Command, Option } from 'commander';
import { formatTime } from '../../../shared/market/time.ts';
import { REPLAY_DIFFERS, type Explanation, type Statement } from '../../../shared/protocol/explanation.ts';
import { RULES, type Origin } from '../../../shared/rules/catalogue.ts';
import { LANGUAGES, type Language } from '../../../shared/wording/bilingual.ts';
import { Voice } from '../../../shared/wording/voice.ts';
import { TimelineReplay } from '../../explain/explain.ts';
import { replayParent } from '../../explain/parent-story.ts';
import { replayDiffers } from '../../explain/subject.ts';
import { aboutAnOrder, withOrder } from '../order-in-file.ts';

const FRENCH_ORIGINS: Readonly<Record<Origin, string>> = { notice: 'avis', practice: 'pratique', choice: 'choix' };

function print({ id, heading, summary, asOf, timeline, waiting }: Explanation, v: Voice): string {
  const origins = ({ rule }: Statement): string =>
    RULES[rule].origins.map((origin) => v.say(origin, FRENCH_ORIGINS[origin])).join(', ');
  const cited = (statement: Statement): string => `${statement.text} [${statement.rule}: ${origins(statement)}]`;
  const rules = new Set([...timeline, ...waiting].map(({ rule }) => rule));
  const time = formatTime(asOf);
  return [
    v.say(`Order ${id}: ${heading}`, `Ordre ${id} : ${heading}`),
    summary,
    '',
    ...timeline.map((entry) => `${formatTime(entry.time)}  ${cited(entry)}`),
    ...(waiting.length > 0
      ? ['', v.say(`Waiting, at ${time}:`, `En attente, à ${time} :`), ...waiting.map((each) => `  ${cited(each)}`)]
      : []),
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
  .addOption(new Option('--lang <language>', 'the language of the sentences').choices(LANGUAGES).default('en'))
  .action((file: string, id: string, { lang, at }: { readonly lang: Language; readonly at?: string }) => {
    withOrder(
      file,
      id,
      at,
      (subject, stored) => {
        const replayed = new TimelineReplay(subject);
        replayed.proceed();
        if (replayDiffers(stored, replayed.order)) console.error(REPLAY_DIFFERS[lang]);
        console.log(print(replayed.tell({ language: lang, xray: true }), new Voice(lang)));
      },
      (record, parent, until) => {
        const { story, figures } = replayParent(record, parent, until);
        console.log(print(story.tell(figures, until.time, lang), new Voice(lang)));
      },
    );
  });
