import { once } from 'node:events';
import { createServer, isIP, type AddressInfo, type Server, type Socket } from 'node:net';
import { LOOPBACK, type FixSettings } from '../../../shared/protocol/fix.ts';
import { failureOf } from '../../../shared/protocol/wire.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { Gateway } from './gateway.ts';
import { LIMITS } from './limits.ts';
import type { Link } from './outbox.ts';
import { isCompId } from './validation.ts';

const TICK_MS = 100;

/** Throws unless a port may be opened with these settings. */
export function checkFixSettings({ address, allow, dropCopy = [], cancelOnDisconnect = [] }: FixSettings): void {
  const bad = [...allow, ...dropCopy, ...cancelOnDisconnect].find((compId) => !isCompId(compId));
  if (bad !== undefined) {
    throw new InputError(
      `"${bad}" cannot be a SenderCompID: use 1 to ${LIMITS.idLength} ASCII characters with no space`,
      `« ${bad} » ne peut pas être un SenderCompID : de 1 à ${LIMITS.idLength} caractères ASCII, sans espace`,
    );
  }
  if (isIP(address) === 0)
    throw new InputError(
      `"${address}" is not an IP address to listen on for FIX`,
      `« ${address} » n’est pas une adresse IP d’écoute pour FIX`,
    );
  if (address !== LOOPBACK && allow.length === 0) {
    throw new InputError(
      `listening for FIX on ${address} needs a list of the SenderCompIDs that may log on (--fix-allow)`,
      `l’écoute FIX sur ${address} exige la liste des SenderCompID admis (--fix-allow)`,
    );
  }
}

function listenError(error: unknown, { address, port }: FixSettings): InputError {
  const cause: Bilingual =
    (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
      ? { en: 'it is in use', fr: 'il est déjà utilisé' }
      : { en: (error as Error).message, fr: (error as Error).message };
  return new InputError(
    `cannot open FIX port ${port} on ${address}: ${cause.en}`,
    `impossible d’ouvrir le port FIX ${port} sur ${address} : ${cause.fr}`,
  );
}

function linkTo(socket: Socket): Link {
  return {
    peer: `${socket.remoteAddress ?? '?'}:${socket.remotePort ?? '?'}`,
    get blocked() {
      return socket.writableLength > 0;
    },
    // Going on from a later turn lets the market and the other clients run during a long resend.
    write: (bytes, done) =>
      void socket.write(bytes, 'latin1', (error) => error ?? setImmediate(() => socket.destroyed || done(Date.now()))),
    end: () => void socket.end(),
    destroy: () => void socket.destroy(),
  };
}

/** The gateway's TCP port: the one place where it meets sockets and the real clock. */
export class FixPort {
  readonly address: string;
  private readonly gateway: Gateway;
  private readonly server: Server;
  private timer: NodeJS.Timeout | undefined;

  private constructor(gateway: Gateway, address: string) {
    this.gateway = gateway;
    this.address = address;
    this.server = createServer({ allowHalfOpen: true, noDelay: true, keepAlive: true }, (socket) =>
      this.accept(socket),
    );
  }

  static async open(gateway: Gateway, settings: FixSettings): Promise<FixPort> {
    checkFixSettings(settings);
    const port = new FixPort(gateway, settings.address);
    try {
      await once(port.server.listen(settings.port, settings.address), 'listening');
    } catch (error) {
      throw listenError(error, settings);
    }
    port.server.on('error', (error) =>
      gateway.traffic.add(Date.now(), settings.address, null, '', failureOf(error).text),
    );
    // Reading first keeps a busy host from taking its own delay for a client's silence.
    port.timer = setInterval(() => setImmediate(() => port.timer && gateway.tick(Date.now())), TICK_MS);
    return port;
  }

  get number(): number {
    return (this.server.address() as AddressInfo).port;
  }

  /** Logs every client out, and waits until they have gone. */
  async close(reason: Bilingual): Promise<void> {
    const closed = once(this.server.close(), 'close');
    this.gateway.dismissAll(reason, Date.now());
    await closed;
    // A socket's own close comes just after the server's.
    await new Promise((resolve) => setImmediate(resolve));
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private accept(socket: Socket): void {
    // Every error is followed by a close.
    socket.on('error', () => undefined).setEncoding('latin1');
    const connection = this.gateway.connect(linkTo(socket), Date.now());
    if (!connection) {
      socket.resume().once('finish', () => socket.destroy());
      return;
    }
    socket.on('data', (bytes: string) => {
      try {
        connection.receive(bytes, Date.now());
      } catch (error) {
        connection.cut(failureOf(error).text, Date.now());
      }
    });
    socket.on('end', () => {
      // A socket that is closed with bytes unread sends a reset, and an empty write then fails. From another
      // computer, that reset could still be on its way.
      if (socket.remoteAddress === socket.localAddress && socket.writable)
        socket.write('', (error) => error ?? connection.clientReadAll());
      connection.clientEnded(Date.now());
    });
    socket.on('close', () => this.gateway.disconnected(connection, Date.now()));
  }
}
