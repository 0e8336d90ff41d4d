import type { z } from 'zod';
import type { DayChoices } from '../../shared/protocol/day.ts';
import type { Request, Topic } from '../../shared/protocol/wire.ts';
import type { Days } from '../day/days.ts';
import type { Session } from '../day/session.ts';
import type { Preferences } from '../store/preferences.ts';

export interface HostOptions {
  /** Any free port by default. */
  readonly port?: number | undefined;
  /** The platform's user-data folder by default. */
  readonly data?: string | undefined;
  /** Random by default. A shell that restarts the host passes the old one, so that the page can reconnect. */
  readonly token?: string | undefined;
  /** The folder of the built renderer. */
  readonly renderer?: string | undefined;
  /** Starts this day, where the host would otherwise go on with the last. */
  readonly newDay?: DayChoices | undefined;
  readonly paused?: boolean | undefined;
  /** Ends a start that is still running the clock to its first time. */
  readonly signal?: AbortSignal | undefined;
  /** Takes what is worth saying while the host runs, such as why a FIX client was dropped. */
  readonly log?: ((line: string) => void) | undefined;
  readonly fix?: {
    readonly port?: number | undefined;
    readonly host?: string | undefined;
    readonly allow?: readonly string[] | undefined;
    readonly dropCopy?: string[] | undefined;
    readonly cancelOnDisconnect?: string[] | undefined;
  };
}

/** A request with nothing to say needs no `return`. */
type Answer<Result> = [Result] extends [null] ? unknown : Result;

/** What a file in `features/` is given. */
export interface FeatureHost {
  readonly options: HostOptions;
  readonly days: Days;
  readonly preferences: Preferences;
  /** An `InputError` reaches the user as it is. */
  answer<Params extends z.ZodType, Result>(
    request: Request<Params, Result>,
    handle: (params: z.output<Params>) => NoInfer<Answer<Result> | Promise<Answer<Result>>>,
  ): void;
  /** Conflated: worked out again when the session has changed or after `touch`, and sent if it differs. */
  latest<Params extends z.ZodType, Data>(
    topic: Topic<Params, Data>,
    read: (params: z.output<Params>) => NoInfer<Data>,
  ): void;
  /** `open` makes one subscriber's feed. It is asked each frame while that socket keeps up; undefined sends nothing. */
  stream<Params extends z.ZodType, Data>(
    topic: Topic<Params, Data>,
    open: (params: z.output<Params>) => (session: Session) => NoInfer<Data> | undefined,
  ): void;
  /** Says that something outside the session has changed. */
  touch(): void;
  /** Returns a path on the host that downloads a file once. `make` writes it when the download starts. */
  offer(fileName: string, make: (file: string) => void): string;
  /** Runs a save. If the disk refuses it, the screen shows a warning and the caller goes on. */
  saveOrWarn(save: () => void): void;
  /** Adds a line to what `serve` prints. */
  announce(line: string): void;
  /** Runs before the store closes. */
  onStop(stop: () => void | Promise<void>): void;
}

/** Each file in `features/` exports one as `feature`. */
export type Feature = (host: FeatureHost) => void | Promise<void>;
