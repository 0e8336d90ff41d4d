import type { z } from 'zod';
import type { Failure, Request, Topic } from '../../shared/protocol/wire.ts';
import type { Days } from '../day/days.ts';
import type { Session } from '../day/session.ts';

/** Gives a subscriber's next push as JSON, if there is one. */
export type Poll = () => string | undefined;

/** A message that does not follow the protocol. */
export class ProtocolError extends Error {
  readonly failure: Failure;

  constructor(detail: string) {
    super(detail);
    const text = {
      en: `the host cannot use this message: ${detail}`,
      fr: `l’hôte ne peut pas utiliser ce message : ${detail}`,
    };
    this.failure = { cause: 'protocol', text };
  }
}

export function checked<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const issues = error.issues
    .slice(0, 3)
    .map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
  throw new ProtocolError(issues.join('; ').slice(0, 500));
}

/** The requests and topics that the features have defined. */
export class Registry {
  private readonly days: Days;
  private readonly requests = new Map<string, (params: unknown) => unknown>();
  private readonly topics = new Map<string, (params: unknown) => Poll>();

  constructor(days: Days) {
    this.days = days;
  }

  answer<Params extends z.ZodType>(
    { name, params }: Request<Params>,
    handle: (params: z.output<Params>) => unknown,
  ): void {
    define(this.requests, name, (given) => handle(checked(params, given)));
  }

  latest<Params extends z.ZodType>({ name, params }: Topic<Params>, read: (params: z.output<Params>) => unknown): void {
    define(this.topics, name, (given) => {
      const parsed = checked(params, given);
      let version = -1;
      let sent: string | undefined;
      return () => {
        if (version === this.days.version) return undefined;
        version = this.days.version;
        const before = sent;
        sent = JSON.stringify(read(parsed) ?? null);
        return sent === before ? undefined : sent;
      };
    });
  }

  stream<Params extends z.ZodType>(
    { name, params }: Topic<Params>,
    open: (params: z.output<Params>) => (session: Session) => unknown,
  ): void {
    define(this.topics, name, (given) => {
      const feed = open(checked(params, given));
      return () => {
        const data = feed(this.days.session);
        return data === undefined ? undefined : JSON.stringify(data);
      };
    });
  }

  ask(name: string, params: unknown): unknown {
    return find(this.requests, name, 'request')(params ?? {});
  }

  subscribe(name: string, params: unknown): Poll {
    return find(this.topics, name, 'topic')(params ?? {});
  }
}

function define<T>(table: Map<string, T>, name: string, entry: T): void {
  if (table.has(name)) throw new Error(`two features define "${name}"`);
  table.set(name, entry);
}

function find<T>(table: Map<string, T>, name: string, kind: string): T {
  const entry = table.get(name);
  if (!entry) throw new ProtocolError(`there is no ${kind} "${name}"`);
  return entry;
}
