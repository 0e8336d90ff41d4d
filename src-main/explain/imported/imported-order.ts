import {
  SAME_TIME_MS,
  type ClientRecord,
  type QuoteSpan,
  type RecordEntry,
} from '../../../shared/market/client-record.ts';
import type { Instant } from '../../../shared/market/day.ts';
import { concerns, type MarketEvent } from '../../../shared/market/events.ts';
import { bookSideOf, type OrderRequest } from '../../../shared/market/orders.ts';
import { isOnTick } from '../../../shared/market/price.ts';
import { PROFILES, rulesOf, type Profile } from '../../../shared/market/profiles.ts';
import type { DayRecord } from '../../../shared/market/record.ts';
import { LAST_INSTANT, MINUTE_MS, type Time } from '../../../shared/market/time.ts';
import { BELL, isLitVenue, traitsOf, type Venue } from '../../../shared/market/venues.ts';
import type { Imported, Note } from '../../../shared/protocol/explanation.ts';
import { sentences, type Voice } from '../../../shared/wording/voice.ts';
import { Replay } from '../../market/replay.ts';
import { reaches } from '../../market/sides.ts';
import type { Subject } from '../subject.ts';
import { firstDifference, type Difference } from './difference.ts';
import { isEnd, isRequest, recordSentence, recordSummary, sharesFilled, venueIn } from './record-words.ts';
import { importedSentence } from './unknown-market.ts';

/** The day as far as an explanation follows it. */
export interface DaySoFar {
  readonly record: DayRecord;
  readonly until: Instant;
}

/** What the record says of an order by some instant, beside what the simulator did. */
export interface Comparison {
  readonly entries: readonly RecordEntry[];
  /** Whether the record has any answer to the order. A plain list of orders has none. */
  readonly answered: boolean;
  readonly difference: Difference | null;
  /** The other profiles under which the simulator does as the record says. */
  readonly fitting: readonly Profile[];
}

/** One order of an imported day: it keeps the record, the simulation and the unknown apart. */
export class ImportedOrder {
  /** Whether a quote list shows the order's market from its entry on. */
  readonly quoted: boolean;
  readonly standIns: number | null;
  private readonly request: OrderRequest;
  private readonly entered: Time;
  private readonly client: ClientRecord;
  private readonly entries: readonly RecordEntry[];
  private readonly spans: readonly QuoteSpan[];
  private readonly leftOut: Time | undefined;
  private tried: { readonly key: string; readonly fitting: readonly Profile[] } | null = null;

  constructor({ request, entered }: Subject, client: ClientRecord) {
    const own = client.entries.filter(({ id }) => id === request.id);
    this.request = request;
    this.entered = entered;
    this.client = client;
    this.standIns = client.standIns;
    this.entries = own.filter(({ what }) => what !== 'left-out');
    this.leftOut = own.find(({ what, time }) => what === 'left-out' && time >= entered)?.time;
    this.spans = client.quotes.filter(({ symbol }) => symbol === request.symbol);
    this.quoted = this.spans.some(({ from }) => from <= entered);
  }

  /** The importer's own cancel, which only keeps an order that the record has ended from trading later. */
  isLeavingOut(event: MarketEvent): boolean {
    const cancels = event.rule === 'order.cancel' || ('request' in event && event.request === 'cancel');
    return cancels && this.leftOut !== undefined && event.time >= this.leftOut;
  }

  sentence(event: MarketEvent, v: Voice): string {
    return importedSentence(event, this.request.id, this, v);
  }

  /** `events` are the order's own. */
  compare(events: readonly MarketEvent[], { record, until }: DaySoFar): Comparison {
    const over = until.position >= this.client.commands && until.time >= record.end;
    const entries = this.entries.filter((entry) =>
      over || isRequest(entry) ? entry.time <= until.time + (over ? SAME_TIME_MS : 0) : entry.time < until.time,
    );
    const answered = !this.entries.every(isRequest);
    const due = over ? Infinity : until.time - SAME_TIME_MS;
    const difference = answered ? firstDifference(this.request, entries, events, due) : null;
    if (!difference) return { entries, answered, difference, fitting: [] };
    const key = `${difference.time} ${entries.length} ${over}`;
    if (this.tried?.key !== key) {
      const end = { ...until, time: Math.min(until.time, (entries.at(-1)?.time ?? 0) + SAME_TIME_MS) };
      const fits = (profile: Profile): boolean =>
        profile !== record.setup.rules.profile &&
        firstDifference(this.request, entries, this.eventsUnder(profile, record, over ? until : end), due) === null;
      this.tried = { key, fitting: PROFILES.filter(fits) };
    }
    return { entries, answered, difference, fitting: this.tried.fitting };
  }

  summary({ entries, answered }: Comparison, v: Voice): string | null {
    return answered ? recordSummary(entries, this.request.quantity, v) : null;
  }

