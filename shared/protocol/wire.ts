import { z } from 'zod';
import { WordError } from '../language/line.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import { InputError } from '../wording/input-error.ts';

/** The page's address carries `?token=`, and so must the socket's. */
export const SOCKET_PATH = '/socket';
export const MAX_MESSAGE_BYTES = 64 * 1024 * 1024;

/** Something that the screen asks once. `result` only carries the type. */
export interface Request<Params extends z.ZodType = z.ZodType, Result = unknown> {
  readonly kind: 'request';
  readonly name: string;
  readonly params: Params;
  readonly result?: Result;
}

/** Something that the host pushes, at most once a frame, for as long as the screen subscribes. */
export interface Topic<Params extends z.ZodType = z.ZodType, Data = unknown> {
  readonly kind: 'topic';
  readonly name: string;
  readonly params: Params;
  readonly data?: Data;
}

export type ParamsOf<T extends Request | Topic> = z.input<T['params']>;
export type ResultOf<T extends Request> = Exclude<T['result'], undefined>;
export type DataOf<T extends Topic> = Exclude<T['data'], undefined>;

/** Used as `request<Result>()('name', params)`. A request with nothing to say returns null. */
export function request<Result = null>() {
  return <Params extends z.ZodType>(name: string, params: Params): Request<Params, Result> => ({
    kind: 'request',
    name,
    params,
  });
}

/** Used as `topic<Data>()('name', params)`. */
export function topic<Data>() {
  return <Params extends z.ZodType>(name: string, params: Params): Topic<Params, Data> => ({
    kind: 'topic',
    name,
    params,
  });
}

export const NO_PARAMS = z.object({});

/** Tells a quiet host from one that hangs. A page cannot see the WebSocket's own pings. */
export const ping = request()('ping', NO_PARAMS);

/** The client numbers its requests and subscriptions from one counter; the host's messages repeat the number. */
export const clientMessage = z.discriminatedUnion('type', [
  z.object({
    type: z.enum(['request', 'subscribe']),
    id: z.int(),
    name: z.string().max(100),
    params: z.unknown(),
    /** For a subscription: it is pushed only as fast as figures can be read, and no answer waits for it. */
    paced: z.boolean().optional(),
  }),
  z.object({ type: z.literal('unsubscribe'), id: z.int() }),
]);
export type ClientMessage = z.infer<typeof clientMessage>;

export interface Failure {
  /** `input` is the user's to mend, `protocol` the client's, and `host` nobody's. */
  readonly cause: 'input' | 'protocol' | 'host';
  readonly text: Bilingual;
  /** The word at fault in a line of the language. The column counts from 0. */
  readonly word?: { readonly column: number; readonly length: number };
}

export type HostMessage =
  | { readonly type: 'result'; readonly id: number; readonly result: unknown }
  | { readonly type: 'push'; readonly id: number; readonly data: unknown }
  /** Answers a request or ends a subscription. The id is null if the message could not be read. */
  | { readonly type: 'failure'; readonly id: number | null; readonly failure: Failure };

export function failureOf(error: unknown): Failure {
  if (error instanceof WordError)
    return { cause: 'input', text: error.text, word: { column: error.word.column, length: error.word.text.length } };
  if (error instanceof InputError) return { cause: 'input', text: error.text };
  const detail = error instanceof Error ? error.message : String(error);
  return { cause: 'host', text: { en: `Boardlot failed: ${detail}`, fr: `Boardlot a échoué : ${detail}` } };
}
