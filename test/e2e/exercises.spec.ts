import { readFileSync } from 'node:fs';
import { SAMPLE } from '../exercises/sample.ts';
import { Desk } from './desk.ts';
import { expect, test } from './fixtures.ts';

test('a trainer’s exercise is worked, debriefed, rewound and exported', async ({ terminal, page }) => {
  test.slow();
  await terminal.open();
  const desk = new Desk(page);
  const panel = await terminal.show('exercises');
  const press = (name: string) => page.getByRole('button', { name, exact: true }).last().click();
  const card = (client: string) => panel.locator(`[data-client=${client}]`);

  await panel
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.exercise', mimeType: 'text/plain', buffer: Buffer.from(SAMPLE) });
  await panel.locator('[data-exercise=sample]').click();
  await press('Begin');
  await expect(card('OAK')).toContainText('OAK: buy 12,000');
  await expect(card('ELM')).toHaveCount(0);
  for (const count of [1, 2, 3]) {
    await desk.type(`A${count}: buy 4000`);
    await expect(card('OAK')).toContainText(`${4 * count},000 at`);
  }
  // The next client's account is selected as its order arrives.
  await desk.type('at 10:01');
  await expect(card('ELM')).toContainText('ELM: sell 300');
  await desk.type('sell 300');
  await expect(card('ELM')).toContainText('Done');
  await press('Skip to the end');
  await press('Skip to the end');

  await expect(page.getByTestId('exercise-verdict')).toContainText('The pass mark is 70');
  expect(await terminal.seriousViolations('[data-panel=exercises]')).toEqual([]);
  await panel.getByRole('button', { name: 'Rewind to 10:00–10:00:30' }).click();
  await expect(page.getByRole('timer')).toHaveText('10:00:00.000');
  await press('Go on from here');
  await expect(page.getByTestId('foresight')).toContainText('you went back in time');

  await press('All exercises');
  await press('Export attempts…');
  await page.getByLabel('Your name').fill('Zoé Roy');
  const [download] = await Promise.all([page.waitForEvent('download'), press('Save the file')]);
  expect(download.suggestedFilename()).toBe('Zoé-Roy.attempts');
  const attempts = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\n');
  expect(attempts.map((line) => JSON.parse(line).foresight)).toEqual([null, 'went-back']);
});
