import { checksum, decode, FixMessage, SOH, type Field } from '../../fix/codec/message.ts';
import { TAG } from '../../fix/codec/tags.ts';

/** One message of a log. It stays text until it is wanted, since decoded fields take several times the memory. */
export interface LoggedText {
  /** From 1. */
  readonly line: number;
  /** What the logger wrote before it. */
  readonly prefix: string;
  readonly text: string;
  readonly separator: string;
}

const BEGIN = String.raw`8=FIXT?\.\d\.\d`;
const USUAL = String.raw`(?:${SOH}|\^A|<SOH>|\[SOH\]|\\x01|\\u0001|\\001| ?[|;^␁☺¦] ?|[ \t,])(?=\d{1,5}=)`;
/** Every logger has its own way to show SOH, so whatever stands before BodyLength or MsgType is taken for it. */
const ANY_MARK = String.raw`[^a-z\d=][^=]{0,7}?(?=9=\d|35=\w)`;
const HEAD = new RegExp(`${BEGIN}(${USUAL}|${ANY_MARK})`, 'gi');
const ANY_HEAD = new RegExp(BEGIN, 'i');
/** Of a message that has one field on each line. */
const LONE_HEAD = new RegExp(String.raw`${BEGIN}\s*$`, 'i');
const UNSEPARATED_HEAD = new RegExp(`${BEGIN}(9|35)=`, 'i');
const LOOSE_HEAD = new RegExp(String.raw`${BEGIN}\s{0,20}(9|35)=`, 'i');
const MOST_LINES = 500;
/** Where someone has cut away BeginString. */
const BARE_HEAD = new RegExp(String.raw`(?<![\w=])\d{1,4}=[\w.:-]{1,32}(${SOH}|\^A| ?\| ?)(?=\d{1,5}=)`);
const MSG_TYPE = /(?<!\d)35=\w/;

/** The messages on one line: usually one, but a capture of the wire has no line ends at all. */
function messagesOn(source: string, line: number): LoggedText[] {
  const heads: RegExpExecArray[] = [...source.matchAll(HEAD)];
  const bare = heads.length === 0 && MSG_TYPE.test(source) ? BARE_HEAD.exec(source) : null;
  if (bare) heads.push(bare);
  // A message that is quoted in another's Text has no separator of the outer kind inside it.
  const starts = heads.filter((head) => head[1] === heads[0]?.[1]);
  return starts.map((head, index) => {
    const separator = head[1] ?? SOH;
    const rest = source.slice(head.index, starts[index + 1]?.index);
    const trailer = rest.lastIndexOf(`${separator}10=`);
    const end =
      trailer < 0
        ? rest.length
        : trailer + separator.length + (/^10=\d{0,3}/.exec(rest.slice(trailer + separator.length))?.[0].length ?? 0);
    return { line, prefix: source.slice(0, heads[0]?.index), text: rest.slice(0, end).trimEnd(), separator };
  });
}

export function hasCheckSum({ text, separator }: LoggedText): boolean {
  return /10=\d{3}$/.test(text.slice(-6)) && text.endsWith(separator, text.length - 6);
}

/** Whether copying has dropped every SOH, so that `38=100` and `40=2` have become `38=10040=2`. */
export function hasLostSeparators(text: string): boolean {
  return UNSEPARATED_HEAD.test(text);
}

export function looksLikeFixLog(text: string): boolean {
  for (const [line] of text.matchAll(/[^\n]+/g)) if (messagesOn(line.slice(0, 10_000), 0).length > 0) return true;
  return LOOSE_HEAD.test(text);
}

/** One line of a log, or the several that one message is spread over. */
export interface LogLine {
  readonly line: number;
  readonly source: string;
  readonly count: number;
  readonly messages: readonly LoggedText[];
}

function joined(parts: readonly string[], mark: string, line: number): LogLine {
  const source = parts.join(mark);
  return { line, source, count: parts.length, messages: messagesOn(source, line) };
}

