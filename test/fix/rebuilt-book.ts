import { fieldsOf, type Fields } from './wire.ts';

/** What a client makes of one symbol's snapshots and updates. It throws at an update that does not fit its book. */
export class RebuiltBook {
  levels: Record<string, number> = {};
  readonly trades: Fields[] = [];

  apply(text: string, separator = '\x01') {
    const { 35: type, 268: count } = fieldsOf(text, separator);
    if (type !== 'W' && type !== 'X') return;
    const entries = text.split(new RegExp(`[${separator}](?=${type === 'W' ? 269 : 279}=)`)).slice(1);
    if (entries.length !== Number(count)) throw new Error(`miscounted: ${text}`);
    if (type === 'W') this.levels = {};
    for (const entry of entries.map((each) => fieldsOf(each, separator))) {
      const key = [entry[269], entry[270], entry[275], entry[58]].filter(Boolean).join(' ');
      const action = entry[279] ?? '0';
      if (entry[269] === '2') this.trades.push(entry);
      else if (key in this.levels === (action === '0')) throw new Error(`action ${action} does not fit ${key}`);
      else if (action === '2') Reflect.deleteProperty(this.levels, key);
      else this.levels[key] = Number(entry[271]);
    }
  }
}
