/** The whole invented county, in which the sample depot's customers take their premises. */
import { type Feature, type Land, makeLand } from './land.ts';
import { distance, heading, least, moved, nearest, type Point, position, Scatter } from './plane.ts';
import { type Random, seeded, within } from './random.ts';
import { makeStreets } from './streets.ts';

const SEED = 11;
/** From the middle of the street to the middle of a building. */
const SETBACK_METRES = 16;

interface Building extends Feature {
  centre: Point;
  town: string;
  number: number;
}

export interface Premises {
  address: string;
  lat: number;
  lon: number;
}

export class County {
  readonly #land: Land;
  readonly #streets: Feature[];
  readonly #buildings: Building[];

  constructor() {
    const random = seeded(SEED);
    this.#land = makeLand(random);
    this.#streets = makeStreets(random, this.#land);
    this.#buildings = makeBuildings(random, this.#land, this.#streets);
    // The bridge on the way from the depot to the south is too weak for trucks, which go round by the next.
    const bridges = this.#streets.filter(({ tags, points }) => tags.bridge && this.#land.river.near(points[0], 120));
    nearest(bridges, ({ points }) => points[0], [-900, -400]).tags.maxweight = '3.5';
  }

  get features(): Feature[] {
    return [...this.#land.features, ...this.#streets, ...this.#buildings];
  }

  /** Gives a firm the nearest building that is free, in `town` if one is named. */
  moveIn(name: string, near: Point, town?: string): Premises {
    const free = this.#buildings.filter((building) => !building.tags.name && building.town === (town ?? building.town));
    const building = nearest(free, ({ centre }) => centre, near);
    Object.assign(building.tags, { name, 'addr:housenumber': String(building.number), 'addr:city': building.town });
    return {
      address: `${building.number} ${building.tags['addr:street']}, ${building.town}`,
      ...position(building.centre),
    };
  }

  /** The nearest point on a main road. */
  roadside(near: Point): Premises {
    const main = this.#streets.filter(({ tags }) => tags.highway === 'primary');
    const spots = main.flatMap(({ points, tags }) => points.map((at) => ({ at, address: tags.name })));
    const { at, address } = nearest(spots, (spot) => spot.at, near);
    return { address, ...position(at) };
  }
}

/** Terraces, each with a few numbers: odd on the left of the street, and even on the right. */
function makeBuildings(random: Random, land: Land, streets: Feature[]): Building[] {
  const taken = new Scatter();
  for (const { points } of streets) {
    for (const [index, to] of points.slice(1).entries()) {
      const from = points[index];
      for (let metres = 0; metres < distance(from, to); metres += 8)
        taken.add([moved(from, heading(from, to), metres)]);
    }
  }
  const nextNumbers = new Map<string, number>();
  const buildings: Building[] = [];
  for (const { points, tags } of streets.filter((street) => !street.tags.bridge)) {
    for (const [index, to] of points.slice(1).entries()) {
      const town = least(land.towns, ({ patch }) => patch.depth(to));
      const depth = town.patch.depth(to);
      const along = heading(points[index], to);
      const middle = moved(to, along, -distance(points[index], to) / 2);
      for (const side of [1, -1]) {
        if (random() > (depth < 1 ? 1.05 - 0.7 * depth : depth < 2.2 ? 0.07 : 0)) continue;
        const [length, width] = [within(random, 8, depth < 1 ? 22 : 12), within(random, 4.5, 7)];
        const centre = moved(middle, along + (side * Math.PI) / 2, SETBACK_METRES);
        const spine = [-1, -0.5, 0, 0.5, 1].map((share) => moved(centre, along, share * length));
        if (!land.isFree(centre) || spine.some((point) => taken.near(point, 12))) continue;
        taken.add(spine);

        // Between towns the numbers are high, and none comes twice on roads of one name.
        const row = [tags.name, depth < 1 && town.name, side].join();
        const number = nextNumbers.get(row) ?? (depth < 1 ? 0 : 200) + (side > 0 ? 1 : 2);
        const last = number + 2 * Math.floor(length / 6 - 1);
        nextNumbers.set(row, last + 2);
        const corner = (end: number, face: number): Point => moved(spine[end], along + Math.PI / 2, face * width);
        const ring = [corner(0, 1), corner(4, 1), corner(4, -1), corner(0, -1)];
        buildings.push({
          points: [...ring, ring[0]],
          tags: {
            building: 'yes',
            'addr:street': tags.name,
            'addr:housenumber': last > number ? `${number}-${last}` : `${number}`,
          },
          centre,
          town: town.name,
          number,
        });
      }
    }
  }
  return buildings;
}
