import { describe, expect, test } from 'vitest';
import { check, isVroom, readVroom, solve, vroomPlaces } from '../../../solver/index.ts';
import { refusal } from '../format/refusal.ts';

/** Four locations along a road, 100 s and 1 km apart. */
const along = (step) => [0, 1, 2, 3].map((from) => [0, 1, 2, 3].map((to) => step * Math.abs(from - to)));
const ROAD = { car: { durations: along(100), distances: along(1000) } };
const job = (id, fields = {}) => ({ id, location_index: id, ...fields });
const file = (vehicle = {}, jobs = [job(1), job(3)], rest = {}) => ({
  vehicles: [{ id: 7, start_index: 0, end_index: 0, ...vehicle }],
  jobs,
  matrices: ROAD,
  ...rest,
});

async function planOf(input, iterations = 100) {
  const plan = await solve(input, { iterations });
  expect(check(input, plan).faults).toEqual([]);
  return plan;
}
const made = (plan) => plan.routes.flatMap(({ stops }) => stops.flatMap(({ order }) => order ?? []));
const left = (plan) => plan.unassigned.map(({ order }) => order);

test('a file is told by its jobs or shipments', () => {
  const documents = [{ jobs: [] }, { shipments: [] }, { sites: [], jobs: [] }, { vehicles: [] }, null];
  expect(documents.map(isVroom)).toEqual([true, true, false, false, false]);
});

test('driving time costs 1 a second, and service and waiting nothing', async () => {
  const jobs = [job(1, { service: 500, time_windows: [[0, 100]] }), job(3, { time_windows: [[5000, 6000]] })];
  expect(await planOf(file({}, jobs))).toMatchObject({
    cost: 600,
    routes: [{ vehicle: '7', cost: 600, metres: 6000, seconds: 5300 }],
  });
});

test.each([
  // 600 s and 6 km.
  [{ costs: { fixed: 50, per_hour: 7200, per_km: 10 } }, 50 + 1200 + 60],
  [{ speed_factor: 2 }, 300],
  [{ start_index: undefined }, 300],
  [{ end_index: undefined }, 300],
  [{ max_distance: 6000 }, 600],
])('a vehicle with %j costs %d', async (vehicle, cost) => {
  expect(await planOf(file(vehicle))).toMatchObject({ cost, unassigned: [] });
});

test('the older matrix and amount are read', async () => {
  const jobs = [job(1, { amount: [2] }), job(3, { amount: [2] })];
  const plan = await planOf(file({ capacity: [3] }, jobs, { matrices: undefined, matrix: along(10) }));
  expect([plan.cost, left(plan)]).toEqual([20, ['3']]);
});

test.each([{ max_travel_time: 599 }, { max_distance: 5999 }, { max_tasks: 1 }, { time_window: [0, 599] }])(
  'a job past %j is left unassigned',
  async (vehicle) => {
    expect(left(await planOf(file(vehicle)))).toEqual(['3']);
  },
);

test('priority comes before cost', async () => {
  expect(made(await planOf(file({ max_tasks: 1 }, [job(1), job(3, { priority: 1 })])))).toEqual(['3']);
});

test('a job that delivers and collects is one task', async () => {
  const plan = await planOf(
    file({ capacity: [2], max_tasks: 1 }, [job(1, { delivery: [2], pickup: [2], service: 9 })]),
  );
  expect(made(plan)).toEqual(['1', '1 pickup']);
});

test('set-up is paid once at a location', async () => {
  const plan = await planOf(file({}, [job(1, { setup: 30 }), job(2, { location_index: 1, setup: 30 })]));
  expect(plan.routes[0].seconds).toBe(100 + 30 + 100);
});

test('a time per type is obeyed if it is the same for every vehicle', async () => {
  const plan = await planOf(file({ type: 'van' }, [job(1, { service: 5, service_per_type: { van: 40, bike: 9 } })]));
  expect(plan.routes[0].seconds).toBe(240);
});

test('timestamps come back as timestamps, with ids, descriptions and a break that falls after the work', async () => {
  const day = 4_000_000_000;
  const breaks = [{ id: 5, description: 'Lunch', service: 600, time_windows: [[day + 3000, day + 4000]] }];
  const input = file({ time_window: [day, day + 9000], breaks }, [job(1, { description: 'Kiosk' })]);
  expect((await planOf(input)).routes[0].stops).toMatchObject([
    { type: 'start', start: day },
    { type: 'load' },
    { type: 'delivery', id: 1, description: 'Kiosk', start: day + 100, metres: 1000 },
    { type: 'break', id: 5, description: 'Lunch', start: day + 3000, end: day + 3600 },
    { type: 'end', start: day + 3600 },
  ]);
});

test('search starts from the steps', async () => {
  const steps = [{ type: 'start' }, ...[2, 1, 3].map((id) => ({ type: 'job', id })), { type: 'end' }];
  const input = file({ steps }, [job(1), job(2), job(3)]);
  expect(made(await planOf(input, 0))).toEqual(['2', '1', '3']);
  expect((await planOf(input)).cost).toBe(600);
});

test("progress gives plans in the file's terms", async () => {
  const metres = [];
  await solve(file(), { iterations: 1, onProgress: ({ plan }) => metres.push(plan().routes[0].metres) });
  expect(metres[0]).toBe(6000);
});

