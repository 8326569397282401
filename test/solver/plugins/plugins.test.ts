/** Sites lie on a street, a minute to the kilometre: west -10, depot 0, a 10, b 20, c 30. Shifts start at 08:00. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import {
  InputError,
  type Plan,
  type Plugin,
  type PluginPlace,
  type PluginVisit,
  type Problem,
  solve,
  type SolveOptions,
  toSeconds,
} from '../../../solver/index.ts';
import { prepareSetup } from '../../../solver/search/setup.ts';
import { lay, queueMissing } from '../features/lay.ts';
import { randomProblem } from '../oracle/random-problem.ts';
import { delivery, pickup, street, van } from '../oracle/street.ts';
import { unclean, unsound } from '../oracle/verdicts.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-plugins-'));
afterAll(() => rmSync(folder, { recursive: true }));
const registered: Plugin[] = [];
Object.assign(globalThis, { registered });
let files = 0;

function fileOf(source: string): string {
  const path = join(folder, `${files++}.mjs`);
  writeFileSync(path, source);
  return path;
}

const moduleOf = (plugin: Plugin): string => fileOf(`export default registered[${registered.push(plugin) - 1}];`);

/** A plugin of one propagator, which watches the problem's visits and is given them in order. */
const rule =
  (propagate: (...visits: PluginVisit[]) => boolean | void): Plugin =>
  ({ visits }) => ({ propagators: [{ name: 'Mine', watches: visits, propagate: () => propagate(...visits) }] });

const solveWith = (problem: Problem, plugin: Plugin, options: SolveOptions = {}): Promise<Plan> =>
  solve(problem, { iterations: 150, debug: true, plugins: [moduleOf(plugin)], ...options });
const lineOf = (plan: Plan, vehicle = 'v'): string =>
  (plan.routes.find((route) => route.vehicle === vehicle)?.stops ?? []).flatMap(({ order }) => order ?? []).join(' ');
const stopOf = (plan: Plan, order: string) =>
  plan.routes.flatMap(({ stops }) => stops).find((it) => it.order === order)!;
const [A, B, C] = [delivery('A', 'a'), delivery('B', 'b'), delivery('C', 'c')];
const twins = [van('v'), van('w')];

