/** Where to ruin the plan next. */
import { NONE } from '../model/stops.ts';
import type { Workspace } from './workspace.ts';

/** A seed has the longest legs of up to this many stops that are drawn. */
const MOST_DRAWN = 11;
const TRIES = 8;

/**
 * A stop to ruin around: often one of a required group that is waiting for room, and otherwise mostly one with long
 * legs. Those hold most of the cost, and are far fewer than the stops of a town. Jobs that are `spared` are avoided.
 */
export function pickSeed(workspace: Workspace, spared: Uint8Array): number {
  const { random, ownStops, system } = workspace;
  const { routeOf, previous, legMetres, stops, plain } = system.routes;
  let seed = draw(workspace);
  for (let tries = 0; tries < TRIES && spared[stops.job[seed]]; tries++) seed = draw(workspace);
  if (routeOf[seed] === NONE || plain) return seed;
  let longest = legMetres[previous[seed]] + legMetres[seed];
  for (let more = random.below(MOST_DRAWN); more > 0; more--) {
    const stop = random.pick(ownStops);
    if (routeOf[stop] === NONE || spared[stops.job[stop]]) continue;
    const metres = legMetres[previous[stop]] + legMetres[stop];
    if (metres <= longest) continue;
    seed = stop;
    longest = metres;
  }
  return seed;
}

function draw({ random, pending, ownStops }: Workspace): number {
  if (pending.length > 0 && random.chance(0.5)) return random.pick(random.pick(pending).jobs).first;
  return random.pick(ownStops);
}
