/** The county's roads. Main roads join the towns; every other street grows sideways out of one that is there. */
import { EDGE, type Feature, type Land, points, type Town } from './land.ts';
import { curve, distance, heading, headingAt, moved, type Point, Scatter, winding } from './plane.ts';
import { pick, type Random, within } from './random.ts';

const STEP_METRES = 50;
/** A street that comes this near another ends on it, so that no two cross without a junction. */
const JOIN_METRES = 48;

/** Class, the two ends, and points between them. An end is a town's initial, or a point on the county's edge. */
const MAIN_ROADS = [
  'primary -135,34 -96,27 B',
  'primary B -38,14 -10,13 A',
  'primary A 30,17 45,20 H',
  'primary H 92,33 135,44',
  'primary A 14,-4 21,-18 E',
  'primary E 34,-56 27,-85',
  'secondary A -2,23 G',
  'secondary G -20,60 -28,85',
  'secondary G -42,33 B',
  'secondary B -66,2 C',
  'secondary C -48,-31 D',
  'secondary C -92,-52 -104,-85',
  'secondary D -14,-12 -6,0 A',
  'secondary D 2,-34 E',
  'secondary E 52,-26 F',
  'secondary F 72,8 H',
  'secondary F 102,-24 135,-40',
  'tertiary G 18,50 46,45 H',
  'tertiary D -30,-56 -44,-85',
  'tertiary B -72,54 -88,85',
  'tertiary H 62,58 70,85',
  'tertiary F 84,-50 104,-85',
  'tertiary C -104,-14 -135,-16',
];

const NAMES = (
  'Mill,Station,Church,Kiln,Ferry,Abbey,Albion,Ash,Beech,Birch,Brewery,Brook,Canal,Cedar,Chapel,Cherry,Cooper,Drover,' +
  'Elm,Fern,Forge,Glebe,Granary,Hawthorn,Holly,Ivy,Larch,Laurel,Malthouse,Manor,Maple,Mulberry,Nursery,Oak,Poplar,' +
  'Priory,Quarry,Rectory,Sandpit,School,Spring,Sycamore,Tanner,Tithe,Vicarage,Walnut,Weaver,Windmill,Wren,Yew'
).split(',');
const THROUGH_KINDS = ['Street', 'Road', 'Lane', 'Avenue', 'Way'];
const DEAD_END_KINDS = ['Close', 'Gardens', 'Drive', 'Grove'];

export function makeStreets(random: Random, land: Land): Feature[] {
  const network = new Network(random, land);
  for (const road of MAIN_ROADS) network.addMainRoad(road);
  for (const town of land.towns) network.growTown(town);
  network.growLanes();
  return network.streets;
}

class Network {
  readonly streets: Feature[] = [];
  readonly #random: Random;
  readonly #land: Land;
  readonly #nodes = new Scatter();
  readonly #taken = new Set<string>();

  constructor(random: Random, land: Land) {
    this.#random = random;
    this.#land = land;
  }

  /** Each half is named for the town that it leads to. */
  addMainRoad(plan: string): void {
    const [highway, ...stops] = plan.split(' ');
    const towns = stops.map((stop) => this.#land.towns.find(({ name }) => name[0] === stop));
    const through = stops.map((stop, index) => towns[index]?.patch.centre ?? points(stop)[0]);
    const line = curve(winding(this.#random, through, 800, highway === 'primary' ? 50 : 110), STEP_METRES);
    const [from, to] = [towns[0], towns.at(-1)];
    const middle = from && to ? line.length >> 1 : from ? line.length - 1 : 0;
    for (const [half, home, goal] of [
      [line.slice(0, middle + 1), from, to],
      [line.slice(middle).reverse(), to, from],
    ] as const) {
      if (!home) continue;
      const name = goal ? `${goal.name.split(' ')[0]} Road` : this.#name(home.name, ['Road']);
      const limit = half.findIndex((point) => home.patch.depth(point) > 1);
      const isFirst = !this.#taken.has(home.name);
      this.#taken.add(home.name);
      this.#add(limit < 0 ? half : half.slice(0, limit + 1), {
        highway,
        name: isFirst ? 'High Street' : name,
        maxspeed: '30 mph',
      });
      if (limit >= 0) this.#add(half.slice(limit), { highway, name, maxspeed: '50 mph' });
    }
  }

  growTown(town: Town): void {
    const { patch } = town;
    const starts = this.streets.flatMap(({ points }) => startsOn(points)).filter(({ at }) => patch.depth(at) < 1);
    const isInside = (point: Point): boolean => patch.depth(point) < 0.98;
    const tries = patch.radius ** 2 / 500;
    for (let attempt = 0; attempt < tries; attempt++) {
      const { at, along } = pick(this.#random, starts);
      // The first streets are long, and later ones fill the gaps between them.
      const isEarly = attempt < tries / 25 || attempt % 20 === 0;
      for (const side of [1, -1]) {
        const grown = this.#grow(at, along + (side * Math.PI) / 2, isEarly ? 26 : 9, isEarly ? 190 : 80, isInside);
        if (!grown || grown.line.length < (isEarly ? 9 : 4)) continue;
        const { line, joins } = grown;
        const isOneWay = joins && line.length < 8 && patch.depth(at) < 0.45 && this.#random() < 0.6;
        this.#add(line, {
          highway: joins && line.length > 13 ? 'tertiary' : 'residential',
          name: this.#name(town.name, joins || line.length > 8 ? THROUGH_KINDS : DEAD_END_KINDS),
          ...(isOneWay && { oneway: 'yes' }),
        });
        starts.push(...startsOn(line));
      }
    }
  }

