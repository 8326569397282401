/** A route as lines on the plane. */
import type { Site } from '../../../solver/format/problem.ts';
import type { Point } from '../drag/gesture.ts';
import type { RouteView } from '../route-view.ts';
import { mercator, type Plane } from './plane.ts';

/** The drive from one site to the next. */
export interface Leg extends Shape {
  /** The place in the route of the stop that it leaves. */
  from: number;
  /** From or to the depot. There are many of these, and they say little. */
  isStem: boolean;
}

interface Shape {
  /** x, y, x, y… */
  path: ArrayLike<number>;
  west: number;
  south: number;
  east: number;
  north: number;
}

/** The road as latitude, longitude, latitude…, if it is known. The same road gives the same array. */
export type RoadFinder = (profile: string | undefined, from: Site, to: Site) => ArrayLike<number> | undefined;

const roadShapes = new WeakMap<ArrayLike<number>, Shape>();

/** The same route gives the same legs, so a proposal costs only the routes that it changes. */
export function legFinder(plane: Plane, findRoad: RoadFinder): (route: RouteView) => Leg[] {
  const known = new WeakMap<RouteView, Leg[]>();
  return (route) => {
    const legs = known.get(route) ?? legsOf(route, plane, findRoad);
    known.set(route, legs);
    return legs;
  };
}

function legsOf({ stops, vehicle }: RouteView, plane: Plane, findRoad: RoadFinder): Leg[] {
  const placed = stops.flatMap(({ site, order }, place) => {
    const point = plane.pointOf(site);
    return site && point ? { site, point, place, isDepot: !order } : [];
  });
  return placed.slice(1).flatMap((to, at) => {
    const from = placed[at];
    if (from.site === to.site) return [];
    const road = plane.isEarth ? findRoad(vehicle.profile, from.site, to.site) : undefined;
    const shape = road?.length ? roadShape(road, from.point, to.point) : shapeOf([from.point, to.point]);
    return { ...shape, from: from.place, isStem: from.isDepot || to.isDepot };
  });
}

/** From door to door, since a site may stand back from its road. */
function roadShape(road: ArrayLike<number>, from: Point, to: Point): Shape {
  const bend = (_: unknown, at: number): Point => mercator(road[2 * at], road[2 * at + 1]);
  const shape = roadShapes.get(road) ?? shapeOf([from, ...Array.from({ length: road.length / 2 }, bend), to]);
  roadShapes.set(road, shape);
  return shape;
}

function shapeOf(points: Point[]): Shape {
  const path: number[] = [];
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    path.push(x, y);
    west = Math.min(west, x);
    south = Math.min(south, y);
    east = Math.max(east, x);
    north = Math.max(north, y);
  }
  return { path, west, south, east, north };
}

/** How far a point is from the nearest part of a leg; Infinity may stand for anything past `reach`. */
export function distanceTo({ path, west, south, east, north }: Leg, { x, y }: Point, reach: number): number {
  if (x < west - reach || x > east + reach || y < south - reach || y > north + reach) return Infinity;
  let least = Infinity;
  for (let at = 2; at < path.length; at += 2) {
    const [fromX, fromY] = [path[at - 2] - x, path[at - 1] - y];
    const [alongX, alongY] = [path[at] - path[at - 2], path[at + 1] - path[at - 1]];
    const foot = -(fromX * alongX + fromY * alongY) / (alongX * alongX + alongY * alongY || 1);
    const share = Math.min(Math.max(foot, 0), 1);
    least = Math.min(least, Math.hypot(fromX + share * alongX, fromY + share * alongY));
  }
  return least;
}