function fieldByField(lines: readonly string[], index: number): LogLine {
  const parts = [(lines[index] ?? '').trimEnd()];
  for (let at = index + 1; parts.length < MOST_LINES && !parts.at(-1)?.startsWith('10='); at++) {
    const next = lines[at]?.trim() ?? '';
    if (!/^\d+=/.test(next) || ANY_HEAD.test(next)) break;
    parts.push(next);
  }
  return joined(parts, SOH, index + 1);
}

/** A mail or an editor wraps long lines, and a Text may hold a line end. The CheckSum tells which it was. */
function unwrapped(lines: readonly string[], index: number, separator: string): LogLine | null {
  const parts = [lines[index] ?? ''];
  const quote = /^(> ?)*/.exec(parts[0] ?? '')?.[0] ?? '';
  let tail = parts.join('');
  for (let at = index + 1; !tail.split(`${separator}10=`)[1]?.match(/^\d{3}/); at++) {
    const next = lines[at];
    if (next === undefined || ANY_HEAD.test(next) || parts.length >= MOST_LINES) return null;
    parts.push(next.startsWith(quote) ? next.slice(quote.length) : next);
    tail = tail.slice(-20) + (parts.at(-1) ?? '');
  }
  for (const mark of ['', ' ', '\n', '\r\n']) {
    const whole = joined(parts, mark, index + 1);
    const last = whole.messages.at(-1);
    if (last && hasCheckSum(last) && integrityOf(decodeLogged(last), true) === 'sound') return whole;
  }
  return null;
}

export function* linesOf(text: string): Generator<LogLine> {
  const lines = text.split('\n');
  for (let index = 0; index < lines.length;) {
    const source = lines[index] ?? '';
    let found = joined([source], '', index + 1);
    const last = found.messages.at(-1);
    if (last && !hasCheckSum(last) && ANY_HEAD.test(last.text))
      found = unwrapped(lines, index, last.separator) ?? found;
    else if (!last && LONE_HEAD.test(source)) found = fieldByField(lines, index);
    yield found;
    index += found.count;
  }
}

const CASED: readonly number[] = [
  TAG.MsgType,
  TAG.ExecType,
  TAG.OrdStatus,
  TAG.OrdType,
  TAG.ExecInst,
  TAG.PossDupFlag,
  TAG.PossResend,
];

export function decodeLogged({ text, separator }: LoggedText): FixMessage {
  const lowered = text.startsWith('8=fix');
  const fields: Field[] = [];
  const mark = separator.trim() || separator;
  for (const [tag, value] of decode(text.endsWith(mark) ? text.slice(0, -mark.length).trimEnd() : text, separator)
    .fields) {
    const before = fields.at(-1);
    // A piece with no tag was cut from its field by a separator inside the value.
    if (tag === 0 && before) fields[fields.length - 1] = [before[0], before[1] + separator + value];
    else fields.push([tag, lowered && CASED.includes(tag) ? value.toUpperCase() : value]);
  }
  return new FixMessage(fields);
}

/**
 * `edited` if BodyLength or CheckSum is there and wrong. `cut` if the message stops short of its stated length,
 * or lacks the CheckSum that the log's messages usually have (`checksummed`).
 */
export function integrityOf(message: FixMessage, checksummed: boolean): 'sound' | 'edited' | 'cut' {
  const wire = (fields: readonly Field[]): string => fields.map(([tag, value]) => `${tag}=${value}${SOH}`).join('');
  const { fields } = message;
  const sum = message.get(TAG.CheckSum);
  const summed = wire(fields.filter(([tag]) => tag !== TAG.CheckSum));
  const head = fields.slice(0, 2).findIndex(([tag]) => tag === TAG.BodyLength) + 1;
  const stated = head > 0 ? message.integer(TAG.BodyLength) : undefined;
  const length = summed.length - wire(fields.slice(0, head)).length;
  // Beyond ASCII, the bytes that were counted depend on an encoding that the log may no longer be in.
  const countable = !/[^\p{ASCII}]/u.test(summed);
  if (sum === undefined && length !== stated && (checksummed || length < (stated ?? 0))) return 'cut';
  if (!countable) return 'sound';
  return (stated ?? length) === length && (sum ?? checksum(summed)) === checksum(summed) ? 'sound' : 'edited';
}