  growLanes(): void {
    const { towns } = this.#land;
    const isCountry = (point: Point): boolean => towns.every(({ patch }) => patch.depth(point) > 0.9);
    const starts = this.streets.flatMap(({ points }) => startsOn(points)).filter(({ at }) => isCountry(at));
    for (let attempt = 0; attempt < 700; attempt++) {
      const { at, along } = pick(this.#random, starts);
      const grown = this.#grow(at, along + pick(this.#random, [1, -1]) * (Math.PI / 2), 110, 430, isCountry);
      if (!grown || grown.line.length < 16 || !(grown.joins || isAtEdge(grown.line))) continue;
      const name = this.#name('', ['Drove', 'Green Lane', 'Cross Lane']);
      this.#add(grown.line, { highway: 'unclassified', name });
      starts.push(...startsOn(grown.line));
    }
  }

  /** Gives nothing if the street would run beside another, within `room` metres. */
  #grow(
    from: Point,
    direction: number,
    steps: number,
    room: number,
    mayEnter: (point: Point) => boolean,
  ): { line: Point[]; joins: boolean } | undefined {
    if (!this.#land.isFree(from)) return undefined;
    const line = [from];
    let [bend, crowded] = [within(this.#random, -0.05, 0.05), 0];
    let [joins, blocked] = [false, 0];
    while (!joins && line.length <= steps) {
      if (line.length % 6 === 0) bend = within(this.#random, -0.07, 0.07);
      direction += bend;
      const last = line[line.length - 1];
      const next = moved(last, direction, STEP_METRES);
      // A long street may bridge the river or the railway, if it goes straight across.
      if (!this.#land.isFree(next)) blocked++;
      if (blocked > (steps > 20 ? 4 : 0) || !mayEnter(next)) break;
      const met = this.#nodes.near(next, JOIN_METRES);
      joins = met !== undefined;
      if (met && Math.cos(heading(last, met) - direction) < 0.75) return undefined;
      const beside = (side: number): Point => moved(next, direction + (side * Math.PI) / 2, room * 0.7);
      if (!met && [1, -1].some((side) => this.#nodes.near(beside(side), room * 0.42))) crowded++;
      line.push(met ?? next);
    }
    while (!joins && line.length > 1 && !this.#land.isFree(line[line.length - 1])) line.pop();
    return crowded > 0.22 * line.length ? undefined : { line, joins };
  }

  #name(town: string, kinds: string[]): string {
    for (;;) {
      const name = `${pick(this.#random, NAMES)} ${pick(this.#random, kinds)}`;
      if (this.#taken.has(name + town)) continue;
      this.#taken.add(name + town);
      return name;
    }
  }

  /** Where it crosses the river or the railway, a stretch becomes a bridge. */
  #add(line: Point[], tags: Feature['tags']): void {
    const { river, railway } = this.#land;
    const isRaised = (to: number): boolean => {
      const middle = moved(line[to], heading(line[to], line[to - 1]), distance(line[to], line[to - 1]) / 2);
      return river.near(middle, 62) !== undefined || railway.near(middle, 40) !== undefined;
    };
    this.#nodes.add(line);
    for (let from = 0, to = 1; to < line.length; to++) {
      if (to + 1 < line.length && isRaised(to + 1) === isRaised(to)) continue;
      this.streets.push({
        points: line.slice(from, to + 1),
        tags: { ...tags, ...(isRaised(to) && { bridge: 'yes', layer: '1' }) },
      });
      from = to;
    }
  }
}

function startsOn(line: Point[]): { at: Point; along: number }[] {
  return line.map((at, index) => ({ at, along: headingAt(line, index) })).slice(1, -1);
}

function isAtEdge(line: Point[]): boolean {
  return line[line.length - 1].some((metres, axis) => Math.abs(metres) > EDGE[axis] - 2 * STEP_METRES);
}
