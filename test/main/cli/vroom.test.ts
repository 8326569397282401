import { expect, test } from 'vitest';
import { at, block, sketchXml } from '../roads/sketch.ts';
import { expectDone, expectRefusal, folderWith } from './waybill.ts';

const place = (x: number): number[] => [at(x, 0).lon, at(x, 0).lat];
const DAY = 1_800_000_000;
const VROOM = {
  vehicles: [{ id: 1, start: place(0), end: place(0), time_window: [DAY, DAY + 3600] }],
  jobs: [
    { id: 1, location: place(1000) },
    { id: 2, location: place(1000), skills: [4] },
  ],
};
const files = () => folderWith({ 'v.json': VROOM, 'town.osm': sketchXml(block('maxspeed=36')) });

test('a VROOM file is solved and checked on a map, and a job that does not fit is no failure', () => {
  const folder = files();
  const result = folder.run('solve v.json --map town.osm --iterations 10 --quiet --out plan.json');
  expectDone(result);
  expect(result.stderr).toMatch(/^Left out 1 required order:\n {2}2: .*skill 4/);
  // A kilometre each way, at 10 m a second.
  const [{ cost, metres, stops }] = folder.json('plan.json').routes;
  expect([cost, metres, stops.at(-1).start]).toEqual([200, 2000, DAY + 200]);
  expectDone(folder.run('check v.json plan.json --map town.osm'));
  expect(folder.run('check v.json plan.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('estimated'),
  });
});

test.each([
  ['solve v.json --placements 1', '--placements is not for VROOM files'],
  ['plan --problem v.json --out today', 'a VROOM file has no date'],
])('waybill %s is refused', (command, message) => {
  expectRefusal(files().run(command), message);
});
