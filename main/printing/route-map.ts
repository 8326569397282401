/** A route as a black-and-white drawing, north up. Lengths are millimetres on paper. */
import type { Site } from '../../solver/index.ts';
import { html, type Content, type Markup } from './html.ts';
import type { Entry, Itinerary } from './itinerary.ts';
import type { PaperDay } from './paper-day.ts';
import { legsOf, pointOf, type Point } from './route-line.ts';
import { numberRanges, type Wording } from './wording.ts';

const WIDTH = 186;
const HEIGHTS = { least: 55, most: 125 };
const MARGIN = 11;
const LABEL_HEIGHT = 4.4;
const METRES_PER_DEGREE = 111_195;

interface Label {
  at: Point;
  text: string;
  width: number;
  isVisit: boolean;
  centre: Point;
}

export function routeMap(itinerary: Itinerary, day: PaperDay, words: Wording): Content {
  const legs = legsOf(itinerary, day);
  if (legs.length === 0) return undefined;
  const isOnEarth = itinerary.entries.some(({ site }) => site?.lat !== undefined);
  const { project, height, metresPerMillimetre } = frame(legs.flat(), isOnEarth);
  const lines = legs.map((leg) => thin(leg.map(project)));
  const labels = placeLabels(itinerary.entries, project, height);
  const scale = roundBelow(metresPerMillimetre * 30, day.habits?.distance === 'mi' ? 1609.344 : 1000);
  const followsRoads = legs.some((leg) => leg.length > 2);
  return html`<figure>
    <svg
      viewBox="0 0 ${WIDTH} ${height}"
      role="img"
      aria-label="Route map"
      font-size="3"
      font-weight="700"
      text-anchor="middle"
    >
      <path
        d="${lines.map((line) => `M${line.map(pair).join('L')}`).join('')}"
        fill="none"
        stroke="#444"
        stroke-width="0.5"
        stroke-linejoin="round"
      />
      ${lines.map(arrow)} ${labels.map(leader)} ${labels.map(badge)}
      <path
        d="M4 ${height - 5}v1.5h${(scale / metresPerMillimetre).toFixed(1)}v-1.5"
        fill="none"
        stroke="#000"
        stroke-width="0.3"
      />
      <text x="5" y="${height - 4.8}" text-anchor="start" font-weight="400">${words.distance(Math.round(scale))}</text>
    </svg>
    <figcaption>North is up. ${followsRoads ? day.mapCredit : 'Straight lines, not roads.'}</figcaption>
  </figure>`;
}

function frame(
  points: Point[],
  isOnEarth: boolean,
): { project: (point: Point) => Point; height: number; metresPerMillimetre: number } {
  const [[west, east], [south, north]] = [0, 1].map((axis) =>
    points.reduce(
      ([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])],
      [Infinity, -Infinity],
    ),
  );
  const perNorth = isOnEarth ? METRES_PER_DEGREE : 1;
  const perEast = isOnEarth ? perNorth * Math.cos((((south + north) / 2) * Math.PI) / 180) : 1;
  const [across, up] = [(east - west) * perEast, (north - south) * perNorth];
  const metresPerMillimetre = Math.max(across / (WIDTH - 2 * MARGIN), up / (HEIGHTS.most - 2 * MARGIN), 1);
  const height = Math.round(Math.max(HEIGHTS.least, up / metresPerMillimetre + 2 * MARGIN));
  const project = ([x, y]: Point): Point => [
    WIDTH / 2 + ((x - (west + east) / 2) * perEast) / metresPerMillimetre,
    height / 2 - ((y - (south + north) / 2) * perNorth) / metresPerMillimetre,
  ];
  return { project, height, metresPerMillimetre };
}

/** Without the points that a printer could not tell from the one before. */
function thin(line: Point[]): Point[] {
  const kept = [line[0]];
  for (const point of line.slice(1, -1)) if (apart(point, kept[kept.length - 1]) > 0.2) kept.push(point);
  return [...kept, line[line.length - 1]];
}

