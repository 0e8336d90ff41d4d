import type { ClientRecord } from '../market/client-record.ts';
import { withMemberAsDealer } from '../market/makers.ts';
import { rulesOf } from '../market/profiles.ts';
import { checkSettings } from '../market/settings.ts';
import { withListings, type MarketSetup } from '../market/setup.ts';
import type { Time } from '../market/time.ts';
import { VENUES } from '../market/venues.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import { InputError } from '../wording/input-error.ts';
import { LinesError, MOST_PROBLEMS, type Remark } from '../wording/lines-error.ts';
import { finish, STEPS_BETWEEN_PAUSES, type Work } from '../work.ts';
import { ACTION_WORDS, readAction, type Action, type ActionContext } from './actions.ts';
import { readExpectation, type Expectation } from './expectations.ts';
import { givenTwice, labelOf, Line, WordError } from './line.ts';
import { RECORD_LINES, RecordReader } from './record-lines.ts';
import { DEFAULT_SET_UP, REPEATABLE_LINES, SET_UP_LINES, type RulesChoice, type SetUp } from './set-up.ts';

type Statement = Action | { readonly type: 'expect'; readonly expectation: Expectation } | { readonly type: 'skip' };

/** A statement with its line number, from 1. */
export type Step = Statement & { readonly line: number };

export interface Scenario extends SetUp {
  readonly steps: readonly Step[];
  /** Only if it was imported. */
  readonly clientRecord?: ClientRecord;
}

export interface Problem extends Remark {
  /** From 1. */
  readonly column: number;
  readonly length: number;
}

/** A scenario that cannot be read, with the first problems in it. */
export class ScenarioError extends LinesError<Problem> {
  override name = 'ScenarioError';
}

export function setupOf({ rules, settings, fees, symbols, seed, makers, member }: SetUp): MarketSetup {
  return withListings({
    rules: rulesOf(rules.profile, rules.switches),
    venues: VENUES,
    settings,
    fees,
    symbols: withMemberAsDealer(symbols, makers, member),
    seed,
  });
}

/** Another profile for the same scenario. The switches that it sets by name still stand, unless `rules` names them too. */
export function underRules(scenario: Scenario, rules: RulesChoice): Scenario {
  return {
    ...scenario,
    rules: { profile: rules.profile, switches: { ...scenario.rules.switches, ...rules.switches } },
  };
}

/** A run keeps every order and trade, at about a kilobyte an order. */
export const MAX_LINES = 3_000_000;
export const TOO_LONG: Bilingual = {
  en: 'a scenario can have at most 3,000,000 lines',
  fr: 'un scénario compte au plus 3 000 000 de lignes',
};

/** It stops one line past the limit. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/, MAX_LINES + 1);
}

/** Reads a whole scenario, or throws a `ScenarioError`. */
export function parseScenario(text: string): Scenario {
  return finish(readScenario(text));
}

export function* readScenario(text: string): Work<Scenario> {
  const lines = splitLines(text);
  if (lines.length > MAX_LINES)
    throw new ScenarioError([{ line: MAX_LINES + 1, column: 1, length: 0, text: TOO_LONG }]);
  const reader = new ScenarioReader(new Set(lines.map((source) => labelOf(source) ?? '')));
  const problems: Problem[] = [];
  for (const [index, source] of lines.entries()) {
    if ((index + 1) % STEPS_BETWEEN_PAUSES === 0) yield;
    try {
      if (source.startsWith('#')) reader.record.readComment(source);
      reader.read(new Line(source), index + 1);
    } catch (error) {
      if (!(error instanceof WordError)) throw error;
      problems.push({
        line: index + 1,
        column: error.word.column + 1,
        length: error.word.text.length,
        text: reader.setUp.symbols.length === 0 && CLIENTS_FILE.test(source) ? NOT_IMPORTED : error.text,
      });
      // Without its symbols, every later line would only repeat the complaint.
      if (problems.length === MOST_PROBLEMS || reader.setUp.symbols.length === 0) break;
    }
  }
  if (problems.length === 0 && reader.setUp.symbols.length === 0)
    problems.push({ line: 1, column: 1, length: 0, text: NO_SYMBOL });
  if (reader.clash) problems.unshift(reader.clash);
  if (problems.length > 0) throw new ScenarioError(problems);
  const clientRecord = reader.record.recordOf(reader.steps.filter(({ type }) => type === 'command').length);
  return { ...reader.setUp, steps: reader.steps, ...(clientRecord && { clientRecord }) };
}

/** A FIX message, or a row of at least five cells. */
const CLIENTS_FILE = /8=FIX|^([^,;]*[,;]){4}/;
const NOT_IMPORTED: Bilingual = {
  en: 'this is not a line of a scenario: turn a FIX log or an order list into one with "boardlot import"',
  fr: 'ce n’est pas une ligne de scénario : convertissez un journal FIX ou une liste d’ordres avec « boardlot import »',
};

