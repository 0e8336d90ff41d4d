import { TOUR } from '../../src-main/training/demo/tour.ts';
import { Desk } from './desk.ts';
import { expect, test } from './fixtures.ts';

test('the demo starts with one click, shows each step, can be taken over, and ends with a summary', async ({
  terminal,
  page,
}) => {
  await terminal.open({ preferences: { language: 'fr' } });
  await page.getByRole('button', { name: 'Démo', exact: true }).click();
  const bar = page.locator('.demo-bar');
  const press = (name: string) => bar.getByRole('button', { name, exact: true }).click();
  await press('Pause');
  await expect(bar.getByRole('button', { name: 'Continuer' })).toBeVisible();
  await terminal.load();
  await bar.getByTitle('Aller à un chapitre').click();
  await page.getByRole('button', { name: `4. ${TOUR.steps[3].title.fr}` }).click();
  await expect(bar).toHaveAttribute('data-step', '3');
  await press('Précédent');
  await expect(bar).toHaveAttribute('data-step', '2');

  for (let step = Number(await bar.getAttribute('data-step')); step < TOUR.steps.length; step++) {
    const { title, panels } = TOUR.steps[step];
    await expect(bar.getByRole('heading')).toHaveText(title.fr);
    for (const id of panels) await expect(page.locator(`[data-spotlight] [data-panel=${id}]`)).toBeVisible();
    await expect
      .poll(() => bar.evaluate((element) => element.scrollHeight <= element.clientHeight), title.fr)
      .toBe(true);
    if (panels.includes('why')) {
      await expect(bar).toContainText(/Routeur 4\s000 à 18,\d+ sur IntraSpread/);
      expect(await terminal.seriousViolations('.demo-bar')).toEqual([]);
    }
    if (panels.includes('reports')) {
      await press('Prendre la main');
      await expect(page.locator('[data-spotlight]')).toHaveCount(0);
      await expect(page.locator('.header progress')).toBeHidden();
      await new Desk(page).type('at 16:05:10');
      await expect(page.locator('.header')).toContainText('16:05:10');
      await new Desk(page).type('buy 100 on omega');
      await expect(page.getByTestId('outcome')).toContainText('100 actions');
    }
    await press('Suivant');
  }

  const summary = page.getByRole('dialog');
  await expect(summary.getByRole('row', { name: /Vos propres ordres 100/ })).toBeVisible();
  await expect(summary.getByTestId('demo-improvement')).toHaveText(/^0,\d\d\s¢ par action/);
  await expect(summary.getByTestId('demo-saving')).toHaveText(/\d,\d\d\s¢ par action/);
  await summary.getByRole('button', { name: 'Terminer la démo' }).click();
  await expect(bar).toBeHidden();
  await expect(terminal.panel('quote')).toContainText('XYZ');
  await expect(new Desk(page).field('type')).toHaveValue('limit');
});
