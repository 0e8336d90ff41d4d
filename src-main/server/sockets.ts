import type { Server } from 'node:http';
import { WebSocketServer, type WebSocket } from 'ws';
import { MAX_MESSAGE_BYTES, SOCKET_PATH } from '../../shared/protocol/wire.ts';
import { Connection } from './connection.ts';
import { hasToken, ownUrl } from './guard.ts';
import type { Registry } from './registry.ts';

const MOST_CONNECTIONS = 64;

/** Every open tab. */
export class Sockets {
  private readonly registry: Registry;
  private readonly token: string;
  private readonly connections = new Map<WebSocket, Connection>();
  private readonly handshake = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  private waking = false;

  constructor(registry: Registry, token: string) {
    this.registry = registry;
    this.token = token;
  }

  accept(server: Server): void {
    server.on('upgrade', (request, stream, head) => {
      const url = ownUrl(request);
      const allowed = url?.pathname === SOCKET_PATH && hasToken(url, this.token);
      if (allowed && this.connections.size < MOST_CONNECTIONS) {
        this.handshake.handleUpgrade(request, stream, head, (socket) => {
          this.connections.set(socket, new Connection(socket, stream, this.registry, this.wake));
          socket.on('close', () => this.connections.delete(socket));
        });
        return;
      }
      const status = allowed ? '503 Service Unavailable' : '403 Forbidden';
      stream.on('error', () => stream.destroy());
      stream.end(`HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () => stream.destroy());
    });
  }

  /** `frame` is false when an answer has asked for this. */
  flush(frame: boolean): void {
    for (const connection of this.connections.values()) connection.flush(frame);
  }

  close(): void {
    for (const socket of this.connections.keys()) socket.removeAllListeners('message').terminate();
    this.connections.clear();
    this.handshake.close();
  }

  /** An answer does not wait for the next frame. */
  private readonly wake = (): void => {
    if (this.waking) return;
    this.waking = true;
    setImmediate(() => {
      this.waking = false;
      this.flush(false);
    });
  };
}
