/** Travel between positions on one map. Each of its sections is read when it is first needed. */
import { mapInfo } from './build-map.ts';
import type { MapData } from './file/map-data.ts';
import { FAR_METRES, flagOf, isBarred, type RoadFlag } from './flags.ts';
import { type Bounds, DETOUR, holds, metresBetween, type Position } from './geography.ts';
import { TICKS_PER_SECOND } from './network/weight.ts';
import { type Profile, profileOf } from './profiles.ts';
import { type Legs, Router } from './routing/router.ts';
import { type Snap, Snapper, type Spot } from './routing/snapper.ts';

export interface Leg {
  /** A vehicle's `profile`. */
  profile?: string;
  from: Position;
  to: Position;
}

/** Off the map's roads, travel is estimated as the problem format does without a map. */
const ESTIMATED_KMH = 40;
const TICKS_PER_METRE = (3.6 * TICKS_PER_SECOND) / ESTIMATED_KMH;
const MOST_REMEMBERED = 50_000;

export class RoadMap {
  private readonly map: MapData;
  private readonly bounds: Bounds;
  private readonly snapper: Snapper;
  private readonly routers: Partial<Record<Profile, Router>> = {};
  private readonly snaps = new Map<string, Record<Profile, Snap>>();

  constructor(map: MapData) {
    this.map = map;
    this.bounds = mapInfo(map).bounds;
    this.snapper = new Snapper(map);
  }

  flag(position: Position): RoadFlag | null {
    return flagOf(this.snap(position), holds(this.bounds, position.lat, position.lon));
  }

  /** Only a leg to or from a flagged position has an estimate in it. */
  table(profile: Profile, sources: Position[], targets: Position[]): Legs {
    const spotsOf = (position: Position): Spot[] => this.spots(position, profile);
    const legs = this.router(profile).table(sources.map(spotsOf), targets.map(spotsOf));
    const offRoad = targets.map((target) => this.offRoadMetres(target, profile));
    const farTargets = [...targets.keys()].filter((target) => offRoad[target] > 0);
    sources.forEach((from, source) => {
      const before = this.offRoadMetres(from, profile);
      for (const target of before > 0 ? targets.keys() : farTargets) {
        const cell = source * targets.length + target;
        if (legs.metres[cell] < 0) continue;
        const estimated = before + offRoad[target];
        const straight = straightMetres(from, targets[target]);
        // Two neighbours beyond the map are not driven between by way of it.
        const direct = before > 0 && offRoad[target] > 0 && straight < estimated;
        legs.metres[cell] = Math.round(direct ? straight : legs.metres[cell] + estimated);
        legs.ticks[cell] = Math.round(
          direct ? straight * TICKS_PER_METRE : legs.ticks[cell] + estimated * TICKS_PER_METRE,
        );
      }
    });
    return legs;
  }

  /** Latitude and longitude in turn, from `from` by road to `to`; `null` if the leg follows no road. */
  shape({ profile: name, from, to }: Leg): Float64Array | null {
    const profile = profileOf(name);
    const [before, after] = [this.offRoadMetres(from, profile), this.offRoadMetres(to, profile)];
    if (before > 0 && after > 0 && straightMetres(from, to) < before + after) return null;
    if (from.lat === to.lat && from.lon === to.lon) return null;
    const line = this.router(profile).shape(this.spots(from, profile), this.spots(to, profile));
    return line ? Float64Array.from([from.lat, from.lon].concat(line, to.lat, to.lon)) : null;
  }

  private router(profile: Profile): Router {
    return (this.routers[profile] ??= new Router(this.map, this.snapper.shapes, profile));
  }

  private snap(position: Position): Record<Profile, Snap> {
    const key = `${position.lat} ${position.lon}`;
    if (this.snaps.size > MOST_REMEMBERED) this.snaps.clear();
    const snaps = this.snaps.get(key) ?? {
      van: this.snapper.snap(position, 'van'),
      truck: this.snapper.snap(position, 'truck'),
    };
    this.snaps.set(key, snaps);
    return snaps;
  }

  private spots(position: Position, profile: Profile): Spot[] {
    const snaps = this.snap(position);
    const other = snaps[profile === 'van' ? 'truck' : 'van'];
    // Where no road is near for either, the rest of the way is an estimate for both.
    return other.metres <= FAR_METRES && isBarred(snaps[profile], other) ? [] : snaps[profile].spots;
  }

  private offRoadMetres(position: Position, profile: Profile): number {
    const snaps = this.snap(position);
    return Math.min(snaps.van.metres, snaps.truck.metres) > FAR_METRES ? DETOUR * snaps[profile].metres : 0;
  }
}

function straightMetres(from: Position, to: Position): number {
  return DETOUR * metresBetween(from.lat, from.lon, to.lat, to.lon);
}
