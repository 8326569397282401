/** Puts the stops of each of a route's trips in a better order, by moving and reversing stretches of them. */
import { GIVE, PICKUP } from '../model/stops.ts';
import { Bench } from './bench.ts';
import { type Draft, draftOf } from './draft.ts';
import { compareHarm, harmOf } from './least-bad.ts';
import { added, type Sheet } from './sheet.ts';

const LONGEST_MOVED = 3;
/** Stops looked at in all, which keeps a very long route from taking more than a moment. */
const MOST_WORK = 600_000;
/** The search knows nothing of breaks and docks, so this many of the orders that it passed through are timed. */
const MOST_TIMED = 5;

/** The route stays as it is unless the new order mends a violation or costs less, and breaks nothing. */
export function tidy(sheet: Sheet, vehicle: string): Draft {
  const bench = new Bench(sheet, { vehicles: [vehicle] });
  const route = bench.model.routeOf(vehicle);
  const found = descend(bench, route);
  const step = Math.ceil(found.length / MOST_TIMED);
  const faultsBefore = sheet.violations.filter((fault) => fault.vehicle === vehicle && fault.code !== 'dock').length;
  for (let i = found.length - 1; i >= 0; i -= step) {
    bench.undo();
    arrange(bench, route, found[i]);
    bench.timeAnyhow([route]);
    const { routes, broken, faults } = bench.judge();
    const mended = faultsBefore - faults.filter((fault) => fault.vehicle === vehicle).length;
    const isBetter = mended > 0 || (broken.length === 0 && added(sheet, routes, 'cost') < 0);
    if (isBetter && broken.every(({ code }) => code !== 'lock') && !bench.sharesDock()) return draftOf(sheet, routes);
  }
  return draftOf(sheet, new Map());
}

function arrange({ system, model }: Bench, route: number, stops: readonly number[]): void {
  const { start, end, travel } = model.fleet[route];
  system.journal.open(route);
  [...stops, end].forEach((stop, i) => system.routes.join(stops[i - 1] ?? start, stop, travel));
  system.touch(route);
}

/** Each order of the stops that was better than the one before it. */
function descend(bench: Bench, route: number): number[][] {
  const { routes, stops } = bench.system;
  const { start, end, headEnd, travel } = bench.model.fleet[route];
  const found: number[][] = [];
  const frozen = routes.position[headEnd];
  let best = routes.stopsOn(route);
  let least = harmOf(bench, route);
  let work = 0;
  const drive = (order: number[]): number =>
    [...order, end].reduce(
      (sum, stop, i) => sum + travel.seconds(stops.site[order[i - 1] ?? start], stops.site[stop]),
      0,
    );
  let driven = drive(best);
  const carriesBackwards = (order: number[]): boolean =>
    order.some((stop, i) => {
      const job = stops.kind[stop] >= PICKUP ? bench.model.jobAt(stop) : undefined;
      return job?.second === stop && order.lastIndexOf(job.first, i) < 0;
    });
  // Two vehicles make their hand-overs in the same order, or each would wait for the other.
  const handOvers = (order: number[]): string => order.filter((stop) => stops.kind[stop] >= GIVE).join();
  const met = handOvers(best);
  const offer = (order: number[]): void => {
    work += order.length / 8;
    // On a route that breaks nothing, only less driving is worth a closer look.
    if ((least[0] === 0 && drive(order) > driven) || carriesBackwards(order) || handOvers(order) !== met) return;
    work += order.length;
    arrange(bench, route, order);
    const harm = harmOf(bench, route);
    if (compareHarm(harm, [least[0], least[1], least[2] - 1e-9]) >= 0) return;
    [best, least, driven] = [order, harm, drive(order)];
    found.push(order);
  };

  for (let count = -1; count < found.length && work < MOST_WORK;) {
    count = found.length;
    for (let from = frozen; from < best.length && work < MOST_WORK; from++) {
      for (let to = from + 1; stops.kind[best[from]] >= PICKUP && stops.kind[best[to]] >= PICKUP; to++) {
        const rewrite = (change: (stretch: number[]) => number[]): void =>
          offer([...best.slice(0, from), ...change(best.slice(from, to + 1)), ...best.slice(to + 1)]);
        rewrite((stretch) => stretch.reverse());
        for (let moved = 1; moved <= Math.min(LONGEST_MOVED, to - from); moved++) {
          for (const cut of [moved, -moved]) rewrite((stretch) => [...stretch.slice(cut), ...stretch.slice(0, cut)]);
        }
      }
    }
  }
  return found;
}
