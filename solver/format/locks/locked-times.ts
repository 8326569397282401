/** Finds locked times that cannot be kept, however the vehicles drive. */
import { depotsOf, siteIdOf, stopSeconds, type Catalogue } from '../catalogue.ts';
import type { Site, Vehicle } from '../problem.ts';
import { clockText } from '../wording.ts';
import type { Demands, Link, LockedStop } from './demands.ts';
import type { Frozen } from './frozen.ts';

/** The soonest that a stop can start, the locked stop that this follows from, and the locks on the way. */
interface Soonest {
  seconds: number;
  source: LockedStop;
  by?: { link: Link; before: Soonest };
}

/** `line` holds every locked stop, each before those that it links to. */
export function vetLockedTimes(demands: Demands, line: LockedStop[]): void {
  const pairs = unorderedPairs(demands, line);
  // The direct drive settles nearly every case. Only a clash is worth the search for a quicker way round.
  if (!firstClash(demands, line, pairs, false)) return;
  const clash = firstClash(demands, line, pairs, true);
  if (!clash) return;
  const { stop, soonest } = clash;
  const { source } = soonest;
  const locks = [source.at?.lock, stop.at?.lock];
  for (let { by } = soonest; by; by = by.before.by) locks.push(by.link.lock);
  if (!soonest.by) locks.push(demands.carrier(source)?.lock, demands.carrier(stop)?.lock);
  const [from, to] = [source, stop].map(({ at }) => clockText(at?.value ?? 0));
  demands.clash(
    locks,
    `after ${source.text} at ${from}, ${stop.text} cannot be before ${clockText(soonest.seconds)}, yet it is locked to ${to}`,
  );
}

/** A stop that a lock asks for needs a vehicle that is still free, and that can be there in time. */
export function vetReach(demands: Demands, { past, heads }: Frozen): void {
  const { catalogue } = demands;
  for (const stop of heads.size ? demands.stops.values() : []) {
    const carrier = demands.carrier(stop);
    if (stop.frozen || !('order' in stop.named) || (carrier && !stop.at)) continue;
    const { value: at = Infinity, lock = stop.made } = stop.at ?? {};
    const vehicles = carrier ? [catalogue.vehicle(carrier.value)] : catalogue.problem.vehicles;
    const isInTime = (vehicle: Vehicle, detours: boolean): boolean => {
      const head = heads.get(vehicle.id);
      if (head?.whole || head?.isHomeward) return false;
      const from = head?.last ?? { named: { vehicle: vehicle.id, stop: 'start', trip: 1 }, text: '', links: [] };
      return (
        !past || !stop.at || (from.at?.value ?? past.value) + leastGap(demands, from, stop, detours, vehicle.id) <= at
      );
    };
    if ([false, true].some((detours) => vehicles.some((vehicle) => isInTime(vehicle, detours)))) continue;
    const blockers = vehicles.map(({ id }) => heads.get(id)?.lock);
    demands.clash(
      [lock, carrier?.lock, ...blockers],
      `no vehicle is free to make ${stop.text}${stop.at ? ` at ${clockText(at)}` : ''}`,
    );
  }
}

/** Stops with locked times that are next to each other in time on one vehicle, whether or not a lock orders them. */
function unorderedPairs(demands: Demands, line: LockedStop[]): [LockedStop, LockedStop][] {
  const timed = line.filter((stop) => stop.at && stop.made !== undefined && demands.carrier(stop));
  const latest = new Map<string | undefined, LockedStop>();
  const pairs: [LockedStop, LockedStop][] = [];
  for (const stop of timed.sort((a, b) => (a.at?.value ?? 0) - (b.at?.value ?? 0))) {
    const vehicle = demands.carrier(stop)?.value;
    const before = latest.get(vehicle);
    if (before && !(before.frozen && stop.frozen)) pairs.push([before, stop]);
    latest.set(vehicle, stop);
  }
  return pairs;
}

function firstClash(
  demands: Demands,
  line: LockedStop[],
  pairs: [LockedStop, LockedStop][],
  detours: boolean,
): { stop: LockedStop; soonest: Soonest } | undefined {
  const soonestOf = new Map<LockedStop, Soonest>();
  for (const stop of line) {
    let soonest = soonestOf.get(stop);
    if (stop.at && soonest && soonest.seconds > stop.at.value) return { stop, soonest };
    if (stop.at) soonest = { seconds: stop.at.value, source: stop };
    if (!soonest) continue;
    for (const link of stop.links) {
      // Stops that are kept as they were may be closer than today's travel allows. That is a violation.
      if (link.to.frozen && stop.frozen) continue;
      const seconds = soonest.seconds + leastGap(demands, stop, link.to, detours && !link.adjacent);
      if (seconds <= (soonestOf.get(link.to)?.seconds ?? -1)) continue;
      soonestOf.set(link.to, { seconds, source: soonest.source, by: { link, before: soonest } });
    }
  }
  for (const [source, stop] of pairs) {
    const [from, to] = [source.at?.value ?? 0, stop.at?.value ?? 0];
    const seconds = from + leastGap(demands, source, stop, detours);
    if (seconds <= to || (from === to && leastGap(demands, stop, source, detours) === 0)) continue;
    return { stop, soonest: { seconds, source } };
  }
  return undefined;
}

/** The least time from the start of one stop to the start of a later one, on any vehicle that may make both. */
function leastGap(
  demands: Demands,
  from: LockedStop,
  to: LockedStop,
  detours: boolean,
  carrier = demands.carrier(from)?.value,
): number {
  const { catalogue } = demands;
  const kinds = new Map(
    (carrier === undefined ? catalogue.problem.vehicles : [catalogue.vehicle(carrier)]).map((vehicle) => [
      `${vehicle.speedKmh} ${vehicle.profile}`,
      vehicle,
    ]),
  );
  const gaps = [...kinds.values()].flatMap((vehicle) =>
    sitesOf(catalogue, vehicle, from).flatMap((here) =>
      sitesOf(catalogue, vehicle, to).map((there) => {
        const setup = here === there || to.named.stop === 'start' ? 0 : (there.setupSeconds ?? 0);
        const direct = catalogue.leg(vehicle, here, there)?.seconds ?? 0;
        return (
          lengthOf(catalogue, vehicle, from) +
          setup +
          (detours ? demands.shortCuts.seconds(vehicle, here, there, direct) : direct)
        );
      }),
    ),
  );
  return gaps.length ? Math.min(...gaps) : 0;
}

function sitesOf(catalogue: Catalogue, vehicle: Vehicle, { named, frozen }: LockedStop): Site[] {
  if (frozen) return [catalogue.site(frozen.site)];
  if ('order' in named) return [catalogue.site(siteIdOf(catalogue.order(named.order), named.stop))];
  return (named.stop === 'load' ? depotsOf(vehicle) : [vehicle.start]).map((id) => catalogue.site(id));
}

function lengthOf(catalogue: Catalogue, vehicle: Vehicle, { named, frozen }: LockedStop): number {
  if (frozen) return frozen.seconds;
  if ('order' in named) return stopSeconds(catalogue.order(named.order), named.stop);
  return named.stop === 'load' ? (vehicle.loadSeconds ?? 0) : 0;
}
