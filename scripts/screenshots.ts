/** Makes the pictures in docs/images from the built application. It needs a display and ImageMagick. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AppWindow } from '../test/app/window.ts';
import { emptyDepot, sampleDepot } from './screenshots/scenes.ts';

for (const scenes of [emptyDepot, sampleDepot]) {
  const folder = await mkdtemp(join(tmpdir(), 'waybill-screenshots-'));
  const window = await AppWindow.open(folder, { width: 1366, height: 740 });
  try {
    await window.page.emulateMedia({ colorScheme: 'light' });
    await scenes(window, folder);
  } finally {
    await window.close();
    await rm(folder, { recursive: true });
  }
}
