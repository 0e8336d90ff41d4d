import { useContext, useEffect, useState } from 'react';
import { preview, type Preview } from '../../../shared/protocol/orders.ts';
import type { Failure } from '../../../shared/protocol/wire.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { selectAccount, selectSymbol, selectWatchedRow } from '../../services/day/selection.ts';
import { store, useAppSelector } from '../../app/store.ts';
import { PanelVisible } from '../../app/topics.ts';
import { redrawIn } from '../../components/redraw.ts';
import { selectBlotter } from '../../services/blotter/state.ts';

// Each preview copies the symbol's market in the host, so it waits for a pause in typing and follows the market slowly.
const TYPING_MS = 80;
const REFRESH_MS = 600;

export type Previewed = { readonly line: string } & ({ readonly preview: Preview } | { readonly failure: Failure });

/** The market's latest answer, which may be for the line before this one. */
export function usePreview(line: string | null): Previewed | null {
  const visible = useContext(PanelVisible);
  const account = useAppSelector((state) => selectAccount(state).name);
  const [latest, setLatest] = useState<Previewed | null>(null);

  useEffect(() => {
    if (line === null || !visible) return;
    let wanted = true;
    let seen: readonly unknown[] = [];
    const refresh = async (): Promise<void> => {
      const state = store.getState();
      const market = [selectWatchedRow(state), selectBlotter(state)];
      if (market.some((part, index) => part !== seen[index])) {
        seen = market;
        const answer = await ask(preview, { line, symbol: selectSymbol(state), account }).then(
          (result) => ({ line, preview: result }),
          (error: unknown) => ({ line, failure: failureIn(error) }),
        );
        if (wanted) setLatest(answer);
      }
      if (wanted) cancel = redrawIn(REFRESH_MS, () => void refresh());
    };
    let cancel = redrawIn(TYPING_MS, () => void refresh());
    return () => {
      wanted = false;
      cancel();
    };
  }, [line, account, visible]);

  return line === null ? null : latest;
}
