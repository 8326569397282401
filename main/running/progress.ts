/** How a vehicle's record changes when a driver reports in. */
import { InputError, type RecordedStop, type Site, type Stop, toSeconds } from '../../solver/index.ts';
import { vehicleName } from '../planning/wording.ts';
import { actualOf, type Amendment, type PlannedDay, stopsOf, toRecord } from './record.ts';

const isUndoable = ({ type, stranded }: Stop): boolean =>
  ['pickup', 'delivery', 'break', 'start'].includes(type) && stranded === undefined;

/** The stop is made by `now`, and with `earlier` all before it. */
export function withStopMade(
  day: PlannedDay,
  vehicle: string,
  place: number,
  now: number,
  earlier: boolean,
): Amendment {
  const stops = stopsOf(day, vehicle);
  const target = stops.at(place);
  if (!target || target.type === 'end') throw new InputError('That stop is no longer on the route.');
  const made = stops.filter(({ recorded }) => recorded).map(toRecord);
  if (target.recorded) {
    const { at, movesAt } = actualOf(day, vehicle) ?? {};
    return { vehicle, stops: made, at, movesAt };
  }
  // Goods cannot be put down before they are on board.
  const isNeeded = (stop: Stop): boolean =>
    earlier || stop.type === 'start' || stop.type === 'load' || stop.order === target.order;
  const fresh = [
    ...stops
      .slice(made.length, place)
      .filter((stop) => stop.type !== 'break' && isNeeded(stop))
      .map(toRecord),
    toRecord(target),
  ];
  return { vehicle, stops: endingBy(now, made, fresh) };
}

/** The new stops keep their lengths and gaps, shrunk if they must be to fit between the record and `now`. */
function endingBy(now: number, made: RecordedStop[], fresh: RecordedStop[]): RecordedStop[] {
  const [first, last] = [toSeconds(fresh[0].start), toSeconds(fresh[fresh.length - 1].end)];
  const before = made.at(-1);
  const free = before ? Math.min(toSeconds(before.end), Math.max(toSeconds(before.start), now - (last - first))) : 0;
  const scale = Math.min(1, (now - free) / Math.max(1, last - first));
  const moved = (time: RecordedStop['start']): number => Math.round(now - (last - toSeconds(time)) * scale);
  return [
    ...made.map((stop) => (stop === before ? { ...stop, end: free } : stop)),
    ...fresh.map((stop) => ({ ...stop, start: moved(stop.start), end: moved(stop.end) })),
  ];
}

/** The vehicle has made only its first `count` stops, and gets to the next so much later than it was to. */
export function withDelay(day: PlannedDay, vehicle: string, count: number, seconds: number, now: number): Amendment {
  const stops = stopsOf(day, vehicle);
  const recorded = stops.filter((stop) => stop.recorded);
  const made = recorded.slice(0, count);
  if (stops.length === 0) throw new InputError(`${vehicleName(vehicle, day)} has no route.`);
  if (
    !recorded
      .slice(count)
      .every((stop) => isUndoable(stop) || (stop.type === 'load' && !recorded.some(({ type }) => type === 'give')))
  ) {
    throw new InputError('A hand-over since then is recorded as made. Undo, or choose a later stop.');
  }
  const record = { vehicle, stops: made.map(toRecord) };
  if (!made.some(({ type }) => type === 'start'))
    return { ...record, movesAt: (stops.find(({ type }) => type === 'start')?.start ?? now) + seconds };
  const left = Math.max(
    made[made.length - 1].end,
    toSeconds((made.length === recorded.length && actualOf(day, vehicle)?.movesAt) || 0),
  );
  const next = stops.slice(made.length).find(({ type }) => type !== 'break');
  // A vehicle that was to be waiting at its next stop by now is late from now.
  const waited = made.length === recorded.length ? Math.max(0, now - (next?.arrive ?? now)) : 0;
  return { ...record, movesAt: left + waited + seconds };
}

/** Where the plan has the vehicle at this time, by the straight line between two stops. */
export function positionOnTheWay(
  day: PlannedDay,
  vehicle: string,
  now: number,
): Pick<Site, 'lat' | 'lon' | 'x' | 'y'> | undefined {
  const stops = stopsOf(day, vehicle).filter(({ type }) => type !== 'break');
  const [last, next] = [stops.findLast(({ recorded }) => recorded), stops.find(({ recorded }) => !recorded)];
  const [from, to] = [last, next].map((stop) => day.sites.find(({ id }) => id === stop?.site));
  if (!last || !from) return undefined;
  const left = Math.max(last.end, toSeconds(actualOf(day, vehicle)?.movesAt ?? 0));
  const share = Math.min(1, Math.max(0, (now - left) / Math.max(1, (next?.arrive ?? left) - left)));
  const between = (key: 'lat' | 'lon' | 'x' | 'y'): number =>
    (from[key] ?? 0) + share * ((to?.[key] ?? from[key] ?? 0) - (from[key] ?? 0));
  if (from.lat !== undefined) return { lat: Number(between('lat').toFixed(6)), lon: Number(between('lon').toFixed(6)) };
  return from.x === undefined ? undefined : { x: Math.round(between('x')), y: Math.round(between('y')) };
}