/** A label for each site, as near to it as others leave room for. */
function placeLabels(entries: Entry[], project: (point: Point) => Point, height: number): Label[] {
  const bySite = new Map<Site, Entry[]>();
  for (const entry of entries) if (entry.site) bySite.set(entry.site, [...(bySite.get(entry.site) ?? []), entry]);
  const labels: Label[] = [];
  for (const [site, calls] of bySite) {
    const point = pointOf(site);
    if (!point) continue;
    const numbers = calls.flatMap(({ number }) => number ?? []);
    const has = (...types: string[]): boolean => calls.some(({ stop }) => types.includes(stop.type));
    const role =
      (has('start') && 'Start') ||
      (has('load') && 'Load') ||
      (has('give', 'take') && 'Meet') ||
      (numbers.length === 0 && 'Finish');
    const text = role || numberRanges(numbers);
    const [at, width] = [project(point), Math.max(LABEL_HEIGHT, 1.75 * text.length + 1.8)];
    const isFree = ([x, y]: Point): boolean =>
      Math.abs(x - WIDTH / 2) < (WIDTH - width) / 2 &&
      Math.abs(y - height / 2) < (height - LABEL_HEIGHT) / 2 &&
      labels.every(
        ({ centre, width: other }) =>
          Math.abs(centre[0] - x) > (width + other) / 2 || Math.abs(centre[1] - y) > LABEL_HEIGHT,
      );
    labels.push({ at, text, width, isVisit: !role, centre: spiral(at).find(isFree) ?? at });
  }
  return labels;
}

function spiral([x, y]: Point): Point[] {
  return Array.from({ length: 200 }, (_, step) => {
    const radius = step && 2.5 + 1.6 * Math.sqrt(step);
    return [x + radius * Math.cos(2.4 * step), y + radius * Math.sin(2.4 * step)];
  });
}

function leader({ at, centre }: Label): Content {
  if (apart(at, centre) === 0) return undefined;
  return html`<path d="M${pair(at)}L${pair(centre)}" stroke="#000" stroke-width="0.15" /><circle
      cx="${at[0].toFixed(1)}"
      cy="${at[1].toFixed(1)}"
      r="0.6"
    />`;
}

function badge({ text, width, isVisit, centre }: Label): Markup {
  return html`<g transform="translate(${pair(centre)})">
    <rect
      x="${-width / 2}"
      y="${-LABEL_HEIGHT / 2}"
      width="${width}"
      height="${LABEL_HEIGHT}"
      rx="${isVisit ? LABEL_HEIGHT / 2 : 0.5}"
      fill="${isVisit ? '#fff' : '#000'}"
      stroke="#000"
      stroke-width="0.3"
    />
    <text y="1.05" fill="${isVisit ? '#000' : '#fff'}">${text}</text>
  </g>`;
}

/** Halfway along a leg that is long enough to show one. */
function arrow(line: Point[]): Content {
  const lengths = line.slice(1).map((point, index) => apart(point, line[index]));
  let left = lengths.reduce((sum, length) => sum + length, 0) / 2;
  if (left < 6) return undefined;
  const index = lengths.findIndex((length) => (left -= length) <= 0);
  const [[x0, y0], [x1, y1]] = [line[index], line[index + 1]];
  const back = left / lengths[index];
  const degrees = Math.round((Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI);
  return html`<path
    d="M1.4 0l-2.6 1.1v-2.2z"
    transform="translate(${pair([x1 + back * (x1 - x0), y1 + back * (y1 - y0)])}) rotate(${degrees})"
  />`;
}

/** The longest 1, 2 or 5 of `unit`, times a power of ten, that is no longer than `metres`. */
function roundBelow(metres: number, unit: number): number {
  const power = unit * 10 ** Math.floor(Math.log10(metres / unit));
  return power * ([5, 2].find((factor) => factor * power <= metres) ?? 1);
}

const apart = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
const pair = ([x, y]: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