describe('a propagator', () => {
  it('bars and fixes vehicles, even one of two that are alike', async () => {
    let domains: string[][] = [];
    const plan = await solveWith(
      street({ orders: [A, B], vehicles: twins }),
      rule((a, b) => {
        a.barVehicle('v');
        b.fixVehicle('v');
        if (!a.vehicle && !b.vehicle) domains = [a, b].map((visit) => ['v', 'w'].filter((id) => visit.mayRide(id)));
      }),
    );
    expect([lineOf(plan, 'v'), lineOf(plan, 'w')]).toEqual(['B', 'A']);
    expect(domains).toEqual([['w'], ['v']]);
  });

  it('fixes and bars successors', async () => {
    const plan = await solveWith(
      street({ orders: [A, B, C] }),
      rule((a, b, c) => {
        c.fixNext(a);
        b.barNext(c);
      }),
    );
    expect([lineOf(plan), plan.cost]).toEqual(['C A B', 30 + 20 + 10 + 20]);
  });

  it('reads neighbours, and refuses routes by returning false', async () => {
    const isInOrder = (visit: PluginVisit) =>
      !visit.next || (visit.next.order < visit.order && visit.next.previous === visit);
    const plan = await solveWith(
      street({ orders: [A, B, C] }),
      rule((...visits) => visits.every(isInOrder)),
    );
    expect(lineOf(plan)).toBe('C B A');
  });

  it('bounds starts', async () => {
    const plan = await solveWith(
      street({ orders: [A, B] }),
      rule((a, b) => {
        a.startFrom(toSeconds('11:00') - 0.5);
        b.startBy(toSeconds('08:30'));
      }),
    );
    expect(['B', 'A'].map((order) => stopOf(plan, order).start)).toEqual([toSeconds('08:30'), toSeconds('11:00')]);
  });

  it('makes one vehicle wait for another', async () => {
    // B cannot start before 10:00, so v must hold A back until 10:30.
    const orders = [
      { ...A, vehicles: ['v'] },
      delivery('B', 'b', { windows: [['10:00', '12:00']] }, { vehicles: ['w'] }),
    ];
    const plan = await solveWith(
      street({ orders, vehicles: twins }),
      rule((a, b) => {
        if (b.vehicle) a.startFrom(b.earliestStart + 1800);
        if (a.vehicle) b.startBy(a.latestStart - 1800);
      }),
    );
    expect(['B', 'A'].map((order) => stopOf(plan, order).start)).toEqual([toSeconds('10:00'), toSeconds('10:30')]);
  });

  it('is obeyed by the final times, even if it only tests them', async () => {
    // The earliest schedule has A at 08:10, and the latest at 09:00.
    const problem = street({ orders: [delivery('A', 'a', { windows: [['08:00', '09:00']] })] });
    const plan = await solveWith(
      problem,
      rule((a) => a.earliestStart !== a.latestStart || a.earliestStart > toSeconds('08:45')),
    );
    expect(stopOf(plan, 'A').start).toBe(toSeconds('09:00'));
  });

  it('bounds an arrival, however long the wait after it', async () => {
    const problem = street({ orders: [delivery('A', 'a', { windows: [['12:00', '13:00']] })] });
    const plan = await solveWith(
      problem,
      rule((a) => a.arriveBy(toSeconds('09:00'))),
    );
    expect(stopOf(plan, 'A')).toMatchObject({ arrive: toSeconds('09:00'), start: toSeconds('12:00') });
  });

  it('reads and bounds loads in the units of the problem', async () => {
    const orders = [pickup('P', 'a', {}, { quantity: { t: 1.005 } }), delivery('B', 'b', {}, { quantity: { t: 2 } })];
    const seen = new Set<number>();
    const plan = await solveWith(
      street({ orders }),
      rule((p) => {
        seen.add(p.load('t')).add(p.load('sand'));
        p.loadAtMost('t', 1.005);
      }),
    );
    expect(lineOf(plan)).toBe('B P');
    expect([...seen].sort()).toEqual([0, 1.005, 3.005]);
  });

  it.each<[string, (visit: PluginVisit) => boolean | void]>([
    ['route', (b) => b.barVehicle('v')],
    ['start', (b) => b.startBy(toSeconds('08:19'))],
    ['arrival', (b) => b.arriveBy(toSeconds('08:19'))],
    ['load', (b) => b.loadAtMost('kg', -1)],
    ['answer', (b) => b.vehicle === undefined],
  ])('keeps out an order by its %s, with the reason "expression", and plans the rest', async (_, narrow) => {
    const plan = await solveWith(
      street({ orders: [A, B] }),
      rule((_a, b) => narrow(b)),
    );
    expect(lineOf(plan)).toBe('A');
    expect(plan.unassigned).toMatchObject([{ order: 'B', reason: 'expression' }]);
  });

  it('gives way to a lock, and is then named in the violations', async () => {
    const plan = await solveWith(
      street({ vehicles: twins, locks: [{ type: 'vehicle', order: 'A', vehicle: 'v' }] }),
      rule((a) => a.barVehicle('v')),
    );
    expect(lineOf(plan)).toBe('A');
    expect(plan.violations).toEqual([
      { code: 'expression', message: 'The plan breaks the rule "Mine".', vehicle: 'v', order: 'A' },
    ]);
  });

  it('mends a previous plan that breaks it', async () => {
    const problem = street({ orders: [A, B], vehicles: twins });
    const previous = await solve(problem, { iterations: 20 });
    const plan = await solveWith(
      { ...problem, previous },
      rule((a, b) => !a.vehicle || a.vehicle !== b.vehicle),
    );
    expect([plan.routes.length, plan.cost]).toEqual([2, 60]);
  });

  const seeds = Array.from({ length: Number(process.env.PLUGIN_SEEDS ?? 16) }, (_, seed) => seed);
  it.each(seeds)('holds together with the built-in rules: seed %d', async (seed) => {
    const plugin: Plugin = ({ visits }) => {
      const of = (order: string) => visits.filter((visit) => visit.order === order && visit.type === 'delivery');
      const each = (order: string, narrow: (visit: PluginVisit) => void) =>
        of(order).map((visit) => ({ name: order, watches: [visit], propagate: () => narrow(visit) }));
      const follows = (a: PluginVisit, b: PluginVisit) => ({
        name: 'B after A',
        watches: [a, b],
        propagate: () => void (a.vehicle && b.startFrom(a.earliestStart + 2400)),
      });
      return {
        propagators: [
          ...of('A').flatMap((a) => of('B').map((b) => follows(a, b))),
          ...each('C', (visit) => visit.loadAtMost('kg', 2)),
          ...each('D', (visit) => visit.arriveBy(toSeconds('10:00'))),
          ...each('E', (visit) => visit.barVehicle('v1')),
        ],
      };
    };
    const problem = randomProblem(seed, 'small');
    const plan = await solveWith(problem, plugin, { seed, iterations: 40, ...(seed % 4 === 0 && { preset: 'paper' }) });
    const stops = plan.routes.flatMap((route) => route.stops.map((stop) => ({ ...stop, vehicle: route.vehicle })));
    const of = (order: string) => stops.filter((stop) => stop.order === order && stop.type === 'delivery');
    expect(unsound(problem, plan) ?? unclean(plan)).toBeUndefined();
    expect([
      ...of('B').filter((b) => of('A').some((a) => b.start < a.start + 2400)),
      ...of('C').filter(({ onBoard }) => (onBoard?.kg ?? 0) > 2),
      ...of('D').filter(({ arrive }) => arrive! > toSeconds('10:00')),
      ...of('E').filter(({ vehicle }) => vehicle === 'v1'),
    ]).toEqual([]);
  });
});

