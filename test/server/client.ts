import { once } from 'node:events';
import { WebSocket } from 'ws';
import { SOCKET_PATH } from '../../shared/protocol/wire.ts';
import type { DataOf, Failure, ParamsOf, Request, ResultOf, Topic } from '../../shared/protocol/wire.ts';

class Refusal extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.text.en);
    this.failure = failure;
  }
}

export function socketUrl(url: string) {
  const address = new URL(url);
  return `ws://${address.host}${SOCKET_PATH}${address.search}`;
}

/** Speaks the protocol as the terminal does. */
export class Client {
  readonly socket: WebSocket;
  /** Failures that answer no request. */
  readonly strays: Failure[] = [];
  private lastId = 0;
  private readonly handlers = new Map<number, { take(value: never): void; fail(error: Error): void }>();
  private readonly watchers = new Set<() => void>();

  private constructor(socket: WebSocket) {
    this.socket = socket;
    socket.on('message', (data) => {
      const { type, id, result, data: pushed, failure } = JSON.parse(String(data));
      const handler = this.handlers.get(id);
      if (type !== 'push') this.handlers.delete(id);
      if (type !== 'failure') handler?.take((type === 'push' ? pushed : result) as never);
      else if (handler) handler.fail(new Refusal(failure));
      else this.strays.push(failure);
      for (const watcher of this.watchers) watcher();
    });
    socket.on('error', () => socket.terminate());
    socket.on('close', () => {
      for (const handler of this.handlers.values()) handler.fail(new Error('the connection was lost'));
    });
  }

  static async connect(url: string) {
    const client = new Client(new WebSocket(socketUrl(url)));
    await once(client.socket, 'open');
    return client;
  }

  ask<T extends Request>({ name }: T, params: ParamsOf<T> | object = {}) {
    return new Promise<ResultOf<T>>((take, fail) => {
      if (this.socket.readyState !== WebSocket.OPEN) throw new Error('the connection was lost');
      this.send('request', name, params, { take, fail });
    });
  }

  /** Returns the list that the pushes are added to. */
  subscribe<T extends Topic>({ name }: T, params: ParamsOf<T> | object = {}, envelope = {}) {
    const pushes: DataOf<T>[] = [];
    this.send('subscribe', name, params, { take: (data) => void pushes.push(data), fail: () => undefined }, envelope);
    return pushes;
  }

  /** Waits for the message that makes something true. */
  until<T>(condition: () => T) {
    return new Promise<NonNullable<T>>((resolve) => {
      const check = () => {
        const value = condition();
        if (!value) return;
        this.watchers.delete(check);
        resolve(value);
      };
      this.watchers.add(check);
      check();
    });
  }

  close() {
    this.socket.terminate();
  }

  private send(
    type: string,
    name: string,
    params: unknown,
    handler: { take(value: never): void; fail(error: Error): void },
    envelope = {},
  ) {
    this.handlers.set(++this.lastId, handler);
    this.socket.send(JSON.stringify({ type, id: this.lastId, name, params, ...envelope }));
  }
}
