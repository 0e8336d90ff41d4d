import { Command } from 'commander';
import { parseScenario } from '../../../shared/language/scenario.ts';
import { parseRules } from '../../../shared/language/set-up.ts';
import { PROFILES } from '../../../shared/market/profiles.ts';
import type { Comparison, Pair } from '../../../shared/protocol/comparison.ts';
import { type Language } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { inFile } from '../../../shared/wording/lines-error.ts';
import { Voice } from '../../../shared/wording/voice.ts';
import { readFile } from '../../files/read.ts';
import { compare } from '../../scenario/compare.ts';
import { languageOption, repeated } from '../options.ts';

function sideBySide(names: Pair<string>, outcomes: Pair<readonly string[]>): string[] {
  const width = Math.max(...names.map((name) => name.length));
  return outcomes.flatMap((facts, side) =>
    facts.map((fact, at) => `  ${(at === 0 ? (names[side] ?? '') : '').padEnd(width)}  ${fact}`),
  );
}

function describe(
  file: string,
  { rules, switches, orders, differingOrders, differences }: Comparison,
  v: Voice,
): string[] {
  const heading = v.say(`${file} under ${rules[0]} and ${rules[1]}:`, `${file} selon ${rules[0]} et ${rules[1]} :`);
  if (differences.length === 0)
    return [`${heading} ${v.say('the outcomes are the same.', 'les résultats sont les mêmes.')}`];
  const onIn = (side: 0 | 1): string[] => {
    const names = switches.filter(({ on }) => on[side]).map(({ name }) => name);
    const only = v.say(`Only ${rules[side]} has:`, `Seulement dans ${rules[side]} :`);
    return names.length > 0 ? [`${only} ${names.join(', ')}`] : [];
  };
  return [
    v.say(
      `${heading} the outcomes differ for ${differingOrders} of ${orders} orders.`,
      `${heading} ordres dont le résultat diffère : ${differingOrders} sur ${orders}.`,
    ),
    ...onIn(0),
    ...onIn(1),
    ...differences.flatMap(({ line, subject, outcomes, onlyInTime }) => [
      '',
      line === null
        ? v.say(`${subject} at the end`, `${subject} à la fin`)
        : `${file}:${line}: ${subject}${onlyInTime ? v.say('  (only the times differ)', '  (seules les heures diffèrent)') : ''}`,
      ...sideBySide(rules, outcomes),
    ]),
  ];
}

export const command = new Command('compare')
  .description('Run a scenario under two rule profiles, and show where the outcomes differ.')
  .argument('<file>', 'a .scenario file')
  .option('--rules <profile>', `give it twice: ${PROFILES.join(', ')}`, repeated)
  .addOption(languageOption('the text'))
  .action((file: string, options: { readonly rules?: readonly string[]; readonly lang: Language }) => {
    const [a, b, extra] = (options.rules ?? []).map((text) => inFile('--rules', () => parseRules(text)));
    if (!a || !b || extra)
      throw new InputError(
        'give --rules twice, such as: --rules 2011 --rules 2012',
        'indiquez --rules deux fois, par exemple : --rules 2011 --rules 2012',
      );
    const comparison = compare(readFile(file, parseScenario), [a, b], options.lang);
    console.log(describe(file, comparison, new Voice(options.lang)).join('\n'));
  });
