/** What a node's tags mean for driving past it: barriers, lights and signs. */
import type { Tags } from '../osm/elements.ts';
import type { Profile } from '../profiles.ts';
import { type Access, accessOf, CLOSED, OPEN, PRIVATE, strictest } from './access.ts';
import { type Direction, rulings } from './conditions.ts';
import { VEHICLES } from './vehicles.ts';

export interface Obstacle {
  access: Record<Profile, Access>;
  /** What a car loses there, on average. */
  seconds: number;
  /** Counted against a route that passes it, though no time is lost. */
  penaltyMinutes: number;
  /** The traffic that a light or sign faces, if not both. */
  direction?: Direction;
}

/** Barriers that let vehicles by unless their tags say otherwise, and the seconds lost. Any other stops them. */
const PASSABLE = new Map(
  Object.entries({
    no: 0,
    entrance: 0,
    arch: 0,
    kerb: 0,
    sally_port: 0,
    coupure: 0,
    height_restrictor: 0,
    cattle_grid: 3,
    bump_gate: 10,
    lift_gate: 15,
    sliding_beam: 15,
    toll_booth: 20,
    gate: 30,
    swing_gate: 30,
    sliding_gate: 30,
    hampshire_gate: 60,
    border_control: 60,
  }),
);
const SIGN_SECONDS = new Map(Object.entries({ traffic_signals: 5, stop: 3, mini_roundabout: 2 }));
const LEVEL_CROSSING_SECONDS = 1;
/** A lift gate that does not say who may pass is mostly private, but some stand on main roads: worth a short detour. */
const LIFT_GATE_MINUTES = 5;
/** A bar with no mapped height is there to keep trucks out. */
const USUAL_BAR_METRES = '2.2';

export function obstacleOf(tags: Tags): Obstacle | undefined {
  const barrier = tags.get('barrier');
  const sign =
    tags.get('railway') === 'level_crossing' ? LEVEL_CROSSING_SECONDS : SIGN_SECONDS.get(tags.get('highway')!);
  const limited = tags.has('maxheight') || tags.has('maxweight') || tags.has('maxwidth');
  if (barrier === undefined && sign === undefined && !limited) return undefined;

  const lost = barrier === undefined ? sign : PASSABLE.get(barrier);
  const blocks = barrier !== undefined && (lost === undefined || (barrier === 'kerb' && tags.get('kerb') === 'raised'));
  const own = barrier === 'height_restrictor' ? new Map([['maxheight', USUAL_BAR_METRES], ...tags]) : tags;
  const access = (profile: Profile): Access =>
    strictest(accessOf(own, VEHICLES[profile], blocks ? CLOSED : OPEN), tags.get('locked') === 'yes' ? PRIVATE : OPEN);
  const mayBePrivate =
    barrier === 'lift_gate' && sign === undefined && rulings(tags, 'access', VEHICLES.van).length === 0;
  const facing = tags.get('traffic_signals:direction') ?? tags.get('direction');
  return {
    access: { van: access('van'), truck: access('truck') },
    seconds: lost ?? (blocks ? PASSABLE.get('gate')! : 0),
    penaltyMinutes: mayBePrivate ? LIFT_GATE_MINUTES : 0,
    direction: barrier === undefined && (facing === 'forward' || facing === 'backward') ? facing : undefined,
  };
}
