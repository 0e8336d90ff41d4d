import { expect, onTestFinished, test } from 'vitest';
import { createDatabase, IN_MEMORY } from '../../src-main/store/database.ts';
import { PackedList } from '../../src-main/store/packed-list.ts';
import { Statements } from '../../src-main/store/statements.ts';

const valueOf = (number) => ({ number, text: `two\nlines \u0000 \ud800 é` });

function listOf(length) {
  const db = createDatabase(IN_MEMORY);
  onTestFinished(() => void db.close());
  const reopen = () => new PackedList(new Statements(db, 'day.db'), 'answer_list');
  const list = reopen();
  for (let number = 1; number <= length; number++) expect(list.push(valueOf(number))).toBe(number);
  return { db, list, reopen };
}

const valuesIn = (list) => Array.from({ length: list.length }, (_, index) => list.at(index + 1));

test('whole batches become one row each, and every value comes back', () => {
  const { db, reopen } = listOf(1_026);
  expect(db.prepare('SELECT number FROM answer_list').pluck().all()).toEqual([1, 513, 1_025, 1_026]);
  expect(valuesIn(reopen())).toEqual(Array.from({ length: 1_026 }, (_, index) => valueOf(index + 1)));
  for (const number of [0, 1_027, 5_000])
    expect(() => reopen().at(number)).toThrow(`day.db is damaged (answer_list has no number ${number})`);
});

test.each([0, 1, 511, 512, 513, 1_024, 1_026])('cut to %i values, it goes on from there', (length) => {
  const { list, reopen } = listOf(1_026);
  const kept = valuesIn(list).slice(0, length);
  list.truncate(length);
  const added = Array.from({ length: 514 }, (_, index) => index);
  for (const value of added) list.push(value);
  expect([valuesIn(list), valuesIn(reopen())]).toEqual(Array(2).fill([...kept, ...added]));
});

test('what a failed transaction wrote and read is forgotten', () => {
  const { db, list } = listOf(511);
  db.exec('BEGIN');
  expect(list.at(list.push('lost'))).toBe('lost');
  db.exec('ROLLBACK');
  expect(list.length).toBe(511);
  expect(list.at(list.push('kept'))).toBe('kept');
});
