import type { Writable } from 'node:stream';
import type { RawData, WebSocket } from 'ws';
import { clientMessage, failureOf, type ClientMessage, type HostMessage } from '../../shared/protocol/wire.ts';
import { checked, ProtocolError, type Poll, type Registry } from './registry.ts';

const MOST_SUBSCRIPTIONS = 200;
/** Pushes wait while the tab has this much still to read. Its pongs say how far it has got. */
const PUSH_WINDOW = 1024 * 1024;
/** Requests are no longer read while this many are unanswered, or this much waits to be sent. */
const MOST_PENDING = 1_000;
const MOST_BUFFERED = 8 * 1024 * 1024;
/** The time between the pushes of paced subscriptions. With frames of 33 ms, that is every second frame. */
const PACE_MS = 50;

interface Subscription {
  readonly poll: Poll;
  readonly paced: boolean;
  /** What came of the last poll. The first does not wait. */
  last: 'pushed' | 'silent' | null;
}

function parse(data: RawData): unknown {
  try {
    return JSON.parse((data as Buffer).toString());
  } catch {
    throw new ProtocolError('it is not JSON');
  }
}

function idOf(message: unknown): number | null {
  const id = (message as { id?: unknown } | null)?.id;
  return typeof id === 'number' ? id : null;
}

/** One tab. Nothing queues for it but the answers to its own requests. */
export class Connection {
  private readonly socket: WebSocket;
  private readonly stream: Writable;
  private readonly registry: Registry;
  private readonly wake: () => void;
  private readonly subscriptions = new Map<number, Subscription>();
  private pacedAt = -Infinity;
  private answers: string[] = [];
  private pending = 0;
  /** In characters: sent in all, sent before the ping that is out, and known to be read. */
  private sent = 0;
  private pinged: number | null = null;
  private read = 0;

  /** `stream` is the one under `socket`. `wake` asks for a frame soon. */
  constructor(socket: WebSocket, stream: Writable, registry: Registry, wake: () => void) {
    this.socket = socket;
    this.stream = stream;
    this.registry = registry;
    this.wake = wake;
    socket.on('message', (data) => void this.receive(data));
    socket.on('pong', () => {
      const stalled = this.stalled;
      this.read = this.pinged ?? this.read;
      this.pinged = null;
      if (stalled) wake();
    });
    // A broken frame ends this socket and nothing else.
    socket.on('error', () => {
      socket.terminate();
    });
  }

  /** Pushes go first, so that an order is in the blotter by the time that its answer comes. */
  flush(frame: boolean): void {
    const { socket, stream } = this;
    // Each write wakes the browser, so all that is due leaves in one.
    stream.cork();
    if (!this.stalled) this.pushAll(frame && this.answers.length === 0);
    for (const answer of this.answers) this.send(answer);
    this.answers = [];
    stream.uncork();
    if (this.pinged === null && this.sent - this.read > PUSH_WINDOW / 4) {
      this.pinged = this.sent;
      socket.ping();
    }
    this.throttle();
  }

  private get stalled(): boolean {
    return Math.max(this.sent - this.read, this.socket.bufferedAmount) > PUSH_WINDOW;
  }

  private throttle(): void {
    const { socket } = this;
    const busy = this.pending + this.answers.length >= MOST_PENDING || socket.bufferedAmount > MOST_BUFFERED;
    if (busy) socket.pause();
    else if (socket.isPaused) socket.resume();
  }

  private pushAll(idle: boolean): void {
    const now = performance.now();
    const due = idle && now - this.pacedAt >= PACE_MS;
    for (const [id, subscription] of this.subscriptions) {
      const { poll, paced, last } = subscription;
      // One with nothing to say is asked on every frame, since a replay goes on only when it is asked.
      if (paced && last !== null && !(due || (idle && last === 'silent'))) continue;
      subscription.last = this.push(id, poll) ? 'pushed' : 'silent';
      if (paced && due && subscription.last === 'pushed') this.pacedAt = now;
    }
  }

  /** Says whether there was anything new. */
  private push(id: number, poll: Poll): boolean {
    try {
      const data = poll();
      if (data !== undefined) this.send(`{"type":"push","id":${id},"data":${data}}`);
      return data !== undefined;
    } catch (error) {
      this.subscriptions.delete(id);
      this.fail(id, error);
      return false;
    }
  }

  private send(text: string): void {
    this.sent += text.length;
    this.socket.send(text);
  }

  private async receive(data: RawData): Promise<void> {
    let id: number | null = null;
    this.pending++;
    this.throttle();
    try {
      const message = parse(data);
      id = idOf(message);
      await this.handle(checked(clientMessage, message));
    } catch (error) {
      this.fail(id, error);
    }
    this.pending--;
    this.wake();
  }

  private async handle(message: ClientMessage): Promise<void> {
    const { id } = message;
    if (message.type === 'unsubscribe') this.subscriptions.delete(id);
    else if (message.type === 'request')
      this.answer({ type: 'result', id, result: (await this.registry.ask(message.name, message.params)) ?? null });
    else if (this.subscriptions.size < MOST_SUBSCRIPTIONS)
      this.subscriptions.set(id, {
        poll: this.registry.subscribe(message.name, message.params),
        paced: message.paced ?? false,
        last: null,
      });
    else throw new ProtocolError(`a connection has at most ${MOST_SUBSCRIPTIONS} subscriptions`);
  }

  private fail(id: number | null, error: unknown): void {
    const failure = error instanceof ProtocolError ? error.failure : failureOf(error);
    if (failure.cause === 'host') console.error(error);
    this.answer({ type: 'failure', id, failure });
  }

  private answer(message: HostMessage): void {
    this.answers.push(JSON.stringify(message));
  }
}
