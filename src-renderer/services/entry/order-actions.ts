import { revealPanel } from '../../app/dock/dock.ts';
import { store } from '../../app/store.ts';
import type { MenuAction } from '../../components/ContextMenu.tsx';
import { selectTradingBlock } from '../day/day.ts';
import { chooseOrder } from '../day/selection.ts';
import { cancelOrder } from './send.ts';
import type { EntryText } from './strings.ts';

/** An action of a right-click menu that sends something, and so is greyed out while nothing can be sent. */
export function tradingAction(label: string, send: () => Promise<unknown>, tone?: MenuAction['tone']): MenuAction {
  return { label, tone, disabled: selectTradingBlock(store.getState()) !== null, run: () => void send() };
}

export function cancelAction(id: string, t: EntryText, detail?: string): MenuAction {
  return tradingAction([t('menu.cancel', { id }), detail].filter(Boolean).join(' · '), () => cancelOrder(id));
}

export function whyAction(id: string, t: EntryText): MenuAction {
  return {
    label: t('menu.why', { id }),
    run() {
      chooseOrder(id);
      revealPanel('why');
    },
  };
}
