/** What each picture shows, in the order in which one window can get there. */
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DepotPages } from '../../test/app/depot-pages.ts';
import { ImportDialog } from '../../test/app/importing-page.ts';
import { Pointer } from '../../test/app/pointer.ts';
import type { AppWindow } from '../../test/app/window.ts';
import { photograph } from './photograph.ts';

export async function emptyDepot(window: AppWindow): Promise<void> {
  await window.button(/^Start with an empty depot/).click();
  await window.page.mouse.move(0, 0);
  await photograph('first-steps', window.page.getByRole('list', { name: 'First steps' }));
}

export async function sampleDepot(window: AppWindow, folder: string): Promise<void> {
  await window.button(/^Try the sample depot/).click();
  await window.totals.waitFor();
  await forms(window);
  await importing(window, folder);
  await planning(window);
  await unplanned(window);
  await paperAndBreakdown(window);
}

async function photographDialog(name: string, { page }: AppWindow): Promise<void> {
  await page.mouse.move(0, 0);
  await photograph(name, page.getByRole('dialog'));
  await page.getByRole('button', { name: 'Cancel' }).click();
}

async function optimise(window: AppWindow, time: string): Promise<void> {
  await window.page.getByLabel('Time to optimise for').selectOption(time);
  await window.button('Optimise').click();
  await window.button('Stop').waitFor();
  await window.button('Keep').waitFor();
}

async function forms(window: AppWindow): Promise<void> {
  const pages = new DepotPages(window);
  await pages.go('Fleet');
  await window.button('Edit Truck 1').click();
  await photographDialog('vehicle', window);
  await pages.go('Sites');
  await pages.search('Stores');
  await window
    .button(/^Edit .*Stores/)
    .first()
    .click();
  await photographDialog('site', window);
  await pages.go('Board');
}

async function importing(window: AppWindow, folder: string): Promise<void> {
  const shops = (await window.day()).sites.filter(({ name }) => name?.includes('Stores'));
  const rows = shops.map(
    ({ name, address }, at) => `${4201 + at},${name},"${address}",${120 + 35 * at},0${7 + (at % 3)}:00,12:00,`,
  );
  const file = join(folder, 'orders.csv');
  await writeFile(
    file,
    ['Order no,Customer,Address,Weight (kg),From,Deliver by,Notes', `${rows.join('\n')}Side door`].join('\n'),
  );
  await window.resize({ width: 1100, height: 560 });
  await ImportDialog.open(window, 'orders', file);
  await photographDialog('import', window);
  await window.resize({ width: 1366, height: 740 });
}

async function planning(window: AppWindow): Promise<void> {
  const pointer = new Pointer(window);
  await optimise(window, '3 s');
  await window.button('Keep').click();
  await optimise(window, '30 s');
  await window.page.mouse.move(0, 0);
  await photograph('new-plan', window.page);
  await window.button('Keep').click();

  await pointer.hold(pointer.bar(/^5\. /, 'Truck 1'), pointer.name('Truck 4'));
  await pointer.verdict();
  await photograph('drag', window.page);
  await window.page.keyboard.press('Escape');
  await pointer.letGo();

  await window.resize({ width: 1440, height: 810 });
  await pointer.bar('Stores').first().click();
  await window.button('Vehicle lock').click();
  await window.panel.getByRole('list', { name: 'Locks' }).waitFor();
  await window.menu('show-places');
  await window.panel.getByRole('list', { name: 'Best places' }).waitFor();
  await window.page.mouse.move(0, 0);
  await photograph('board', window.page);
  await window.resize({ width: 1366, height: 740 });
}

async function unplanned(window: AppWindow): Promise<void> {
  const { name = '' } = (await window.day()).sites.find((site) => site.name?.includes('Stores')) ?? {};
  await window.menu('new-order');
  await new DepotPages(window).save({ 'Order number': '4108', Customer: name, Window: '5:30-6:00', Kg: '40' });
  await window.region('Unplanned').getByRole('option').click();
  await window.panel.getByRole('list', { name: 'What would help' }).waitFor();
  await window.page.mouse.move(0, 0);
  await photograph('unplanned', window.page);
  await window.menu('undo');
  await window.totals.getByText(/ of 107 planned/).waitFor();
}

async function paperAndBreakdown(window: AppWindow): Promise<void> {
  await window.button('Print').click();
  await window.region('Preview').locator('canvas[data-drawn]').first().waitFor();
  await photographDialog('print', window);

  await window.region('Routes').getByRole('option', { name: 'Truck 2' }).click();
  await window.menu('event-breakdown');
  await window.page.getByLabel('It is now').fill('11:00');
  await window.page.keyboard.press('Enter');
  await window.region('What would change').getByText('would change').waitFor();
  await photographDialog('breakdown', window);
}
