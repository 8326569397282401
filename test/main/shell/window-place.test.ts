import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { boundsOnScreen, readPlace, writePlace } from '../../../main/shell/window-place.ts';
import { scratchFile } from '../store/scratch.ts';

const box = (x, y, width, height) => ({ x, y, width, height });
const [DESK, LEFT, LAPTOP] = [box(0, 0, 1920, 1040), box(-1600, 0, 1600, 900), box(0, 0, 1366, 728)];

test.each([
  ['opens first in the middle', undefined, [DESK, LEFT], box(240, 70, 1440, 900)],
  ['fills a small display', undefined, [LAPTOP], LAPTOP],
  ['stays where it was', box(-1500, 20, 1200, 700), [DESK, LEFT], box(-1500, 20, 1200, 700)],
  ['comes back from a display that has gone', box(-1500, 20, 1200, 700), [DESK], box(360, 170, 1200, 700)],
  ['is pulled in from an edge', box(1800, -300, 1200, 700), [DESK], box(720, 0, 1200, 700)],
  ['goes to the display that has most of it', box(-800, 0, 1200, 700), [DESK, LEFT], box(-1200, 0, 1200, 700)],
  ['shrinks to a smaller display', box(100, 100, 1800, 900), [LAPTOP], LAPTOP],
  ['is never too small to use', box(10, 10, 5, 5), [DESK], box(10, 10, 1100, 620)],
  ['fits a display below its least size', undefined, [box(0, 0, 1024, 600)], box(0, 0, 1024, 600)],
])('the window %s', (_, last, workAreas, bounds) => {
  expect(boundsOnScreen(last, workAreas)).toEqual(bounds);
});

test('a place is read as it was written, and a missing or damaged one is none', () => {
  const file = scratchFile();
  expect(readPlace(file)).toBeUndefined();
  writePlace(file, { bounds: LEFT, isMaximised: true });
  expect(readPlace(file)).toEqual({ bounds: LEFT, isMaximised: true });
  for (const text of ['{"bounds":', '{"bounds":{"x":"left"}}', 'null']) {
    writeFileSync(file, text);
    expect(readPlace(file)).toBeUndefined();
  }
});
