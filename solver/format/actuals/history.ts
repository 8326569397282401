/** Each vehicle's day so far: what `actuals` says of it, and otherwise what `previous` does. */
import { comesFromDepot, isOrderStop, siteIdOf, type Catalogue } from '../catalogue.ts';
import type { Stop } from '../plan.ts';
import { previousStops } from '../previous.ts';
import type { Actual, Quantity, RecordedStop, Vehicle } from '../problem.ts';
import { toSeconds } from '../time.ts';
import { tripsOf } from '../trips.ts';
import { isPast } from './marks.ts';

/** An order's goods, or one part of them. */
export interface Goods {
  order: string;
  part?: number;
  quantity?: Quantity;
}

export interface History {
  vehicle: Vehicle;
  /** Its place in `actuals`, if it has one. */
  entry?: number;
  /** Each is marked `recorded`. */
  stops: Stop[];
  /** The stops of its earlier route that it has not made, without the `end`. */
  ahead: Stop[];
  /** All of its earlier route. */
  planned: Stop[];
  /** What it still has of its last load. */
  loaded: Goods[];
  /** Where it is said to stand. */
  at?: string;
  /** `Infinity` for never. */
  movesAt?: number;
}

export const goodsKey = ({ order, part }: Partial<Goods>): string => `${part ?? 0} ${order}`;

export const hasStarted = ({ stops }: History): boolean => stops.some(({ type }) => type === 'start');
export const hasFinished = ({ stops }: History): boolean => stops.at(-1)?.type === 'end';
export const isOut = (history: History): boolean => history.movesAt === Infinity || hasFinished(history);

/** Where the vehicle is, or last was. */
export function standOf({ at, stops, vehicle }: History): string {
  return at ?? stops.findLast(({ type }) => type !== 'break')?.site ?? vehicle.start;
}

export function readHistories(catalogue: Catalogue, until: number): History[] {
  const { vehicles, actuals = [] } = catalogue.problem;
  const previous = previousStops(catalogue);
  const entries = new Map(actuals.map(({ vehicle }, entry) => [vehicle, entry]));
  return vehicles.map((vehicle): History => {
    const entry = entries.get(vehicle.id);
    const actual: Partial<Actual> = entry === undefined ? {} : actuals[entry];
    const planned = previous.get(vehicle.id) ?? [];
    const stops = actual.stops
      ? actual.stops.map((stop) => completed(catalogue, vehicle, stop))
      : planned.filter((stop) => isPast(stop, until)).map((stop) => completed(catalogue, vehicle, stop));
    const ahead = stopsAhead(stops, planned);
    const movesAt =
      actual.movesAt === null ? Infinity : actual.movesAt === undefined ? undefined : toSeconds(actual.movesAt);
    const loaded = actual.onBoard ?? loadedByPlan(catalogue, stops, planned);
    const history = { vehicle, entry, stops, ahead, planned, loaded, at: actual.at, movesAt };
    // A vehicle that will never leave has nothing to show, and its load is still at the depot.
    return movesAt === Infinity && !hasStarted(history) ? { ...history, stops: [], loaded: [] } : history;
  });
}

/** The stops of `route` that are not among those made, in their order, but that a visit to be tried again goes last in its trip. */
export function stopsAhead(made: Stop[], route: Stop[]): Stop[] {
  const left = new Map<string, number>();
  for (const stop of made) left.set(stopKey(stop), (left.get(stopKey(stop)) ?? 0) + 1);
  const takes = (key: string): boolean => {
    const count = left.get(key) ?? 0;
    left.set(key, count - 1);
    return count > 0;
  };
  const unmade = route.filter((stop) => !takes(stopKey(stop)) && stop.type !== 'end' && stop.failed === undefined);
  const justFailed = unmade.filter((stop) => takes(stopKey({ ...stop, failed: '' })));
  const ahead = unmade.filter((stop) => !justFailed.includes(stop));
  const tripEnd = ahead.findIndex(({ type }) => type === 'load');
  return ahead.toSpliced(
    tripEnd < 0 ? ahead.length : tripEnd,
    0,
    ...justFailed.filter(({ type }) => type === 'delivery'),
  );
}

function stopKey(stop: Partial<Stop>): string {
  return JSON.stringify([stop.type, stop.order, stop.part, stop.failed !== undefined, stop.stranded]);
}

function completed(catalogue: Catalogue, vehicle: Vehicle, stop: RecordedStop): Stop {
  const { type, order, dock, part, quantity, failed, stranded } = stop;
  const ownSite = isOrderStop(type) ? siteIdOf(catalogue.order(order), type) : undefined;
  const usualSite = type === 'end' ? (vehicle.end ?? vehicle.start) : vehicle.start;
  const site = type === 'break' ? undefined : (stop.site ?? ownSite ?? usualSite);
  const [start, end] = [toSeconds(stop.start), toSeconds(stop.end)];
  return withoutBlanks({ type, site, order, start, end, dock, part, quantity, failed, stranded, recorded: true });
}

/** Without the fields that are `undefined`, as it would come back from JSON. */
export function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

/** The goods that `planned` has on the trip under way, less those delivered. */
function loadedByPlan(catalogue: Catalogue, made: Stop[], planned: Stop[]): Goods[] {
  const loads = made.filter(({ type }) => type === 'load').length;
  const load = planned.filter(({ type }) => type === 'load')[loads - 1];
  const work = tripsOf(planned).find(({ open }) => open === load)?.work ?? [];
  const delivered = new Set(made.filter(({ failed }) => failed === undefined).map(goodsKey));
  const planFor = work.filter(
    (stop) => comesFromDepot(catalogue.order(stop.order), stop.type) && stop.failed === undefined,
  );
  const rescued = new Set(planned.filter(({ stranded }) => stranded !== undefined).map(goodsKey));
  const loaded = [...planFor.filter((stop) => !rescued.has(goodsKey(stop))), ...(load?.undelivered ?? [])].filter(
    (goods) => !delivered.has(goodsKey(goods)) && catalogue.orders.has(goods.order ?? ''),
  );
  return made.at(-1)?.type === 'end' ? [] : loaded.map(({ order = '', part, quantity }) => ({ order, part, quantity }));
}
