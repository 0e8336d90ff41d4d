import { keyOf } from '../../files/row.ts';

/** What a row's event or status says. `sent` and `accepted` are steps; `working` is a state; `pending` adds nothing. */
export type OrderEvent =
  'sent' | 'accepted' | 'working' | 'pending' | 'amended' | 'part' | 'fill' | 'cancelled' | 'rejected' | 'expired';

/** In order: the first that fits a value, as `keyOf` writes it, is its meaning. */
const EVENTS: readonly (readonly [RegExp, OrderEvent])[] = [
  [/^(pending(cancel|replace)|(cancel|replace)(pending|reject(ed)?)|cancell?ing|replacing|toolate)/, 'pending'],
  [/^(sending|sent|send|submit|pendingnew|pendingsubmit|envoye)$/, 'sent'],
  [/^(accept(ed|e)?|new|neworder|placed|entered|ack(nowledged)?|nouveau|saisi)$/, 'accepted'],
  [
    /^(open|working|active|live|pending|queued|submitted|presubmitted|received|triggered|wait\w*|ouvert|actif|enattente)$/,
    'working',
  ],
  [/^(replaced?|modif(y|ied|ie|ication)|amend(ed)?|changed?|cancelreplaced?|cfo)$/, 'amended'],
  [/^(\d*|part\w*)(cancell?(ed)?|cxl|urout|annul(e|ation))$/, 'cancelled'],
  [/^(partial|part(ial(ly)?)?(fill(ed)?|executed)|partiellementexecute)$/, 'part'],
  [/^(fill(ed)?|execut(e|ed|ion)|traded?|completed?|done|rempli)$/, 'fill'],
  [/^(reject|failed$|rejete|refuse)/, 'rejected'],
  [/^(expired?|doneforday)$/, 'expired'],
];

export function eventOf(text: string): OrderEvent | undefined {
  const key = keyOf(text);
  return EVENTS.find(([pattern]) => pattern.test(key))?.[1];
}
