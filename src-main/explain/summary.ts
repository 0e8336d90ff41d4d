import type { Voice } from '../../shared/wording/voice.ts';

/** "Traded 300 of 500, at an average of 10.02." */
export function tradedSentence(filled: number, quantity: number, average: string | null, v: Voice): string {
  if (filled === 0) return v.say('Nothing traded.', 'Rien n’a été négocié.');
  const [shares, total, price] = [v.count(filled), v.count(quantity), average && v.decimal(average)];
  return v.say(
    `Traded ${shares} of ${total}${price ? `, at an average of ${price}` : ''}.`,
    `Quantité négociée : ${shares} sur ${total}${price ? `, au prix moyen de ${price}` : ''}.`,
  );
}

export function leftSentence(left: number, v: Voice): string | false {
  return left > 0 && v.say(`${v.count(left)} left.`, `Reste : ${v.count(left)}.`);
}
