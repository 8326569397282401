/** Maps: building them, matrices, agreement with Valhalla, and addresses. Every time is that of a whole command. */
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Position } from '../../main/roads/geography.ts';
import { PROFILES } from '../../main/roads/profiles.ts';
import { figure, table } from './markdown.ts';
import { addressErrors, travelErrors } from './road-errors.ts';
import { gridPlaces, roadGrid } from './road-grid.ts';
import { checkDay, CLI_COPY, CLI_NODE, numberIn, type Report } from './runner.ts';
import { SHARED } from './shared.ts';
import { writePbf } from './write-pbf.ts';

const POINTS = 1000;
const MILLION_SIDE = 1000;

interface Row {
  what: string;
  value: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
}

export function roads(): Promise<Report> {
  return inFolder(async (path) => {
    const day = JSON.parse(readFileSync(join(SHARED, 'days', 'liechtenstein-240.json'), 'utf8'));
    const rows = await build('Liechtenstein', join(SHARED, 'maps', 'liechtenstein.osm.pbf'), path, 10);
    // The day's sites, and others a little way from each.
    const points = Array.from({ length: POINTS }, (_, index) => {
      const { lat, lon } = day.sites[index % day.sites.length];
      return { lat: lat + 0.0004 * Math.floor(index / day.sites.length), lon };
    });
    rows.push(...(await matrices(points, path, 2)));

    const errors = travelErrors(JSON.parse(readFileSync(path('van.json'), 'utf8')), day.travel.default);
    rows.push(
      { what: 'Against Valhalla: median distance error', value: errors.medianMetres, unit: '%', atMost: 3 },
      { what: 'Against Valhalla: distances within 15%', value: errors.metresWithin15, unit: '%', atLeast: 90 },
      { what: 'Against Valhalla: median time error', value: errors.medianSeconds, unit: '%', atMost: 15 },
    );
    return [...rows, ...(await addresses(path))];
  });
}

export function million(): Promise<Report> {
  return inFolder(async (path) => {
    writePbf(path('grid.osm.pbf'), roadGrid(MILLION_SIDE));
    const rows = await build('A million junctions', path('grid.osm.pbf'), path, 300, 2000);
    return [...rows, ...(await matrices(gridPlaces(MILLION_SIDE, POINTS), path, 10))];
  });
}

type PathOf = (name: string) => string;

async function inFolder(measure: (path: PathOf) => Promise<Row[]>): Promise<Report> {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-roads-'));
  const rows = await measure((name) => join(folder, name)).finally(() => rmSync(folder, { recursive: true }));
  const isMet = ({ value, atMost = Infinity, atLeast = 0 }: Row): boolean => value <= atMost && value >= atLeast;
  const cells = rows.map((row) => {
    const { what, value, unit, atMost, atLeast } = row;
    const target =
      atMost === undefined ? atLeast && `at least ${atLeast}${unit}` : `at most ${figure(atMost, 0, unit)}`;
    const decimals = unit === '' || value >= 100 ? 0 : 1;
    return [what, figure(value, decimals, unit), target || '', target ? (isMet(row) ? 'yes' : 'NO') : ''];
  });
  return { markdown: table(['What', 'Measured', 'Target', 'Met'], cells), sound: rows.every(isMet) };
}

async function waybill(...words: string[]): Promise<{ seconds: number; errors: string }> {
  const began = performance.now();
  const { stderr } = await promisify(execFile)(CLI_NODE, [CLI_COPY, ...words]);
  return { seconds: (performance.now() - began) / 1000, errors: stderr };
}

async function build(name: string, extract: string, path: PathOf, seconds: number, megabytes?: number): Promise<Row[]> {
  console.error(`Building a map: ${name}.`);
  const run = await waybill('map', extract, '--out', path('built.map'));
  const memory = numberIn(run.errors, /peak memory (\d+) MB/) ?? NaN;
  return [
    { what: `${name}: building the whole map`, value: run.seconds, unit: ' s', atMost: seconds },
    { what: `${name}: peak memory`, value: memory, unit: ' MB', atMost: megabytes },
    { what: `${name}: the map file`, value: statSync(path('built.map')).size / 1e6, unit: ' MB' },
  ];
}

async function matrices(points: Position[], path: PathOf, atMost: number): Promise<Row[]> {
  writeFileSync(path('points.csv'), ['lat,lon', ...points.map(({ lat, lon }) => `${lat},${lon}`)].join('\n'));
  const rows = [];
  for (const profile of PROFILES) {
    const flags = ['--map', path('built.map'), '--profile', profile, '--out', path(`${profile}.json`)];
    const { seconds } = await waybill('matrix', path('points.csv'), ...flags);
    rows.push({ what: `${figure(POINTS)} × ${figure(POINTS)} matrix, ${profile}`, value: seconds, unit: ' s', atMost });
  }
  return rows;
}

async function addresses(path: PathOf): Promise<Row[]> {
  const file = (name: string): string => join(SHARED, 'imports', `liechtenstein-${name}.csv`);
  const files = [
    '--orders',
    file('orders'),
    '--fleet',
    file('fleet'),
    '--map',
    path('built.map'),
    '--out',
    path('day'),
  ];
  const { errors } = await waybill('plan', ...files, '--iterations', '2000', '--quiet');
  const [problem, plan] = [path('day/problem.json'), path('day/plan.json')];
  const [orders, positions] = ['orders', 'positions'].map((name) => readFileSync(file(name), 'utf8'));
  const found = addressErrors(orders, positions, JSON.parse(readFileSync(problem, 'utf8')), errors);
  return [
    { what: 'Addresses found within 50 m', value: found.within50, unit: '%', atLeast: 95 },
    { what: 'Addresses further off without a warning', value: found.unwarned, unit: '', atMost: 0 },
    { what: 'Faults in that plan', value: (await checkDay(problem, plan)).faults.length, unit: '', atMost: 0 },
  ];
}