  /** `end` is when the simulated order finished, or the present. */
  tell(comparison: Comparison, simulated: string, { record }: DaySoFar, end: Time, v: Voice): Imported {
    const { entries, difference } = comparison;
    const when = ({ time, logged }: RecordEntry): Time | null => (logged === 'unknown' ? null : (logged ?? time));
    return {
      record: comparison.answered
        ? entries.map((entry) => ({ time: when(entry), text: recordSentence(entry, v) }))
        : [],
      simulated,
      agrees: comparison.answered ? difference === null : null,
      comparison: difference
        ? this.differenceNotes(difference, comparison.fitting, v)
        : [{ text: this.agreement(comparison, v) }],
      unknown: [this.known(v), ...this.quotesNeeded(comparison, record, end, v)],
      assumed: this.client.assumptions.filter((text) => this.bearsOnOrder(text, record)),
    };
  }

  private eventsUnder(profile: Profile, record: DayRecord, until: Instant): MarketEvent[] {
    const other = { ...record, setup: { ...record.setup, rules: rulesOf(profile) }, checkpointBefore: () => null };
    const events: MarketEvent[] = [];
    new Replay(other, { symbol: this.request.symbol }).runTo(until, (event) => {
      if (concerns(event, this.request.id) && !this.isLeavingOut(event)) events.push(event);
    });
    return events;
  }

