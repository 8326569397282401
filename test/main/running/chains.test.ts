/** One event after another on the sample day, with its docks, walls, meeting and split order. */
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { solve } from '../../../solver/index.ts';
import { Road, TODAY, TOMORROW } from './road.ts';

const sample = JSON.parse(readFileSync(new URL('../../../resources/sample/problem.json', import.meta.url), 'utf8'));
let routes;
beforeAll(async () => ({ routes } = await solve(sample, { iterations: 1000, threads: 1, advice: false })));

const recordOf = (stops) =>
  stops
    .filter(({ recorded }) => recorded)
    .map(({ type, order, site, start, end, dock }) => [type, order, site, start, end, dock]);
const isVisit = ({ type, stranded }) => (type === 'delivery' || type === 'pickup') && !stranded;

test.for([0, 1, 2])('chain %i never alters the record, and survives undo and a restart', async (turn) => {
  const road = await Road.open({ ...sample, previous: { routes } });
  let now = (8.5 + turn / 2) * 3600;
  const isUnderWay = ({ stops }) =>
    [true, undefined].every((state) => stops.some((stop) => isVisit(stop) && stop.recorded === state));
  const pick = (step) => {
    const busy = road.plan.routes.filter(isUnderWay);
    return busy[(2 * turn + step) % busy.length];
  };
  const events = [
    ({ vehicle, stops }) => ({ type: 'late', vehicle, seconds: 2400, made: recordOf(stops).length, bold: false }),
    ({ vehicle, stops }) => {
      const stop = stops.findLastIndex((made) => made.recorded && made.type === 'delivery');
      const retry = turn % 2 ? { date: TOMORROW } : { from: now + 1800, to: now + 5 * 3600 };
      return { type: 'failed', vehicle, stop, reason: 'Closed', retry };
    },
    ({ vehicle }) => ({ type: 'breakdown', vehicle, where: 'on the way', transferSeconds: 900, bold: turn === 2 }),
    ({ stops }) => ({ type: 'cancelled', order: stops.findLast(isVisit).order }),
  ];
  const steps = [...events.map((event, step) => () => road.report(event(pick(step)))), () => road.optimise()];
  for (const step of steps) {
    await road.setNow((now += 900));
    const before = road.plan;
    await step();
    for (const { vehicle, stops } of before.routes) expect(recordOf(road.stops(vehicle))).toEqual(recordOf(stops));
    const ahead = road.plan.routes.flatMap(({ stops }) =>
      stops.filter(({ type, recorded }) => !recorded && type !== 'end'),
    );
    expect(Math.min(...ahead.map(({ start }) => start))).toBeGreaterThanOrEqual(now);

    const after = road.plan;
    road.restart();
    expect(await road.desk.board.isOutdated(TODAY)).toBe(false);
    if (step === steps.at(-1)) break;
    await road.desk.replay('undo');
    expect(road.plan).toEqual(before);
    await road.desk.replay('redo');
    expect(road.plan).toEqual(after);
  }
  await road.radio.close(TODAY, TOMORROW);
  road.expectChecked();
});