describe('with coordinates alone', () => {
  const input = { vehicles: [{ id: 1, start: [9, 47] }], jobs: [{ id: 1, location: [9, 47.1] }] };

  test('travel is estimated, with a warning', async () => {
    // A tenth of a degree is 11,119.5 m, and 1.3 times that takes 1,301 s at 40 km/h.
    expect(await planOf(input)).toMatchObject({ cost: 1301, routes: [{ metres: 14_455 }] });
    expect(readVroom(input).warnings).toEqual([expect.stringContaining('estimated')]);
  });

  test('road travel may be given for its places', async () => {
    expect(vroomPlaces(input)).toMatchObject({ sites: [{ lat: 47 }, { lat: 47.1 }], vehicles: [{ profile: 'car' }] });
    const both = (value) => [0, 1].map((from) => [0, 1].map((to) => (from === to ? 0 : value)));
    const { problem, publish, warnings } = readVroom(input, { car: { seconds: both(700), metres: both(12_000) } });
    expect(publish(await solve(problem, { iterations: 1 }))).toMatchObject({ cost: 700, routes: [{ metres: 12_000 }] });
    expect(warnings).toEqual([]);
  });
});

test('check finds a wrong total, a missed break and too long a drive', async () => {
  const plan = await planOf(file());
  const codes = (input, judged = plan) => check(input, judged).faults.map(({ code }) => code);
  expect(codes(file(), { ...plan, routes: [{ ...plan.routes[0], metres: 600 }] })).toEqual(['report']);
  expect(codes(file({ breaks: [{ id: 1, service: 60 }] }))).toEqual(['break']);
  expect(codes(file({ max_travel_time: 599 }))).toEqual(['duration']);
});

const pause = (fields) => file({ time_window: [0, 900], breaks: [{ id: 1, service: 60, ...fields }] });
const priced = (vehicle) => file(vehicle, undefined, { matrices: { car: { ...ROAD.car, costs: along(1) } } });
const twoTypes = { vehicles: ['van', 'bike'].map((type, id) => ({ id, type, start_index: 0 })) };
const withDurations = (durations) => file({}, [job(0)], { matrices: { car: { durations } } });

test.each([
  ['options: Unknown key', file({}, [], { options: { g: true } })],
  ['jobs[0].colour: Unknown key', file({}, [job(1, { colour: 'red' })])],
  ['jobs[1].id: An earlier one', file({}, [job(1), job(1)])],
  ['jobs[0].location_index: There is no row 4', file({}, [job(4)])],
  ['jobs[0].location_index: This is missing', file({}, [{ id: 1, location: [9, 47] }])],
  ['jobs[0].delivery: This has 2 numbers', file({ capacity: [1] }, [job(1, { delivery: [1, 1] })])],
  ['jobs[0].amount: This is the older name', file({ capacity: [1] }, [job(1, { amount: [1], pickup: [1] })])],
  ['jobs[0].time_windows[0]: This window ends before', file({}, [job(1, { time_windows: [[9, 1]] })])],
  [
    'jobs[0].time_windows[0]: This is over 17 years',
    file({ time_window: [0, 9] }, [job(1, { time_windows: [[2e9, 3e9]] })]),
  ],
  ['jobs[0].service_per_type: Waybill gives', file({}, [job(1, { service_per_type: { van: 5 } })], twoTypes)],
  ['vehicles[0]: This has neither', file({ start_index: undefined, end_index: undefined })],
  ['vehicles[0].start: This is missing, and vehicle 7 needs durations', file({ profile: 'bike' })],
  ['vehicles[0].costs.per_task_hour: Waybill has no', file({ costs: { per_task_hour: 1 } })],
  ['vehicles[0].max_travel_time: Waybill cannot combine', file({ max_travel_time: 9, max_distance: 9 })],
  ['vehicles[0].max_travel_time: Waybill cannot combine', file({ max_travel_time: 9, costs: { per_km: 1 } })],
  ['vehicles[0].costs.per_hour: Waybill cannot combine', priced({ costs: { per_hour: 1 } })],
  ['vehicles[0].max_distance: Waybill cannot combine', priced({ max_distance: 1 })],
  ['vehicles[0].breaks[0].max_load: Waybill cannot', pause({ max_load: [] })],
  ['vehicles[0].breaks[0].time_windows: Waybill gives', pause({ time_windows: [0, 9].map((at) => [at, at + 1]) })],
  ['vehicles[0].breaks[0]: This does not fit', pause({ time_windows: [[850, 900]] })],
  ['vehicles[0].steps[0].service_at: This belongs', file({ steps: [{ type: 'start', service_at: 1 }] })],
  ['vehicles[0].steps[0].id: There is no job 2', file({ steps: [{ type: 'job', id: 2 }] })],
  ['matrix: This is the older name', file({}, [], { matrix: [[0]] })],
  ['matrices.car.durations[0]: A matrix of 1 rows', withDurations([[0, 1]])],
  ['matrices.car.durations[0][0]: Use a whole number', withDurations([[0.5]])],
  ['matrices.car.durations[0][0]: In Waybill, staying', withDurations([[5]])],
  ['There are 20,001 jobs', file({}, new Array(20_001))],
])('is refused: %s', (message, input) => {
  expect(refusal(input, readVroom)).toContain(message);
});
