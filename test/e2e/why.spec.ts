import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/runtime.js';
import { rewindStep } from '../../shared/protocol/clock.ts';
import { expect, holdSocket, test } from './fixtures.ts';

const SUPPORT = { 'layout.preset': 'support' };

/** 15:00 UTC is 10:00 in Toronto in January. */
const FIX_LOG = [
  '35=D|49=CLIENT|56=BROKER|34=2|52=20260115-15:00:01.000|11=A1|55=ABC|54=1|38=50|40=2|44=10.03|100=XATS',
  '35=8|49=BROKER|56=CLIENT|34=2|52=20260115-15:00:01.002|11=A1|37=1|17=1|150=0|39=0|55=ABC|54=1|38=50|14=0|151=50',
  '35=F|49=CLIENT|56=BROKER|34=3|52=20260115-15:05:00.000|11=A2|41=A1|55=ABC|54=1|38=50',
  '35=8|49=BROKER|56=CLIENT|34=3|52=20260115-15:05:00.002|11=A2|41=A1|37=1|17=2|150=4|39=4|55=ABC|54=1|38=50|14=0|151=0',
]
  .map((fields) => `8=FIX.4.2|${fields}|`)
  .join('\n');

const QUOTES = `time,symbol,venue,bid,bid size,ask,ask size
10:00:00,ABC,tsx,10.00,500,10.05,500
10:02:00,ABC,tsx,10.00,500,10.03,500
`;

const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('the desk imports a FIX log, rewinds to the order, reads why, and exports the case', async ({
  terminal,
  page,
}, info) => {
  const { release, seen } = await holdSocket(page, rewindStep.name);
  await terminal.open({ preferences: SUPPORT });
  const [scenario, why] = [terminal.panel('scenario'), terminal.panel('why')];
  await scenario
    .locator('input[type=file]')
    .first()
    .setInputFiles([file('client.log', FIX_LOG), file('quotes.csv', QUOTES)]);
  await expect(scenario).toContainText('A1: buy 50 ABC @ 10.03 on alpha');
  await scenario.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(why).toContainText('Cancelled 50 shares:');

  await why.getByRole('button', { name: 'Rewind to this order' }).click();
  await expect(page.getByText('REWOUND').first()).toBeVisible();
  await expect(why).toContainText('The dealer trades only at the best offer, and it is 10.05 now.');
  await expect(why).not.toContainText('Cancelled');

  // The second row of quotes is three commands away. Each click counts, though the host is slow to answer the first.
  for (let step = 0; step < 3; step++) await page.getByRole('button', { name: 'Next event' }).click();
  await expect.poll(() => seen.requests).toContain(rewindStep.name);
  release();
  await expect(why.getByRole('list', { name: 'Waiting for' })).toContainText(
    'TSX offers 10.03, which meets your limit',
  );

  const download = page.waitForEvent('download');
  await why.getByRole('button', { name: 'Export the case' }).click();
  const saved = info.outputPath((await download).suggestedFilename());
  await (await download).saveAs(saved);
  expect(readFileSync(saved, 'utf8')).toContain('expect order A1 open filled=0 left=50 price=10.03');
  expect(execFileSync(process.execPath, [join(ROOT, 'bin/boardlot.js'), 'run', saved], { encoding: 'utf8' })).toMatch(
    /^ok /,
  );
});

test('the story follows a working order, in French, and keeps others’ orders for X-ray', async ({
  terminal,
  host,
  page,
}) => {
  const lines = [
    'buy 100 @ 10.00 on tsx broker=7',
    'm: buy 50 @ 10.03 on alpha',
    's: sell 500 @ 10.03 on tsx broker=9',
  ];
  await terminal.open({ preferences: { ...SUPPORT, language: 'fr' }, lines });
  const why = terminal.panel('why');
  const follow = async (id) => {
    await why.getByRole('textbox').fill(id);
    await page.keyboard.press('Enter');
  };
  await follow('m');
  await expect(why).toContainText('TSX offre à 10,03, ce qui respecte votre limite');
  await why.locator('.rule-chip').first().click();
  await expect(page.getByRole('dialog').getByText('Un cours sur un autre marché ne déclenche rien')).toBeInViewport();
  await page.keyboard.press('Escape');

  await host.enter('XYZ', 'buy 100 @ 10.03 on tsx broker=7');
  await expect(why).toContainText('Achat de 50 actions à 10,03 sur Alpha avec le teneur de lots irréguliers');

  await follow('s');
  await expect(why).toContainText('Vous n’avez pas d’ordre s');
  await page.getByRole('button', { name: 'Rayons X' }).click();
  await expect(why).toContainText('Vente de 100 actions à 10,03 sur TSX');
});
