import type { LimitBreach } from '../accounts/limits.ts';
import type { Voice } from './voice.ts';

function dollars(amount: string, v: Voice): string {
  const [whole = '0', cents] = amount.split('.');
  const count = v.count(Number(whole));
  return v.say(`$${count}${cents ? `.${cents}` : ''}`, `${count}${cents ? `,${cents}` : ''} $`);
}

/** Which of an account's hard limits stopped a request, as a clause. */
export function breachClause(breach: LimitBreach, v: Voice): string {
  const { account } = breach;
  const limit = v.count(breach.limit);
  switch (breach.rule) {
    case 'limit.size':
      return v.say(
        `the order size limit of ${account} is ${v.shares(breach.limit)}, and this order is for ${v.count(breach.quantity)}`,
        `la limite de taille des ordres de ${account} est de ${v.shares(breach.limit)}, et cet ordre en compte ${v.count(breach.quantity)}`,
      );
    case 'limit.position': {
      const [shares, working] = [v.count(Math.abs(breach.position)), v.count(breach.working)];
      const counting =
        breach.working > 0
          ? v.say(`, counting ${working} in working orders`, `, dont ${working} en ordres actifs`)
          : '';
      return v.say(
        `the position limit of ${account} is ${limit} shares, and it could end up ${breach.position > 0 ? 'long' : 'short'} ${shares}${counting}`,
        `la limite de position de ${account} est de ${limit} actions, et sa position pourrait atteindre ${shares}${breach.position > 0 ? '' : ' à découvert'}${counting}`,
      );
    }
    case 'limit.loss': {
      const [most, loss] = [dollars(String(breach.limit), v), dollars(breach.loss, v)];
      return v.say(
        `the loss limit of ${account} is ${most}, and it has lost ${loss} today, so it may only reduce a position`,
        `la limite de perte de ${account} est de ${most}, et sa perte du jour est de ${loss} : il ne peut que réduire une position`,
      );
    }
  }
}
