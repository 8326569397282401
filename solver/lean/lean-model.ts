/** A lean problem has deliveries from depots and native constraints alone. This is one as plain data, for any thread. */
import type { System } from '../cp/system.ts';
import type { OrderOptions } from '../features/insertion-order.ts';
import type { Carrier } from '../model/fleet.ts';
import type { Job } from '../model/jobs.ts';
import type { Model } from '../model/model.ts';
import { nearestInTime } from '../model/neighbours.ts';
import { HORIZON, toSpans } from '../model/spans.ts';
import { NONE } from '../model/stops.ts';
import { NO_ROAD, type TravelTables } from '../model/travel.ts';
import { measureRouteCost } from '../search/pressure.ts';
import type { Workspace } from '../search/workspace.ts';

/** Beyond this many stops, a list of neighbours is of no use to insertion. */
const NEIGHBOURS = 48;
const FEW = 5;
/** What two legs may save against one, merely because each is a whole number. */
const ROUNDING = 1;

export interface LeanVehicle {
  kind: number;
  depot: number;
  /** The site where its route ends, or `ANYWHERE`. */
  endsAt: number;
  /** From its start to its depot. */
  approachMetres: number;
  approachSeconds: number;
  /** When a load may start. */
  loadFrom: number;
  loadBy: number;
  /** A route that starts at a set time is counted from then, however late it loads. */
  startBy: number;
  endBy: number;
  loadSeconds: number;
  setupSeconds: number;
  /** Finite, even where there is no limit. */
  capacity: Float64Array;
  maxTrips: number;
  maxStops: number;
  maxMetres: number;
  maxSeconds: number;
  fixedCost: number;
  perMetre: number;
  perSecond: number;
  overtimeAfterSeconds: number;
  overtimePerSecond: number;
}

export interface LeanModel {
  /** Each job is one stop, and the two have the same number. */
  jobs: number;
  travel: TravelTables;
  site: Int32Array;
  seconds: Int32Array;
  setupSeconds: Int32Array;
  opens: Int32Array;
  closes: Int32Array;
  releaseAt: Int32Array;
  commodities: number;
  amounts: Float64Array;
  /** For each commodity, the inverse of the mean amount: overload is counted in orders. */
  perAmount: Float64Array;
  /** What leaving the job out costs; `Infinity` if it is required. */
  value: Float64Array;
  fleet: LeanVehicle[];
  kinds: number[][];
  /** A row of kinds for each job: whether it may ride on them. */
  mayRide: Uint8Array;
  /** Rows of `width` jobs: the nearest, and those that are best just before and just after. */
  width: number;
  near: Int32Array;
  before: Int32Array;
  after: Int32Array;
  /** Whether a stop's start can matter. If not, only the length of each route does. */
  hasWindows: boolean;
  /** Whether timing a place needs the seconds driven and worked before it. */
  countsSeconds: boolean;
  hasTrips: boolean;
  hasPrizes: boolean;
  fewestVehicles: boolean;
  /** The scales of the search: a leg between neighbours, and a route for one job. */
  legCost: number;
  legSeconds: number;
  routeCost: number;
  /** For `InsertionOrder`. */
  traits: Float64Array;
  order: OrderOptions;
}

export function isLean({ model, stops, ruled, tiny }: System): boolean {
  const isSimple = (job: Job): boolean =>
    job.fromDepot && job.second === NONE && !job.part && stops.marks[job.first] === 0;
  const isNative = (carrier: Carrier): boolean => {
    const depot = model.problem.sites[carrier.depots[0]];
    return (
      carrier.travel === model.fleet[0].travel &&
      carrier.depots.length === 1 &&
      carrier.usableDepots.length === 1 &&
      carrier.loadRates === null &&
      carrier.preload === NONE &&
      !carrier.stated.mustUse &&
      !depot.finishInside &&
      toSpans(depot.open).length === 2 &&
      carrier.travel.seconds(stops.site[carrier.start], carrier.depots[0]) !== NO_ROAD
    );
  };
  return (
    !ruled &&
    !tiny &&
    !model.problem.locks?.length &&
    model.fleet.length > 0 &&
    model.jobs.every(isSimple) &&
    model.fleet.every(isNative)
  );
}

/** Whether it is quicker or shorter to reach the job from a depot, or to get home from it, by way of another job. */
export function hasShortCut({ fleet, jobs, stops }: Model, { first }: Job): boolean {
  const { travel } = fleet[0];
  const here = stops.site[first];
  const isCutShort = (from: number, to: number): boolean =>
    jobs.some((other) => {
      const by = stops.site[other.first];
      const seconds = travel.seconds(from, by) + stops.seconds[other.first] + travel.seconds(by, to);
      const metres = travel.metres(from, by) + travel.metres(by, to);
      return seconds + ROUNDING < travel.seconds(from, to) || metres + ROUNDING < travel.metres(from, to);
    });
  return (
    [...new Set(fleet.map(({ depots }) => depots[0]))].some((depot) => isCutShort(depot, here)) ||
    [...new Set(fleet.map(({ end }) => stops.site[end]))].some((end) => isCutShort(here, end))
  );
}

