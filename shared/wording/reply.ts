import { formatTime } from '../market/time.ts';
import { IMPORTED_HEADINGS, type Explanation, type Note, type TimelineEntry } from '../protocol/explanation.ts';
import { RULES, type RuleId } from '../rules/catalogue.ts';
import type { Voice } from './voice.ts';

/** Of a long list, the first and last that a reply keeps. */
const KEPT = 6;

/** Only the items that are kept are told, so that the others' rules get no number. */
function shortened<Item>(items: readonly Item[], tell: (item: Item) => string, v: Voice): string[] {
  const more = items.length - 2 * KEPT;
  if (more <= 1) return items.map(tell);
  const gap = v.say(`(${v.count(more)} more steps)`, `(${v.count(more)} autres étapes)`);
  return [...items.slice(0, KEPT).map(tell), gap, ...items.slice(-KEPT).map(tell)];
}

function holdsChoice(rule: RuleId): boolean {
  return RULES[rule].origins.some((each) => each === 'choice');
}

function origin(rule: RuleId, v: Voice): string {
  if (!holdsChoice(rule)) return '';
  return RULES[rule].origins.length === 1
    ? v.say(
        ' Only the simulator’s choice: the venue may do otherwise.',
        ' Simple choix du simulateur : le marché peut agir autrement.',
      )
    : v.say(
        ' What is in brackets is only the simulator’s choice.',
        ' Ce qui est entre crochets n’est qu’un choix du simulateur.',
      );
}

/** A short letter to the client. The explanation must be one that was told without the X-ray. */
export function replyFor({ id, heading, summary, timeline, waiting, imported }: Explanation, v: Voice): string {
  const rules: RuleId[] = [];
  const cited = ({ text, rule }: Note): string => {
    if (!rule) return text;
    if (!rules.includes(rule)) rules.push(rule);
    return `${text} [${rules.indexOf(rule) + 1}${holdsChoice(rule) ? '*' : ''}]`;
  };
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [] : ['', v.say(`${title}:`, `${title} :`), ...lines.map((line) => `- ${line}`)];
  const timed = (entry: TimelineEntry): string => `${formatTime(entry.time)}  ${cited(entry)}`;
  const story = shortened(timeline, timed, v);
  const title = (name: keyof typeof IMPORTED_HEADINGS): string => IMPORTED_HEADINGS[name][v.language];
  const record = shortened(
    imported?.record ?? [],
    ({ time, text }) => (time === null ? text : `${formatTime(time)}  ${text}`),
    v,
  );
  const body = [
    ...section(title('record'), record),
    ...section(imported ? title('simulated') : v.say('What happened', 'Ce qui s’est passé'), story),
    ...section(v.say('What it waits for', 'Ce qu’il attend'), waiting.map(cited)),
    ...section(title('comparison'), imported?.comparison.filter(({ forDesk }) => !forDesk).map(cited) ?? []),
    ...section(title('unknown'), imported?.unknown.slice(0, 1) ?? []),
  ];
  return `${[
    v.say(`Your order ${id}: ${heading}.`, `Votre ordre ${id} : ${heading}.`),
    summary,
    ...body,
    '',
    v.say(
      'The rules (* holds a choice of the simulator’s own):',
      'Les règles (* contient un choix propre au simulateur) :',
    ),
    ...rules.map((rule, index) => `[${index + 1}] ${RULES[rule][v.language]}${origin(rule, v)}`),
    '',
    v.say(
      'Times are Toronto’s. Worked out with Boardlot, a simulator affiliated with no exchange.',
      'Les heures sont celles de Toronto. Établi avec Boardlot, un simulateur qui n’est affilié à aucune bourse.',
    ),
  ].join('\n')}\n`;
}
