import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import {
  failureOf,
  SOCKET_PATH,
  type ClientMessage,
  type DataOf,
  type Failure,
  type HostMessage,
  type ParamsOf,
  type Request,
  type ResultOf,
  type Topic,
} from '../../shared/protocol/wire.ts';
import { areRedrawsHeld, redrawIn } from '../components/redraw.ts';
import { addSlice, store } from './store.ts';

export type ConnectionStatus = 'connecting' | 'connected' | 'lost';

const slice = createSlice({
  name: 'connection',
  initialState: (): ConnectionStatus => 'connecting',
  reducers: { changed: (_, action: PayloadAction<ConnectionStatus>) => action.payload },
});
export const selectConnection = addSlice(slice);

/** A request that the host refused, or that the connection lost. */
class HostError extends Error {
  override name = 'HostError';
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.text.en);
    this.failure = failure;
  }
}

/** What to show for anything that a request threw. */
export function failureIn(error: unknown): Failure {
  return error instanceof HostError ? error.failure : failureOf(error);
}

const NOT_SENT: Failure = {
  cause: 'host',
  text: { en: 'Not connected: nothing was sent.', fr: 'Aucune connexion : rien n’a été envoyé.' },
};
const NOT_ANSWERED: Failure = {
  cause: 'host',
  text: {
    en: 'The connection was lost before the answer came. Check the result once it is back.',
    fr: 'La connexion a été perdue avant la réponse. Vérifiez le résultat à son retour.',
  },
};

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 1_000;

interface Listener {
  readonly message: ClientMessage;
  readonly onData: (data: unknown) => void;
  readonly onFailure?: (failure: Failure) => void;
}

const listeners = new Map<number, Listener>();
let socket: WebSocket | null = null;
let lastId = 0;
let messageListener: (() => void) | undefined;

/** Calls back before each of the host's messages is dealt with. */
export function onHostMessage(listener: () => void): void {
  messageListener = listener;
}

function send(message: ClientMessage): void {
  // A socket can already be closing before its `close` event fires.
  if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
}

function receive(message: HostMessage): void {
  const listener = message.id === null ? undefined : listeners.get(message.id);
  if (!listener) return;
  if (message.type !== 'push') listeners.delete(listener.message.id);
  if (message.type === 'failure') listener.onFailure?.(message.failure);
  else listener.onData(message.type === 'push' ? message.data : message.result);
}

const inbox: HostMessage[] = [];

function readInbox(): void {
  for (let message = inbox.shift(); message; message = inbox.shift()) receive(message);
}

/** The pushes that come before an order's answer are read with it, or they would take a frame of their own. */
function arrive(message: HostMessage): void {
  inbox.push(message);
  if (message.type !== 'push' || !areRedrawsHeld()) readInbox();
  else if (inbox.length === 1) redrawIn(0, readInbox);
}

/** Opens the socket, and opens it again whenever it closes. Subscriptions carry over; requests are never repeated. */
export function connect(retryMs = FIRST_RETRY_MS): void {
  const url = new URL(SOCKET_PATH, location.href);
  url.protocol = 'ws:';
  url.searchParams.set('token', new URLSearchParams(location.search).get('token') ?? '');
  const opening = new WebSocket(url);
  opening.onopen = () => {
    socket = opening;
    for (const { message } of listeners.values()) send(message);
    store.dispatch(slice.actions.changed('connected'));
  };
  opening.onmessage = (event: MessageEvent<string>) => {
    messageListener?.();
    arrive(JSON.parse(event.data) as HostMessage);
  };
  opening.onclose = () => {
    readInbox();
    const waitMs = socket ? FIRST_RETRY_MS : retryMs;
    socket = null;
    store.dispatch(slice.actions.changed('lost'));
    for (const [id, { message }] of listeners)
      if (message.type === 'request') receive({ type: 'failure', id, failure: NOT_ANSWERED });
    setTimeout(() => connect(Math.min(waitMs * 2, LONGEST_RETRY_MS)), waitMs);
  };
}

/** Asks the host once. Rejects with a `HostError`. */
export function ask<R extends Request>(request: R, params: ParamsOf<R>): Promise<ResultOf<R>> {
  if (!socket) return Promise.reject(new HostError(NOT_SENT));
  return new Promise((resolve, reject) => {
    const message: ClientMessage = { type: 'request', id: ++lastId, name: request.name, params };
    listeners.set(message.id, {
      message,
      onData: (result) => resolve(result as ResultOf<R>),
      onFailure: (failure) => reject(new HostError(failure)),
    });
    send(message);
  });
}

/** Calls `onData` with every push, across reconnections, until the returned function is called. */
export function subscribe<T extends Topic>(
  topic: T,
  params: ParamsOf<T>,
  onData: (data: DataOf<T>) => void,
  onFailure?: (failure: Failure) => void,
  { paced }: { readonly paced?: boolean } = {},
): () => void {
  const message: ClientMessage = { type: 'subscribe', id: ++lastId, name: topic.name, params, paced };
  listeners.set(message.id, { message, onData: (data) => onData(data as DataOf<T>), onFailure });
  send(message);
  return () => {
    if (listeners.delete(message.id)) send({ type: 'unsubscribe', id: message.id });
  };
}