export function toLeanModel({ system, neighbours, traits }: Workspace, order: OrderOptions): LeanModel {
  const { model, stops } = system;
  const jobs = model.jobs.length;
  const commodities = model.commodities.length;
  const fleet = model.fleet.map((carrier) => toLeanVehicle(system, carrier));
  const { kinds, mayRide } = sortIntoKinds(system, fleet);
  const firstLoad = Math.min(...fleet.map(({ loadFrom }) => loadFrom));
  const lastEnd = Math.max(...fleet.map(({ endBy }) => endBy));
  const hasReleases = model.jobs.some(({ releaseAt }) => releaseAt > firstLoad);
  const hasWindows =
    hasReleases ||
    model.jobs.some(({ first }) => stops.opens[first] > firstLoad || stops.closes[first] < lastEnd) ||
    fleet.some((v) => v.loadBy < v.endBy || v.startBy + v.approachSeconds < v.loadFrom);
  const routeCost = measureRouteCost(model, model.kinds);
  const near = neighbours.narrowedTo(NEIGHBOURS);
  const [before, after] = hasWindows ? nearestInTime(model, near.width) : [near.table, near.table];
  return {
    jobs,
    travel: model.fleet[0].travel.tables,
    site: stops.site.slice(0, jobs),
    seconds: stops.seconds.slice(0, jobs),
    setupSeconds: stops.setupSeconds.slice(0, jobs),
    opens: stops.opens.slice(0, jobs),
    closes: stops.closes.slice(0, jobs),
    releaseAt: Int32Array.from(model.jobs, (job) => job.releaseAt),
    commodities,
    amounts: model.amounts,
    perAmount: Float64Array.from(model.commodities, (_, c) => {
      const amounts = model.wholes.map((whole) => whole[c]).filter((amount) => amount > 0);
      return (
        amounts.length /
        Math.max(
          1,
          amounts.reduce((sum, amount) => sum + amount, 0),
        )
      );
    }),
    value: Float64Array.from(model.problem.orders, ({ value }) => value ?? Infinity),
    fleet,
    kinds,
    mayRide,
    width: near.width,
    near: near.table,
    before,
    after,
    hasWindows,
    countsSeconds:
      hasReleases || model.fleet.some(({ paysForTime, maxSeconds }) => paysForTime || maxSeconds < HORIZON),
    hasPrizes: model.groups.some(({ required }) => !required),
    fewestVehicles: model.problem.objective?.fewestVehicles === true,
    ...measureLegs(model, after, near.width, routeCost),
    routeCost,
    traits,
    order,
    hasTrips: fleet.some(({ maxTrips }) => maxTrips > 1),
  };
}

/** Gives each vehicle its kind. The model tells more kinds apart, for the sake of rules that a lean problem lacks. */
function sortIntoKinds({ model, variables }: System, fleet: LeanVehicle[]): Pick<LeanModel, 'kinds' | 'mayRide'> {
  const alike = new Map<string, number[]>();
  for (const kind of model.kinds) {
    const barred = model.jobs.filter((job) => !variables.mayRide(job, kind[0])).map(({ index }) => index);
    const key = JSON.stringify([fleet[kind[0]], barred]);
    alike.set(key, [...(alike.get(key) ?? []), ...kind]);
  }
  const kinds = [...alike.values()];
  kinds.forEach((kind, index) => kind.forEach((route) => (fleet[route].kind = index)));
  const mayRide = model.jobs.flatMap((job) => kinds.map(([route]) => Number(variables.mayRide(job, route))));
  return { kinds, mayRide: Uint8Array.from(mayRide) };
}

/** The means over the legs from each job to the few at other sites that are best after it. */
function measureLegs(
  model: Model,
  after: Int32Array,
  width: number,
  routeCost: number,
): Pick<LeanModel, 'legCost' | 'legSeconds'> {
  const { fleet, stops, jobs } = model;
  const { travel } = fleet[0];
  const sum = { metres: 0, seconds: 0, legs: 0 };
  for (const { first } of jobs) {
    const here = stops.site[first];
    const sites = after.subarray(first * width, (first + 1) * width).map((job) => stops.site[job]);
    for (const site of sites.filter((there) => there !== here && travel.seconds(here, there) < NO_ROAD).slice(0, FEW)) {
      sum.metres += travel.metres(here, site);
      sum.seconds += travel.seconds(here, site);
      sum.legs++;
    }
  }
  const cost = fleet.reduce((all, { perMetre, perSecond }) => all + perMetre * sum.metres + perSecond * sum.seconds, 0);
  return {
    legCost: cost / fleet.length / sum.legs || routeCost / 100 || 1,
    legSeconds: Math.max(1, sum.seconds / sum.legs || 0),
  };
}

function toLeanVehicle({ model, stops }: System, carrier: Carrier): LeanVehicle {
  const { start, end, travel } = carrier;
  const [depot] = carrier.depots;
  const { open, setupSeconds = 0 } = model.problem.sites[depot];
  const [opens, closes] = toSpans(open);
  const home = stops.site[start];
  const approachSeconds = home === depot ? 0 : travel.seconds(home, depot) + setupSeconds;
  return {
    kind: NONE,
    depot,
    endsAt: stops.site[end],
    approachMetres: travel.metres(home, depot),
    approachSeconds,
    loadFrom: Math.max(opens, stops.opens[start] + approachSeconds),
    loadBy: closes,
    startBy: stops.closes[start],
    endBy: stops.closes[end],
    loadSeconds: carrier.loadSeconds,
    setupSeconds,
    capacity: carrier.capacity.map((amount) => Math.min(amount, Number.MAX_SAFE_INTEGER)),
    maxTrips: carrier.maxTrips,
    maxStops: carrier.maxStops,
    maxMetres: carrier.maxMetres,
    maxSeconds: carrier.maxSeconds,
    fixedCost: carrier.fixedCost,
    perMetre: carrier.perMetre,
    perSecond: carrier.perSecond,
    overtimeAfterSeconds: carrier.overtimeAfterSeconds,
    overtimePerSecond: carrier.overtimePerSecond,
  };
}
