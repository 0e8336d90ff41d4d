import {
  clearFixChecklist,
  configureFix,
  DEFAULT_FIX_PORT,
  fixChecklist,
  fixSettings,
  fixStatus,
  fixTraffic,
  GATEWAY_COMP_ID,
  haltForFix,
  LOOPBACK,
  provokeFix,
  type FixSettings,
} from '../../../shared/protocol/fix.ts';
import { failureOf } from '../../../shared/protocol/wire.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { reasonSentence } from '../../../shared/wording/sentence.ts';
import { Gateway } from '../../fix/gateway/gateway.ts';
import { noticesTo } from '../../fix/gateway/notices.ts';
import { checkFixSettings, FixPort } from '../../fix/gateway/port.ts';
import type { Feature, HostOptions } from '../feature.ts';

const PREFERENCE = 'host.fix';
const CLOSED: FixSettings = { open: false, port: DEFAULT_FIX_PORT, address: LOOPBACK, allow: [] };
const CLOSING: Bilingual = { en: 'the FIX port is closing', fr: 'le port FIX se ferme' };

/** The flags hold for one run, and owe nothing to the saved settings. */
function settingsFrom(flags: NonNullable<HostOptions['fix']>): FixSettings | null {
  const { port, host, allow, dropCopy, cancelOnDisconnect } = flags;
  if (port !== undefined)
    return { open: true, port, address: host ?? LOOPBACK, allow: [...(allow ?? [])], dropCopy, cancelOnDisconnect };
  if (dropCopy ?? cancelOnDisconnect) {
    throw new InputError(
      '--fix-drop-copy and --fix-cancel-on-disconnect need --fix-port',
      '--fix-drop-copy et --fix-cancel-on-disconnect exigent --fix-port',
    );
  }
  if (host === undefined && allow === undefined) return null;
  throw new InputError('--fix-host and --fix-allow need --fix-port', '--fix-host et --fix-allow exigent --fix-port');
}

export const feature: Feature = async (host) => {
  const { log } = host.options;
  const gateway = new Gateway({
    noted: log && noticesTo(log),
    trading: () => host.days.trading,
    now: Date.now,
    changed: () => host.touch(),
  });
  host.days.join(gateway);
  host.days.onChange(() => gateway.review());
  const flagged = settingsFrom(host.options.fix ?? {});
  let settings = flagged ?? fixSettings.safeParse(host.preferences.get(PREFERENCE)).data ?? CLOSED;
  let port: FixPort | null = null;
  let fault: Bilingual | null = null;

  const apply = async (wanted: FixSettings): Promise<void> => {
    if (wanted.open) checkFixSettings(wanted);
    const stays = port?.address === wanted.address && [port.number, settings.port].includes(wanted.port);
    if (port && !(wanted.open && stays)) {
      const closing = port;
      port = null;
      await closing.close(CLOSING);
    }
    host.touch();
    gateway.configure(wanted, Date.now());
    if (wanted.open) port ??= await FixPort.open(gateway, wanted);
    [settings, fault] = [wanted, null];
    if (port && starting) host.announce(`FIX 4.2 on ${port.address} port ${port.number}, CompID ${GATEWAY_COMP_ID}`);
  };

  // Changes take turns, since closing waits for the clients to log out.
  let turn = Promise.resolve();
  const inTurn = (change: () => Promise<void>): Promise<void> => (turn = turn.then(change, change));

  let starting = true;
  try {
    await apply(settings);
  } catch (error) {
    // A saved setting that no longer works must not keep the terminal from starting.
    if (flagged) throw error;
    fault = failureOf(error).text;
    host.announce(fault.en);
  }
  starting = false;

  host.onStop(() => inTurn(() => apply(CLOSED)));
  host.answer(configureFix, (wanted) =>
    inTurn(async () => {
      const before = port && { ...settings, port: port.number };
      try {
        await apply(wanted);
      } catch (error) {
        // A new port that cannot be opened must not cost the one that worked.
        if (before && !port) await apply(before);
        throw error;
      }
      host.preferences.set(PREFERENCE, wanted);
      host.touch();
    }),
  );
  host.latest(fixStatus, () => ({ settings, port: port?.number ?? null, fault, sessions: gateway.sessions.rows() }));
  host.latest(fixChecklist, ({ compId }) => gateway.checklist.of(compId));
  host.answer(clearFixChecklist, ({ compId }) => gateway.checklist.clear(compId));
  host.answer(provokeFix, ({ compId, what }) => gateway.provoke(compId, what, Date.now()));
  host.answer(haltForFix, ({ symbol, halted }) => {
    const events = host.days.trading.submit({ type: halted ? 'halt' : 'resume', symbol, venue: 'all' });
    const { reason } = events.find((event) => event.type === 'refused') ?? {};
    if (reason) throw new InputError(reasonSentence(reason, 'en'), reasonSentence(reason, 'fr'));
  });
  host.stream(fixTraffic, () => {
    let last: number | null = null;
    return () => {
      const reset = last === null;
      const entries = gateway.traffic.after(last ?? 0);
      last = entries.at(-1)?.id ?? last ?? 0;
      return reset || entries.length > 0 ? { reset, entries } : undefined;
    };
  });
};
