/** Gives each of a client's names one that the language can spell, the same every time and never shared. */
export class Names {
  private readonly given = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly isSpellable: (text: string) => boolean;
  private readonly respell: (text: string) => string;

  /** `respell` must leave room for a dash and a number. */
  constructor(isSpellable: (text: string) => boolean, respell: (text: string) => string) {
    this.isSpellable = isSpellable;
    this.respell = respell;
  }

  nameFor(text: string): string {
    const known = this.given.get(text);
    if (known !== undefined) return known;
    const plain = this.isSpellable(text) ? text : this.respell(text);
    const name = this.isSpellable(plain) && !this.taken.has(plain) ? plain : this.numbered(`${this.respell(text)}-`);
    this.taken.add(name);
    this.given.set(text, name);
    return name;
  }

  /** The next unused one of `prefix1`, `prefix2`... */
  numbered(prefix: string): string {
    let count = (this.counts.get(prefix) ?? 0) + 1;
    while (this.taken.has(prefix + count)) count++;
    this.counts.set(prefix, count);
    this.taken.add(prefix + count);
    return prefix + count;
  }
}
