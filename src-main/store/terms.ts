import type { Statements } from './statements.ts';

/**
 * The number of a row of `terms`, which is added if it is new. Thousands of orders and fills have the same symbol,
 * side, venue and account, so those are stored once, as plain JSON that the views can read.
 */
export function termsNumber(sql: Statements, terms: object): number {
  const json = JSON.stringify(terms);
  const known = (): number => sql.number('SELECT number AS n FROM member_terms WHERE terms = ?', json);
  return known() || sql.run('INSERT INTO member_terms (terms) VALUES (?)', json);
}