const NO_SYMBOL: Bilingual = {
  en: 'a scenario needs a symbol before its first action, such as "symbol XYZ close=10.00"',
  fr: 'un scénario exige un symbole avant sa première action, comme « symbol XYZ close=10.00 »',
};

class ScenarioReader {
  setUp = DEFAULT_SET_UP;
  readonly steps: Step[] = [];
  readonly record = new RecordReader();
  private readonly labels: ReadonlySet<string>;
  private readonly seen = new Set<string>();
  private readonly orders = new Map<string, string>();
  /** The symbols of the orders that the desk gives children or a bracket. */
  private readonly parents = new Map<string, string>();
  private symbols: readonly string[] = [];
  private now: Time | null = null;
  private lastSetting = { line: 1, column: 1, length: 0 };

  constructor(labels: ReadonlySet<string>) {
    this.labels = labels;
  }

  read(line: Line, number: number): void {
    if (line.done) return;
    const keyword = line.peek(1).text.startsWith(':') ? '' : line.peek().lower;
    if (RECORD_LINES.includes(keyword)) {
      this.record.read(line.next(), line, this.symbols);
      return line.end();
    }
    const readSetUp = SET_UP_LINES.get(keyword);
    if (readSetUp) {
      const word = line.next();
      if (this.steps.length > 0)
        throw new WordError(
          word,
          `${word.lower} must come before the first action`,
          `${word.lower} doit précéder la première action`,
        );
      if (this.seen.has(word.lower) && !REPEATABLE_LINES.includes(word.lower)) throw givenTwice(word);
      this.seen.add(word.lower);
      const setUp = { ...this.setUp, ...readSetUp(line, this.setUp) };
      line.end();
      if (word.lower === 'set') this.lastSetting = { line: number, column: word.column + 1, length: word.text.length };
      this.setUp = setUp;
      this.symbols = setUp.symbols.map((spec) => spec.name);
      return;
    }
    const statement = this.readStatement(line, number);
    line.end();
    if (statement.type === 'clock') this.now = statement.time;
    const command = statement.type === 'command' ? statement.command : null;
    if (command?.type === 'order' || command?.type === 'cross' || command?.type === 'parent')
      this.orders.set(command.id, command.symbol);
    if (command && (command.type === 'parent' || 'bracket' in command)) this.parents.set(command.id, command.symbol);
    this.steps.push({ ...statement, line: number });
  }

  /** Settings that depend on each other may be given on separate lines, so they are checked last. */
  get clash(): Problem | null {
    try {
      checkSettings(this.setUp.settings);
      return null;
    } catch (error) {
      if (error instanceof InputError) return { ...this.lastSetting, text: error.text };
      throw error;
    }
  }

  /** The desk numbers them `P1.1`, `P1.exit` and `P1.exit.1`. */
  private symbolOfChild(id: string): string | null {
    return this.parents.get(id.replace(/(\.exit)?(\.\d+)?$/, '')) ?? null;
  }

  private readStatement(line: Line, number: number): Statement {
    const word = line.peek();
    const labelled = word.text.includes(':') || line.peek(1).text.startsWith(':');
    if (!labelled && word.lower === 'lesson') {
      throw new WordError(
        word,
        'this is a lesson: add it in the Lessons panel, or check it with "boardlot run"',
        'ceci est une leçon : ajoutez-la dans le panneau Leçons, ou vérifiez-la avec « boardlot run »',
      );
    }
    if (!labelled && !['expect', 'skip', ...ACTION_WORDS].includes(word.lower)) {
      // Above the set-up it may be a heading, or a mistyped line that must not be passed over.
      const isHeading = this.symbols.length === 0;
      throw new WordError(
        word,
        `"${word.text}" does not start any line of the scenario language${isHeading ? '; start a heading with "title" or "#"' : ''}`,
        `« ${word.text} » ne commence aucune ligne du langage de scénario${isHeading ? '; commencez un titre par « title » ou « # »' : ''}`,
      );
    }
    const [symbol] = this.symbols;
    if (symbol === undefined) throw new WordError(word, NO_SYMBOL.en, NO_SYMBOL.fr);
    const context: ActionContext = {
      symbols: this.symbols,
      symbol,
      broker: this.setUp.member,
      account: 'client',
      now: this.now ?? this.setUp.start,
      symbolOfOrder: (id) => this.orders.get(id) ?? (this.labels.has(id) ? null : this.symbolOfChild(id)),
      newId: () => {
        let id = `line${number}`;
        while (this.labels.has(id)) id += '_';
        return id;
      },
    };
    if (labelled) return readAction(line, context);
    if (line.take('expect')) return { type: 'expect', expectation: readExpectation(line, context) };
    if (!line.take('skip')) return readAction(line, context);
    line.choice(['trades']);
    return { type: 'skip' };
  }
}
