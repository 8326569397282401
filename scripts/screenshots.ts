/** Makes docs/images/board.png from the built application. It needs a display: see docs/architecture.md. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AppWindow, ROOT } from '../test/app/window.ts';

const folder = await mkdtemp(join(tmpdir(), 'waybill-screenshot-'));
const window = await AppWindow.open(folder, { width: 1440, height: 810 });
try {
  await window.page.emulateMedia({ colorScheme: 'light' });
  await window.button(/^Try the sample depot/).click();
  await window.page.getByLabel('Time to optimise for').selectOption('30 s');
  await window.button('Optimise').click();
  await window.button('Stop').waitFor();
  await window.button('Optimise').waitFor();
  await window.button('Keep').click();
  await window.region('Timeline').getByRole('button', { name: 'Stores' }).first().click();
  await window.button('Vehicle lock').click();
  await window.panel.getByRole('list', { name: 'Locks' }).waitFor();
  await window.menu('show-places');
  await window.panel.getByRole('list', { name: 'Best places' }).waitFor();
  await window.page.mouse.move(0, 0);
  await window.page.screenshot({ path: join(ROOT, 'docs', 'images', 'board.png') });
} finally {
  await window.close();
  await rm(folder, { recursive: true });
}
