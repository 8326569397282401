/** Gathers roads and houses into streets: one for each name in each town. */
import Flatbush from 'flatbush';
import { boundsAround, METRES_PER_DEGREE, narrowing, type Position } from '../../geography.ts';
import { keysOf } from '../name-keys.ts';
import { Shelves } from '../shelves.ts';
import { editsBetween } from '../typos.ts';
import { loose, spelt, wordsOf } from '../words.ts';
import type { RoadPoint, RoadPoints } from './road-points.ts';
import type { MappedHouse } from './survey.ts';
import type { Area, TownFinder } from './town-finder.ts';

export interface StreetGroup {
  roadPoints: RoadPoint[];
  houses: MappedHouse[];
}

type Member = RoadPoint | MappedHouse;

/** Things of one name belong to one street if they lie in neighbouring squares of this size. */
const SQUARE_METRES = 500;
/** How far a house may be from the road whose name it misspells. */
const MISSPELT_METRES = 150;
/** A road that crosses a boundary by less is not a street of the next town. */
const OVERHANG_METRES = 200;

const isHouse = (member: Member): member is MappedHouse => 'number' in member;

export function* groupStreets(
  roadPoints: RoadPoints,
  houses: MappedHouse[],
  towns: TownFinder,
): Generator<StreetGroup> {
  const keys = new Map<string, string>();
  function keyOf(name: string): string {
    const key = keys.get(name) ?? spelt(keysOf(wordsOf(name))[0]);
    keys.set(name, key);
    return key;
  }

  /** Road points by their index. */
  const byName = new Shelves<number | MappedHouse>();
  for (let point = 0; point < roadPoints.length; point++) byName.add(keyOf(roadPoints.at(point).names[0]), point);
  const roadsNear = roadFinder(roadPoints);
  for (const house of houses) {
    const own = keyOf(house.street);
    const roads = roadsNear(house);
    const named = (fits: (key: string) => boolean): RoadPoint | undefined =>
      roads.find(({ names }) => names.some((name) => fits(keyOf(name))));
    const road =
      named((key) => key === own) ??
      named(
        (key) => loose(key) === loose(own) || (own.length > 9 && !/\d/.test(own) && editsBetween(key, own, 1) === 1),
      );
    byName.add(road ? keyOf(road.names[0]) : own, house);
  }
  for (const named of byName.values()) {
    const members = named.map((member) => (typeof member === 'number' ? roadPoints.at(member) : member));
    for (const cluster of clusters(members)) yield* byMunicipality(cluster, towns);
  }
}

function roadFinder(points: RoadPoints): (at: Position) => RoadPoint[] {
  if (points.length === 0) return () => [];
  const index = new Flatbush(points.length);
  for (let point = 0; point < points.length; point++) {
    const { lat, lon } = points.at(point);
    index.add(lon, lat);
  }
  index.finish();
  return (at) => {
    const { west, south, east, north } = boundsAround(at, MISSPELT_METRES);
    return index.search(west, south, east, north).map((found) => points.at(found));
  };
}

function clusters(members: Member[]): Member[][] {
  const ROW = 2 ** 20;
  const tall = SQUARE_METRES / METRES_PER_DEGREE;
  const wide = tall / narrowing(members[0].lat);
  const squares = new Map<number, Member[]>();
  for (const member of members) {
    const square = Math.floor(member.lat / tall) * ROW + Math.floor(member.lon / wide);
    if (!squares.get(square)?.push(member)) squares.set(square, [member]);
  }
  const found: Member[][] = [];
  for (const start of squares.keys()) {
    const reached: Member[][] = [];
    const waiting = [start];
    for (let square = waiting.pop(); square !== undefined; square = waiting.pop()) {
      const inside = squares.get(square);
      if (!inside) continue;
      squares.delete(square);
      reached.push(inside);
      for (const row of [square - ROW, square, square + ROW]) waiting.push(row - 1, row, row + 1);
    }
    found.push(reached.flat());
  }
  return found;
}

function byMunicipality(members: Member[], towns: TownFinder): StreetGroup[] {
  const groups = new Map<Area | undefined, StreetGroup>();
  for (const member of members) {
    const area = towns.municipalityAt(member);
    const group = groups.get(area) ?? { roadPoints: [], houses: [] };
    groups.set(area, group);
    if (isHouse(member)) group.houses.push(member);
    else group.roadPoints.push(member);
  }
  const [main, ...others] = [...groups.values()].sort((a, b) => metresOf(b) - metresOf(a));
  const isOverhang = (group: StreetGroup): boolean => group.houses.length === 0 && metresOf(group) < OVERHANG_METRES;
  main.roadPoints.push(...others.filter(isOverhang).flatMap((group) => group.roadPoints));
  return [main, ...others.filter((group) => !isOverhang(group))];
}

export function metresOf({ roadPoints }: StreetGroup): number {
  return Math.round(roadPoints.reduce((sum, point) => sum + point.metres, 0));
}
