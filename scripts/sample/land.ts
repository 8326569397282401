/** The invented county before its streets: where the towns, the river, the railway and the woods lie. */
import { curve, distance, headingAt, moved, Patch, type Point, Scatter, winding } from './plane.ts';
import { type Random, within } from './random.ts';

export interface Feature {
  /** One point is a node. A point that two features share is one node. */
  points: Point[];
  tags: Record<string, string>;
}

export interface Town {
  name: string;
  patch: Patch;
}

export interface Land {
  towns: Town[];
  features: Feature[];
  river: Scatter;
  railway: Scatter;
  /** Whether a street or a house may stand here. */
  isFree(point: Point): boolean;
}

/** The county reaches this far from its middle. */
export const EDGE: Point = [13_500, 8500];

export const TOWNS = [
  { name: 'Aldermere', at: [1260, 1080], radius: 1250 },
  { name: 'Brackwell', at: [-6120, 2340], radius: 1000 },
  { name: 'Cressby', at: [-7200, -2160], radius: 850 },
  { name: 'Dunmarsh', at: [-2520, -2880], radius: 900 },
  { name: 'Elderholt', at: [3060, -3060], radius: 850 },
  { name: 'Fennick', at: [7200, -1440], radius: 900 },
  { name: 'Garrowby Cross', at: [-2160, 3600], radius: 750 },
  { name: 'Harbury', at: [6480, 3060], radius: 750 },
] satisfies { name: string; at: Point; radius: number }[];
export const TOWN_STRETCH = 1.3;

/** Pairs of figures, in hundreds of metres. */
export function points(text: string): Point[] {
  return text.split(' ').map((pair) => pair.split(',').map((figure) => 100 * Number(figure)) as Point);
}

const RIVER = points('-135,9 -100,-3 -70,2 -40,-4 -12,-4 4,2 18,5 34,1 52,8 76,9 100,17 135,12');
const BROOKS = {
  'Garrow Brook': points('-52,85 -44,55 -39,30 -33,12'),
  'Marsh Beck': points('-2,-85 6,-52 2,-28 -1,-14'),
  'Holt Water': points('70,-85 56,-50 50,-24 48,-8'),
  'Harbury Brook': points('112,85 98,58 93,36'),
};
const RAILWAY = points('-135,-44 -100,-32 -70,-27 -44,-23 -22,-21 -4,-12 11,-1 24,13 42,26 62,36 90,52 135,66');
const PARKS = ['Jubilee Park', 'The Green', 'Priory Gardens', 'Recreation Ground'];

export function makeLand(random: Random): Land {
  const towns = TOWNS.map(({ name, at, radius }) => ({
    name,
    patch: new Patch(random, at, radius, TOWN_STRETCH, 0.22),
  }));
  const river = curve(winding(random, RIVER, 520, 170), 45);
  const railway = curve(RAILWAY, 60);
  const mere = new Patch(random, [1900, 3500], 330, 1.8);
  const brooks = Object.entries(BROOKS).map(([name, course]) => {
    const mouth = new Scatter().add(river).near(course[course.length - 1], 3000) ?? river[0];
    return { points: curve(winding(random, [...course, mouth], 330, 90), 70), tags: { waterway: 'stream', name } };
  });
  const bank = (side: number): Point[] =>
    river.map((point, index) =>
      moved(point, headingAt(river, index) + (side * Math.PI) / 2, 27 + 6 * Math.sin(index / 9)),
    );
  const shore = [...bank(1), ...bank(-1).reverse()];

  const [wet, rails] = [new Scatter().add(river), new Scatter().add(railway)];
  const isClear = (point: Point, metres: number): boolean =>
    !wet.near(point, metres + 45) && !rails.near(point, metres + 10) && mere.depth(point) > 1.2 + metres / mere.radius;
  const parks = towns.flatMap(({ patch }) =>
    PARKS.slice(0, Math.round(patch.radius / 330)).flatMap((name, index) => {
      const centre = moved(patch.centre, index * 2.2 + random(), patch.radius * within(random, 0.4, 0.8));
      const park = new Patch(random, centre, within(random, 85, 150), within(random, 0.8, 1.5), 0.15);
      return isClear(centre, park.radius) ? [{ name, park }] : [];
    }),
  );

  const features: Feature[] = [
    ...towns.map(({ name, patch }) => ({ points: [patch.centre], tags: { place: 'town', name } })),
    ...towns.map(({ patch }) => ({ points: patch.ring(60), tags: { landuse: 'residential' } })),
    ...makeWoods(random, towns, isClear),
    ...parks.map(({ name, park }) => ({ points: park.ring(14), tags: { leisure: 'park', name } })),
    { points: mere.ring(48), tags: { natural: 'water', name: 'Alder Mere' } },
    { points: [...shore, shore[0]], tags: { natural: 'water', water: 'river' } },
    { points: river, tags: { waterway: 'river', name: 'River Alder' } },
    ...brooks,
    { points: railway, tags: { railway: 'rail' } },
  ];
  const isFree = (point: Point): boolean =>
    Math.abs(point[0]) < EDGE[0] &&
    Math.abs(point[1]) < EDGE[1] &&
    isClear(point, 30) &&
    parks.every(({ park }) => distance(park.centre, point) > 400 || park.depth(point) > 1.1);
  return { towns, features, river: wet, railway: rails, isFree };
}

function makeWoods(random: Random, towns: Town[], isClear: (point: Point, metres: number) => boolean): Feature[] {
  const woods: Feature[] = [];
  while (woods.length < 170) {
    const centre = EDGE.map((edge) => within(random, -1, 1) * (edge - 700)) as Point;
    const wood = new Patch(random, centre, 130 + 640 * random() ** 2.6, within(random, 0.7, 1.8), 0.5);
    const ring = wood.ring(Math.round(14 + wood.radius / 14));
    if (!ring.every((point) => isClear(point, 0) && towns.every(({ patch }) => patch.depth(point) > 1.05))) continue;
    if (isClear(centre, wood.radius))
      woods.push({ points: ring, tags: { landuse: random() < 0.7 ? 'forest' : 'meadow' } });
  }
  return woods;
}