  /** An assumption that names only other symbols is no concern of this order's. */
  private bearsOnOrder(text: string, { setup }: DayRecord): boolean {
    const words = new Set(text.split(/[\s,;:()'’]+|\.(?:\s|$)/));
    return words.has(this.request.symbol) || !setup.symbols.some(({ name }) => words.has(name));
  }

  private agreement({ answered, entries }: Comparison, v: Voice): string {
    if (!answered)
      return v.say(
        'The file does not say what became of this order, so there is nothing to compare.',
        'Le fichier ne dit pas ce qu’il est advenu de cet ordre; il n’y a donc rien à comparer.',
      );
    const rebuilt = !this.quoted && entries.some(({ what }) => what === 'fill');
    const rejected = entries.some(({ what }) => what === 'rejected');
    return sentences(
      v.say(
        'The simulator comes to the same outcome as the record.',
        'Le simulateur arrive au même résultat que le relevé.',
      ),
      rejected && v.say('Its reason may not be the broker’s.', 'Son motif n’est peut-être pas celui du courtier.'),
      rebuilt &&
        v.say(
          'Its market was built from the record’s own fills, so this shows that the rules allow them, and not that the market was so.',
          'Son marché est bâti sur les exécutions du relevé : cela montre que les règles les permettent, et non que le marché était ainsi.',
        ),
    );
  }

  private differenceNotes({ time, recorded, simulated }: Difference, fitting: readonly Profile[], v: Voice): Note[] {
    const at = (moment: Time): string => v.say(`at ${v.time(moment)}`, `à ${v.time(moment)}`);
    const theirs = recorded
      ? v.say(
          `The record, ${at(recorded.time)}: ${recordSentence(recorded, v)}`,
          `Le relevé, ${at(recorded.time)} : ${recordSentence(recorded, v)}`,
        )
      : v.say('The record has no such fill.', 'Le relevé ne contient pas cette exécution.');
    const ours = simulated
      ? v.say(
          `The simulator, ${at(simulated.time)}: ${this.sentence(simulated, v)}`,
          `Le simulateur, ${at(simulated.time)} : ${this.sentence(simulated, v)}`,
        )
      : recorded?.what === 'fill'
        ? v.say('The simulator has no such fill.', 'Le simulateur n’a pas cette exécution.')
        : v.say(
            'The simulator has no rule that ends the order there.',
            'Aucune règle du simulateur n’y met fin à l’ordre.',
          );
    const profiles = v.list(fitting);
    const takes = simulated?.type === 'rejected';
    const none = v.say(
      'No other year’s rules fit the record.',
      'Les règles d’aucune autre année ne concordent avec le relevé.',
    );
    const line = `rules ${fitting.at(-1)}`;
    const fit: Note[] = [
      {
        text: v.say(
          `The ${profiles} rules ${takes ? 'take the order, and ' : ''}fit the record.`,
          `Les règles de ${profiles} ${takes ? 'acceptent l’ordre et ' : ''}concordent avec le relevé.`,
        ),
      },
      {
        text: v.say(
          `To see how, write "${line}" in the scenario.`,
          `Pour le voir, écrivez « ${line} » dans le scénario.`,
        ),
        forDesk: true,
      },
    ];
    const cause = recorded && !simulated ? this.likelyCause(recorded, v) : null;
    return [
      {
        text: v.say(
          `The record differs from the simulator from ${v.time(time)}. What happened is what the record says.`,
          `Le relevé diffère du simulateur dès ${v.time(time)}. Ce qui s’est passé, c’est ce que dit le relevé.`,
        ),
      },
      { text: theirs },
      { text: ours, ...(simulated && { rule: simulated.rule }) },
      ...(cause ? [{ text: cause }] : []),
      ...(fitting.length > 0 ? fit : [{ text: none, forDesk: true } as const]),
    ];
  }

  private likelyCause({ what, price }: RecordEntry, v: Voice): string | null {
    const { request } = this;
    if (what !== 'fill')
      return v.say(
        'A broker’s own checks and actions, such as a credit limit or a cancel by telephone, are not simulated.',
        'Les contrôles et gestes propres au courtier, comme une limite de crédit ou une annulation par téléphone, ne sont pas simulés.',
      );
    const limit = this.entries.findLast((entry) => entry.what === 'amended' && entry.price)?.price ?? request.price;
    if (price && request.type === 'order' && !reaches(bookSideOf(request.side), limit, price))
      return v.say('That price is beyond the order’s limit.', 'Ce prix dépasse la limite de l’ordre.');
    if (price && !isOnTick(price))
      return v.say(
        'That price lies between ticks, where no displayed order can be: it is a dark trade or an average.',
        'Ce prix se situe entre deux échelons, où aucun ordre affiché ne peut être : c’est une transaction opaque ou une moyenne.',
      );
    return this.quoted
      ? v.say(
          'A quote list shows no incoming or hidden order, and either could have made that fill.',
          'Une liste de cotes ne montre ni ordre entrant ni ordre caché, et l’un ou l’autre a pu donner cette exécution.',
        )
      : null;
  }

  private known(v: Voice): string {
    if (this.spans.length === 0)
      return v.say(
        `No quotes were given for ${this.request.symbol}, so the market is unknown: its quotes, its trades and the queue. Nothing here says that it was empty.`,
        `Aucune cote n’est fournie pour ${this.request.symbol}; le marché est donc inconnu : ses cours, ses transactions et la file. Rien ici ne dit qu’il était vide.`,
      );
    const spans = this.spans.map(({ venue, from, to }) =>
      from === to
        ? v.say(`${v.venue(venue)} at ${v.time(from)}`, `${v.venue(venue)} à ${v.time(from)}`)
        : v.say(
            `${v.venue(venue)} from ${v.time(from)} to ${v.time(to)}`,
            `${v.venue(venue)} de ${v.time(from)} à ${v.time(to)}`,
          ),
    );
    return v.say(
      `The quotes given cover ${v.list(spans)}, and each is taken to stand until the next. Other quotes, deeper prices, hidden orders and other members’ trades are unknown.`,
      `Les cotes fournies couvrent ${v.list(spans)}, chacune valant jusqu’à la suivante. Les autres cotes, la profondeur, les ordres cachés et les transactions des autres membres sont inconnus.`,
    );
  }

  /** Which quotes would show what the market was. None would help with an order that was rejected. */
  private quotesNeeded(
    { entries, difference, answered }: Comparison,
    { setup }: DayRecord,
    end: Time,
    v: Voice,
  ): string[] {
    const { request, entered } = this;
    const ended = entries.find(isEnd);
    if (ended?.what === 'rejected' || difference?.simulated?.type === 'rejected') return [];
    const finished = ended?.time ?? (sharesFilled(entries) >= request.quantity ? entries.at(-1)?.time : undefined);
    const last = finished ?? (answered ? Math.max(end, BELL.close - 1) : end);
    const from = entered - (entered % MINUTE_MS);
    const to = Math.min(LAST_INSTANT, last - (last % MINUTE_MS) + MINUTE_MS);
    const own = [request.venue, ...entries.map(venueIn)].filter(
      (venue): venue is Venue => !!venue && isLitVenue(venue),
    );
    const { switches } = setup.rules;
    const lacking = [...new Set([...own, ...setup.venues])].filter((venue) => {
      const traits = traitsOf(venue, switches);
      const matters = (own.includes(venue) || traits.protected) && (!traits.needs || switches[traits.needs]);
      const covers = (span: QuoteSpan): boolean =>
        span.venue === venue && span.from <= entered && span.to >= to - 2 * MINUTE_MS;
      return matters && !this.spans.some(covers);
    });
    const what = `${request.symbol} ${v.say('from', 'de')} ${v.time(from)} ${v.say('to', 'à')} ${v.time(to)}`;
    const venues = v.list(lacking.map((venue) => v.venue(venue)));
    // Quotes elsewhere cannot show the order that came to a book whose own quotes were given.
    const needsTrades =
      difference?.recorded?.what === 'fill' &&
      !difference.simulated &&
      own.length > 0 &&
      !own.some((venue) => lacking.includes(venue));
    if (lacking.length > 0 && !needsTrades)
      return [
        v.say(
          `To settle it, import the file again with the quotes of ${what} on ${venues}.`,
          `Pour trancher, importez de nouveau le fichier avec les cotes de ${what} sur ${venues}.`,
        ),
      ];
    if (!difference) return [];
    return [
      v.say(
        `Only the venues’ trades in ${what} could settle it.`,
        `Seules les transactions sur ${what} permettraient de trancher.`,
      ),
    ];
  }
}
