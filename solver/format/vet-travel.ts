/** Checks that travel between any two sites is known for every vehicle: from matrices, else from positions. */
import { DEFAULT_SPEED_KMH } from './catalogue.ts';
import { LIMITS } from './limits.ts';
import type { Matrix, Problem } from './problem.ts';
import { isRecord, quote, refuse, type Path } from './refuse.ts';
import { numberText } from './wording.ts';

const MOST = LIMITS.seconds;
/** 1.3 times half way round the earth. */
const LONGEST_CROW_METRES = 26_020_000;

export function vetTravel(problem: Problem): void {
  vetMatrices(problem);
  vetPositions(problem);
}

function vetMatrices(problem: Problem): void {
  const travel: unknown = problem.travel;
  if (travel === undefined) return;
  if (!isRecord(travel))
    refuse(problem, ['travel'], 'Use an object like { "default": { "seconds": …, "metres": … } }.');
  const profiles = Object.entries(travel);
  if (profiles.length > LIMITS.profiles)
    refuse(problem, ['travel'], `Too many profiles. The limit is ${LIMITS.profiles}.`);
  for (const [profile, pair] of profiles) {
    const path = ['travel', profile];
    if (!isRecord(pair)) {
      refuse(
        problem,
        path,
        'Each profile is an object with two matrices, like "default": { "seconds": …, "metres": … }.',
      );
    }
    const unknown = Object.keys(pair).find((key) => key !== 'seconds' && key !== 'metres');
    if (unknown !== undefined) {
      refuse(problem, [...path, unknown], `Unknown key ${quote(unknown)}. Remove it, or use one of: seconds, metres.`);
    }
    const seconds = vetSize(problem, [...path, 'seconds'], pair.seconds);
    const metres = vetSize(problem, [...path, 'metres'], pair.metres);
    vetEntries(problem, path, seconds, metres);
  }
}

function vetSize(problem: Problem, path: Path, matrix: unknown): Matrix {
  const size = problem.sites.length;
  if (matrix instanceof Int32Array) {
    if (matrix.length === size * size) return matrix;
    refuse(problem, path, `This has ${matrix.length} entries, and ${size} sites need ${size * size}.`);
  }
  if (!Array.isArray(matrix)) refuse(problem, path, 'Use a list of rows, one for each site.');
  if (matrix.length !== size)
    refuse(problem, path, `This has ${matrix.length} rows. Give one for each of the ${size} sites.`);
  for (let from = 0; from < size; from++) {
    const row: unknown = matrix[from];
    if (Array.isArray(row) && row.length === size) continue;
    refuse(
      problem,
      [...path, from],
      `The row of site ${quote(problem.sites[from].id)} must list ${size} entries, one for each site.`,
    );
  }
  return matrix as Matrix;
}

/** The first column from `first` on that does not hold two plain numbers in range, else the rows' length. */
function skipFlatRoads(seconds: Int32Array, metres: Int32Array, first: number): number {
  let to = first;
  while (to < seconds.length && (seconds[to] | metres[to]) >>> 0 <= MOST) to++;
  return to;
}

const isLength = (value: unknown): boolean => typeof value === 'number' && (value & MOST) === value;

function vetEntries(problem: Problem, path: Path, seconds: Matrix, metres: Matrix): void {
  const size = problem.sites.length;
  const rowOf = (matrix: Matrix, from: number): Int32Array | (number | null)[] =>
    matrix instanceof Int32Array ? matrix.subarray(from * size, (from + 1) * size) : matrix[from];
  const [noSeconds, noMetres] = [seconds, metres].map((matrix) => (matrix instanceof Int32Array ? -1 : null));
  for (let from = 0; from < size; from++) {
    const [times, lengths] = [rowOf(seconds, from), rowOf(metres, from)];
    const flat = times instanceof Int32Array && lengths instanceof Int32Array;
    for (let to = 0; to < size; to++) {
      if (flat && (to = skipFlatRoads(times, lengths, to)) === size) break;
      const time = times[to];
      const length = lengths[to];
      if (time === noSeconds ? length === noMetres : isLength(time) && isLength(length)) continue;
      const leg = `From ${quote(problem.sites[from].id)} to ${quote(problem.sites[to].id)}`;
      for (const [name, value, none] of [
        ['seconds', time, noSeconds],
        ['metres', length, noMetres],
      ] as const) {
        if (value === none || isLength(value)) continue;
        const advice = `Use whole ${name} from 0 to ${numberText(MOST)}, or ${none} where no road exists.`;
        refuse(problem, [...path, name, from, to], `${leg} is ${quote(value)}. ${advice}`);
      }
      const name = time === noSeconds ? 'seconds' : 'metres';
      refuse(
        problem,
        [...path, name, from, to],
        `${leg} has no road here, but has one in the other matrix. Make them agree.`,
      );
    }
  }
}

function vetPositions(problem: Problem): void {
  const { sites, vehicles, travel = {} } = problem;
  const onPlane = sites.find((site) => site.x !== undefined);
  sites.forEach((site, index) => {
    for (const [one, other] of [
      ['lat', 'lon'],
      ['lon', 'lat'],
      ['x', 'y'],
      ['y', 'x'],
    ] as const) {
      if (site[one] === undefined || site[other] !== undefined) continue;
      refuse(problem, ['sites', index, other], `This is missing, though ${one} is given. Give both or neither.`);
    }
    if (onPlane && site.lat !== undefined) {
      const who = onPlane === site ? 'also' : `site ${quote(onPlane.id)}`;
      refuse(
        problem,
        ['sites', index],
        `This has lat and lon, and ${who} has x and y. Use one kind of position throughout.`,
      );
    }
  });

  const unplaced = sites.findIndex((site) => site.x === undefined && site.lat === undefined);
  const spread = (axis: 'x' | 'y'): number => {
    const values = sites.map((site) => site[axis] ?? 0);
    return Math.max(...values) - Math.min(...values);
  };
  const longest = onPlane ? Math.hypot(spread('x'), spread('y')) : LONGEST_CROW_METRES;
  vehicles.forEach(({ id, profile = 'default', speedKmh = DEFAULT_SPEED_KMH }, index) => {
    if (Object.hasOwn(travel, profile)) return;
    if (unplaced >= 0) {
      const why = `vehicle ${quote(id)} has no matrix for its profile ${quote(profile)}`;
      refuse(
        problem,
        ['sites', unplaced],
        `This has no position, and ${why}. Give lat and lon, x and y, or the matrix.`,
      );
    }
    if ((longest * 3.6) / speedKmh >= MOST) {
      refuse(
        problem,
        ['vehicles', index, 'speedKmh'],
        `At ${speedKmh} km/h a drive could take 2^29 seconds. Use a higher speed.`,
      );
    }
  });
}
