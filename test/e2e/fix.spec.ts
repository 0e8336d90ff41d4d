import { readFileSync } from 'node:fs';
import { SocketClient } from '../fix/gateway/socket-client.ts';
import { expect, test } from './fixtures.ts';

test('the panel opens the port, and shows a client’s session, its messages and its order', async ({ terminal }) => {
  await terminal.open({ preferences: { 'layout.preset': 'support' }, lines: ['sell 100 @ 10.02 on tsx broker=7'] });
  const panel = await terminal.show('fix');
  await expect(panel.getByText('The FIX gateway is off')).toBeVisible();

  await panel.getByRole('button', { name: 'Settings' }).click();
  await panel.getByLabel('Port', { exact: true }).fill('0');
  await panel.getByLabel('Address').fill('127.0.0.2');
  await panel.getByRole('button', { name: 'Open the port' }).click();
  await expect(panel.getByText('Another address needs this list')).toBeVisible();
  await panel.getByLabel('Address').fill('127.0.0.1');
  await panel.getByRole('button', { name: 'Open the port' }).click();
  await expect(panel.getByText('Listening')).toBeVisible();

  const client = new SocketClient(Number(/:(\d+)/.exec(await panel.locator('.fix-endpoint').innerText())?.[1]));
  await client.logOn();
  client.send('D', '11=a1|55=XYZ|54=1|38=300|40=2|44=10.02|76=33|58=<b>now</b>');
  client.socket.write(client.text('0').replace('35=0', '35=1'));
  await expect(panel.getByRole('region', { name: 'Sessions' }).getByRole('row').last()).toHaveText(
    /FIRM\s*Logged on\s*3\s*4/,
  );
  await expect(panel.getByText('Ignored: CheckSum (10) is wrong')).toBeVisible();

  await panel.getByText('NewOrderSingle').click();
  const fields = panel.getByRole('region', { name: 'Fields of the message' });
  await expect(fields.getByRole('row', { name: '54 Side 1 Buy' })).toBeAttached();
  await expect(fields.getByRole('row', { name: '58 Text <b>now</b>' })).toBeAttached();
  await panel.getByRole('searchbox').fill('30=XTSE');
  await expect(panel.locator('.ag-row')).toHaveText([/a1 PartiallyFilled Buy 100 XYZ @ 10.02 XTSE/]);
  expect(await terminal.seriousViolations('[data-panel="fix"]')).toEqual([]);

  await panel.getByRole('radio', { name: 'Certification' }).click();
  await expect(panel.getByRole('status')).toHaveText('3 of 27 shown');
  await panel.getByRole('button', { name: 'Make a gap' }).click();
  await client.until((message) => message[34] === '7');
  client.send('2', '7=4|16=0', 3);
  await expect(panel.getByRole('row', { name: 'Gap recovered' })).toContainText('Shown');
  await panel.getByRole('button', { name: 'Resume XYZ' }).click();
  await expect(panel.getByRole('alert')).toBeVisible();
  expect(await terminal.seriousViolations('[data-panel="fix"]')).toEqual([]);
  const [download] = await Promise.all([terminal.page.waitForEvent('download'), panel.locator('.export').click()]);
  const report = readFileSync(await download.path(), 'utf8');
  expect(report).toMatch(/^FIRM,An order’s life,Partial fill,.*,Shown,.*,35=8\|34=3\|11=a1\|150=1\r$/m);
  expect(report).toMatch(/^FIRM,An order’s life,Replace,.*,Not yet,,\r$/m);
  await panel.getByRole('radio', { name: 'Messages' }).click();

  await panel.getByRole('button', { name: 'Close the port' }).click();
  await client.until((message) => message[35] === '5');
  client.send('5', '', 4);
  await expect(panel.getByText('Away')).toBeVisible();
  await expect((await terminal.show('orders')).getByText('FIRM.a1')).toBeVisible();
});
