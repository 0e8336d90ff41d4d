import { averagePrice } from '../../../shared/accounts/money.ts';
import type { RecordEntry } from '../../../shared/market/client-record.ts';
import { VENUES, type Venue } from '../../../shared/market/venues.ts';
import { sentences, type Voice } from '../../../shared/wording/voice.ts';
import { tradedSentence } from '../summary.ts';

export function venueIn({ venue }: RecordEntry): Venue | undefined {
  return VENUES.find((each) => each === venue);
}

/** "300 shares at 24.98 on TSX", with as much of it as the record has. */
function termsIn(entry: RecordEntry, v: Voice): string {
  const { quantity, price, average, venue } = entry;
  const known = venueIn(entry);
  const where = known ? v.venue(known) : venue;
  return sentences(
    quantity !== undefined && v.shares(quantity),
    price !== undefined && v.at(price),
    average !== undefined && v.say(`at an average of ${v.price(average)}`, `au prix moyen de ${v.price(average)}`),
    where && v.say(`on ${where}`, `sur ${where}`),
  );
}

function headOf(entry: RecordEntry, v: Voice): string {
  const terms = termsIn(entry, v);
  const to = terms && v.say(` to ${terms}`, ` : ${terms}`);
  switch (entry.what) {
    case 'sent':
      return v.say('The order was sent', 'Ordre envoyé');
    case 'accepted':
      return v.say('Accepted', 'Ordre accepté');
    case 'rejected':
      return v.say('Rejected', 'Ordre rejeté');
    case 'fill':
      return v.say(`Filled ${terms}`, `Exécution de ${terms}`);
    case 'amend':
      return v.say(`An amendment was asked for${terms && `: ${terms}`}`, `Modification demandée${to}`);
    case 'amended':
      return v.say(`Amended${to}`, `Ordre modifié${to}`);
    case 'cancel':
      return v.say('A cancel was asked for', 'Annulation demandée');
    case 'cancelled':
      return v.say('Cancelled', 'Ordre annulé');
    case 'refused':
      return v.say('The request was refused', 'Demande refusée');
    case 'expired':
      return v.say('Expired', 'Ordre expiré');
    case 'corrected':
      return v.say('A trade was cancelled or corrected', 'Une transaction a été annulée ou corrigée');
    case 'left-out':
      return v.say('The order is not simulated from here on', 'L’ordre n’est plus simulé à partir d’ici');
  }
}

export function recordSentence(entry: RecordEntry, v: Voice): string {
  const { ref, text, logged } = entry;
  return sentences(
    `${headOf(entry, v)}${ref ? ` (${ref})` : ''}${text ? v.say(`: "${text}"`, ` : « ${text} »`) : ''}.`,
    logged === 'unknown' && v.say('The record does not say when.', 'Le relevé ne dit pas quand.'),
  );
}

/** Whether the client sent it. Every other entry is an answer. */
export function isRequest({ what }: RecordEntry): boolean {
  return what === 'sent' || what === 'amend' || what === 'cancel';
}

export function sharesFilled(entries: readonly RecordEntry[]): number {
  return entries.reduce((sum, { what, quantity = 0 }) => sum + (what === 'fill' ? quantity : 0), 0);
}

export function isEnd({ what }: RecordEntry): boolean {
  return what === 'rejected' || what === 'cancelled' || what === 'expired';
}

/** How the order stands by the record alone. */
export function recordSummary(entries: readonly RecordEntry[], ordered: number, v: Voice): string {
  const fills = entries.filter(({ what }) => what === 'fill');
  const filled = sharesFilled(fills);
  const total = entries.findLast(({ what, quantity }) => what === 'amended' && quantity)?.quantity ?? ordered;
  const priced = fills.flatMap(({ quantity = 0, average, price = average }) => (price ? { quantity, price } : []));
  const average = priced.length === fills.length ? averagePrice(priced) : null;
  const end = entries.find(isEnd);
  const state = end
    ? recordSentence({ ...end, ref: undefined, logged: undefined }, v)
    : filled >= total
      ? v.say('Filled.', 'Ordre exécuté.')
      : v.say('No end is recorded.', 'Aucune fin n’est consignée.');
  return sentences(
    v.say('By the record:', 'Selon le relevé :'),
    state,
    tradedSentence(filled, total, average, v),
    entries.some(({ what }) => what === 'corrected') &&
      v.say('That is before its corrections.', 'Ces chiffres précèdent ses corrections.'),
  );
}
