import { SocketClient } from '../fix/gateway/socket-client.ts';
import { expect, test } from './fixtures.ts';

test('the panel opens the port, and shows a client’s session, its messages and its order', async ({ terminal }) => {
  await terminal.open({ preferences: { 'layout.preset': 'support' }, lines: ['sell 100 @ 10.02 on tsx broker=7'] });
  const panel = await terminal.show('fix');
  await expect(panel.getByText('The FIX 4.2 gateway is off')).toBeVisible();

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

  await panel.getByRole('button', { name: 'Close the port' }).click();
  await client.until((message) => message[35] === '5');
  client.send('5', '', 3);
  await expect(panel.getByText('Away')).toBeVisible();
  await expect((await terminal.show('orders')).getByText('FIRM.a1')).toBeVisible();
});
