/** What each edge takes a profile: the drive, and the delays at its two ends. */
import type { Profile } from '../profiles.ts';
import { type Access, CLOSED, OPEN } from '../tags/access.ts';
import { LANE_RANK, MOTORWAY_RANK } from '../tags/road-classes.ts';
import { VEHICLES } from '../tags/vehicles.ts';
import { exitsOf, isBackward, kindOf, type Network, reverseOf, segmentOf } from './network.ts';
import { TICKS_PER_SECOND, weigh } from './weight.ts';

export interface EdgeCosts {
  /** -1 where the edge is closed. */
  driveTicks: Int32Array;
  /** `RoadClass.reluctance`, in fiftieths. */
  reluctance: Uint8Array;
  /** Lost in turning on to the edge, and at the junction where it ends. */
  startTicks: Uint16Array;
  endTicks: Uint16Array;
  /** Counted against a route that turns on to the edge, though no time passes. */
  penaltyMinutes: Uint8Array;
}

const RELUCTANCE_UNIT = 50;
/** What a car loses at a junction, in seconds. */
const DELAYS = { givingWay: 4, amongEquals: 2, withPriority: 0.3, turningOff: 2, roundabout: 3 };
const FERRY_WAIT_SECONDS = 600;
/** By `Access`. No detour is as long, so a route enters such roads only to reach a stop, or if there is no other way. */
const ENTRY_MINUTES = [0, 60, 120];

export function edgeCostsOf(network: Network, towns: Uint8Array, profile: Profile): EdgeCosts {
  const count = network.tails.length;
  const costs = {
    driveTicks: new Int32Array(count),
    reluctance: new Uint8Array(count),
    startTicks: new Uint16Array(count),
    endTicks: new Uint16Array(count),
    penaltyMinutes: new Uint8Array(count),
  };
  const access = new Uint8Array(count);
  for (let edge = 0; edge < count; edge++) {
    const kind = kindOf(network, edge);
    const passage = kind.passages[profile][edge & 1];
    const kmh = towns[segmentOf(edge)] ? passage.townKmh : passage.countryKmh;
    const ticks = Math.round((network.metres[segmentOf(edge)] * 3.6 * TICKS_PER_SECOND) / kmh);
    access[edge] = passage.access;
    costs.driveTicks[edge] = passage.access === CLOSED ? -1 : Math.max(1, ticks);
    costs.reluctance[edge] = Math.round(kind.reluctance * RELUCTANCE_UNIT);
  }
  for (let junction = 0; junction < network.junctions; junction++) {
    addDelays(network, junction, profile, costs);
    addPenalties(network, junction, profile, access, costs);
  }
  return costs;
}

/** A turn's delay is split between the road that it leaves and the road that it joins, so junctions need no table. */
function addDelays(network: Network, junction: number, profile: Profile, { startTicks, endTicks }: EdgeCosts): void {
  const arms = exitsOf(network, junction);
  let [top, topArms, streets, ring, land] = [LANE_RANK, 0, 0, false, false];
  for (const edge of arms) {
    const { rank, roundabout, ferry } = kindOf(network, edge);
    if (rank > top) [top, topArms] = [rank, 0];
    if (rank === top) topArms++;
    if (rank > LANE_RANK) streets++;
    ring ||= roundabout;
    land ||= !ferry;
  }
  const obstacle = network.obstacles.get(junction);
  const toTicks = VEHICLES[profile].sluggishness * TICKS_PER_SECOND;
  for (const edge of arms) {
    const { rank, roundabout, ferry } = kindOf(network, edge);
    let [arriving, leaving] = [0, 0];
    if (ring) arriving = roundabout ? 0 : DELAYS.roundabout;
    else if (arms.length > 2 && rank !== MOTORWAY_RANK) {
      // Where a road only changes its class, its two halves still have priority over a lane.
      const minor = rank < top && (streets > 2 || rank === LANE_RANK);
      if (minor) [arriving, leaving] = [DELAYS.givingWay, DELAYS.turningOff];
      else if (streets > 2) arriving = topArms > 2 ? DELAYS.amongEquals : DELAYS.withPriority;
    }
    const inward = reverseOf(edge);
    const faces = obstacle && obstacle.direction !== (isBackward(inward) ? 'forward' : 'backward');
    if (faces) arriving = Math.max(arriving, obstacle.seconds);
    endTicks[inward] = arriving * toTicks;
    startTicks[edge] = ferry && land ? FERRY_WAIT_SECONDS * TICKS_PER_SECOND : leaving * toTicks;
  }
}

/** A route pays where it could have come from a freer road, and at a gate that is not for all. */
function addPenalties(
  network: Network,
  junction: number,
  profile: Profile,
  access: Uint8Array,
  costs: EdgeCosts,
): void {
  const arms = exitsOf(network, junction);
  const obstacle = network.obstacles.get(junction);
  const gate = obstacle?.access[profile] ?? OPEN;
  let freest: number = CLOSED;
  for (const edge of arms) freest = Math.min(freest, access[reverseOf(edge)]);
  for (const edge of arms) {
    const entered = Math.max(access[edge] > freest ? access[edge] : OPEN, gate) as Access;
    if (entered !== CLOSED) costs.penaltyMinutes[edge] = ENTRY_MINUTES[entered] + (obstacle?.penaltyMinutes ?? 0);
  }
}

/** A piece of a route. */
export interface Stretch {
  weight: number;
  ticks: number;
}

/** Driving `share` of an edge, with the delay and penalty of its start if `entering`, and of its end if `leaving`. */
export function stretchOf(
  costs: EdgeCosts,
  metres: Float32Array,
  edge: number,
  share: number,
  entering: boolean,
  leaving: boolean,
): Stretch {
  const drive = costs.driveTicks[edge] * share;
  const delay = (entering ? costs.startTicks[edge] : 0) + (leaving ? costs.endTicks[edge] : 0);
  const penalty = entering ? costs.penaltyMinutes[edge] * 60 * TICKS_PER_SECOND : 0;
  const cost = (drive * costs.reluctance[edge]) / RELUCTANCE_UNIT + delay + penalty;
  return { weight: weigh(cost, metres[segmentOf(edge)] * share), ticks: Math.round(drive) + delay };
}
