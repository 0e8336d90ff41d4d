import { formatCommand } from '../../../shared/language/format.ts';
import type { OperatorCommand } from '../../../shared/market/commands.ts';
import { enter } from '../../../shared/protocol/orders.ts';
import { sentenceFor } from '../../../shared/wording/sentence.ts';
import { currentLanguage } from '../../locales/strings.ts';
import { ask } from '../../app/connection.ts';
import { attempt, notify } from '../../app/notices.ts';

/** Sends an operator's command, and says why if the market refuses it. */
export function sendOperatorCommand(command: Extract<OperatorCommand, { symbol: string }>): void {
  attempt(
    ask(enter, { line: formatCommand(command), symbol: command.symbol, key: crypto.randomUUID() }).then((entered) => {
      const refusal = entered.type === 'command' && entered.events.find(({ type }) => type === 'refused');
      if (refusal) notify(sentenceFor(refusal, null, currentLanguage()), 'error');
    }),
  );
}