it('a feature is shown each place', async () => {
  const seen: unknown[] = [];
  const look = ({ visit, vehicle, previous, next, start }: PluginPlace): number => {
    seen.push([visit.order, vehicle, previous?.order, next?.order, (start - toSeconds('08:00')) / 60]);
    return 0;
  };
  const weights = { visit: { regret: 1 }, place: { 'plugin:look': 1 } };
  const setup = await prepareSetup({ weights, plugins: [moduleOf(() => ({ features: { look } }))] });
  const workspace = lay(street({ orders: [A, B, C] }), { v: 'C A' }, setup.rules);
  setup.strategy(workspace).chooseInsertion().insert(queueMissing(workspace));
  expect(seen).toEqual([
    ['B', 'v', undefined, 'C', 20],
    ['B', 'v', 'C', 'A', 40],
    ['B', 'v', 'A', undefined, 60],
  ]);
});

describe('a mistake is an InputError that names the plugin', () => {
  const problem = street({ orders: [A, { ...B, quantity: { kg: 2 }, splittable: true }] });
  const weights = { visit: { 'plugin:f': 1 }, place: { minInsertCost: 1 } };
  const propagating = (body: string): string =>
    `export default ({ visits: [a, b] }) => ({ propagators: [{ name: 'P', watches: [a], propagate() { ${body} } }] })`;

  async function refusal(plugins: unknown, options: SolveOptions = {}): Promise<string> {
    const error = await solve(problem, { iterations: 20, plugins: plugins as string[], ...options }).catch((it) => it);
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }

  it.each([
    ['throw new Error("No key.")', ' cannot be loaded: No key.'],
    ['export const plugin = () => ({})', ': Its default export must be a function.'],
    ['export default () => { throw "Oh." }', ': Oh.'],
    ['export default () => {}', ': It must return { propagators, features }, not undefined.'],
    ['export default async () => ({})', ': Its function must not be async.'],
    ['export default () => ({ rules: [] })', ': Unknown key "rules".'],
    ['export default () => ({ propagators: {} })', ': propagators: Use a list, not an object.'],
    ['export default () => ({ propagators: [{ name: "P", watches: [] }] })', ': propagators[0]: Use { name'],
    ['export default () => ({ features: { f: 1 } })', ': features.f: Use a function, not 1.'],
    ['export default (day) => day.visit("Z")', ': There is no order "Z".'],
    ['export default (day) => day.visit({ order: "A", stop: "pickup" })', ': Order "A" has no stop "pickup".'],
    ['export default (day) => day.visit("B")', ': Order "B" may be split.'],
    ['export default (day) => day.visit("A").startBy(0)', ': Only a propagator may narrow a visit.'],
    [propagating('').replace('[a]', '["A"]'), ', propagator "P", watches: Use a visit from day.visit'],
    [propagating('throw new Error("Oh.")'), ', propagator "P": Oh.'],
    [propagating('return 1'), ', propagator "P": It must return true, false or nothing, not 1.'],
    [propagating('a.barVehicle("z")'), ', propagator "P": There is no vehicle "z".'],
    [propagating('a.startBy("09:00")'), ', propagator "P": Use a number for a time in seconds, not "09:00".'],
    [
      propagating('b.startBy(0)'),
      ', propagator "P": It uses the delivery of order "B". Add that visit to its watches.',
    ],
  ])('%s', async (source, message) => {
    const path = fileOf(source);
    expect(await refusal([path])).toContain(`Plugin ${path}${message}`);
  });

  it.each([
    ['() => 2', 'It must return a number from 0 to 1, not 2.'],
    ['({ visit }) => visit.startBy(0)', 'Only a propagator may narrow a visit.'],
  ])('the feature %s', async (source, message) => {
    const path = fileOf(`export default () => ({ features: { f: ${source} } })`);
    expect(await refusal([path], { weights })).toBe(`Plugin ${path}, feature "f": ${message}`);
  });

  it('a missing file', async () => {
    expect(await refusal(['nowhere.mjs'])).toMatch(/^Plugin nowhere\.mjs cannot be loaded: /);
  });

  it('two features of one name, unless it is one module named twice', async () => {
    const [one, other] = [0, 1].map(() => fileOf('export default () => ({ features: { f: () => 0 } })'));
    expect(await refusal([one, other])).toBe(`Plugin ${other}: Another plugin has a feature "f". Rename one.`);
    expect((await solve(problem, { iterations: 5, plugins: [one, one] })).unassigned).toEqual([]);
  });

  it('something that is no list of paths', async () => {
    expect(await refusal('one.mjs')).toBe('plugins: Use a list of paths to JavaScript modules.');
  });
});
