import { createHash } from 'node:crypto';
import type { Site } from '../../../solver/index.ts';
import { kmBetween, parseDegrees, parsePosition, swapped, type Position } from '../cells/position.ts';
import { survey } from './read-rows.ts';
import type { Row } from './row.ts';

/** The fields in which a row gives one place. */
export type PlaceFields<Key extends string> = Record<'name' | 'address' | 'lat' | 'lon' | 'position', Key>;

/** An order's customer, or the depot that a vehicle starts from. */
export const MAIN_PLACE = { name: 'name', address: 'address', lat: 'lat', lon: 'lon', position: 'position' } as const;

/** Where a file's places lie. A position outside is taken for a mistake. */
export interface Region {
  centre: Position;
  km: number;
}

export const FAR_KM = 300;

/** The middle of the rows' positions, and a reach that grows with their spread. Two positions make no majority. */
export function findRegion<Key extends string>(
  rows: Row<Key>[],
  fields: PlaceFields<Key>,
  farKm: number | undefined,
): Region | undefined {
  const positions = survey(rows, (row) => writtenPosition(row, fields)).filter(
    ({ lat, lon }) => lat !== 0 || lon !== 0,
  );
  if (positions.length < 3) return undefined;
  const median = (values: number[]): number => values.sort((a, b) => a - b)[(values.length - 1) >> 1];
  const middle = { lat: median(positions.map(({ lat }) => lat)), lon: median(positions.map(({ lon }) => lon)) };
  // Where the rows form two clusters, the medians may lie in neither.
  const centre = positions.reduce((best, it) => (kmBetween(it, middle) < kmBetween(best, middle) ? it : best));
  const distances = positions.map((position) => kmBetween(position, centre));
  return { centre, km: farKm ?? Math.max(FAR_KM, 10 * median(distances)) };
}

/** The site that a row gives. Its id depends on name and position alone, so every import of it agrees. */
export function readPlace<Key extends string>(
  row: Row<Key>,
  fields: PlaceFields<Key>,
  region: Region | undefined,
  address = row.line(fields.address, ', '),
): Site {
  const name = row.line(fields.name);
  const position = writtenPosition(row, fields);
  const column = [fields.lat, fields.position].find((key) => row.has(key) || row.layout.fields.has(key));
  if (!position) {
    const cause = address ? 'The row has an address but no position.' : 'The row has no position.';
    throw row.error(column ?? fields.address, `${cause} Fill in its latitude and longitude.`);
  }
  const fault = positionFault(position, region);
  if (fault)
    throw row.error(row.has(fields.lat) ? fields.lat : fields.position, `${position.lat}, ${position.lon} ${fault}`);
  return { id: siteId(name ?? address ?? '', position), name, address, ...position };
}

function writtenPosition<Key extends string>(row: Row<Key>, fields: PlaceFields<Key>): Position | undefined {
  const lat = row.read(fields.lat, (text) => parseDegrees(text, 'lat'));
  const lon = row.read(fields.lon, (text) => parseDegrees(text, 'lon'));
  if (lat !== undefined && lon !== undefined) return { lat, lon };
  if (lat !== undefined) throw row.error(fields.lon, 'The row has a latitude but no longitude. Fill it in.');
  if (lon !== undefined) throw row.error(fields.lat, 'The row has a longitude but no latitude. Fill it in.');
  return row.read(fields.position, parsePosition);
}

function positionFault(position: Position, region: Region | undefined): string | undefined {
  const onEarth = ({ lat, lon }: Position): boolean => Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
  const fits = (it: Position): boolean => onEarth(it) && (!region || kmBetween(it, region.centre) <= region.km);
  if (position.lat === 0 && position.lon === 0) return 'stands for a missing position. Fill in the real one.';
  if (fits(position)) return undefined;
  if (fits(swapped(position))) return 'seems to have latitude and longitude swapped. Exchange them.';
  if (!region || !onEarth(position)) return 'is not on the globe. Use degrees like 47.1410, 9.5215.';
  const km = Math.round(kmBetween(position, region.centre)).toLocaleString('en');
  return `is ${km} km from the other rows. Check the position.`;
}

/** Case, accents and punctuation do not count. Stored days refer to these ids: the recipe must never change. */
function siteId(label: string, { lat, lon }: Position): string {
  const words =
    label
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const digest = createHash('sha256')
    .update(`${words.join('')}|${lat.toFixed(6)}|${lon.toFixed(6)}`)
    .digest('hex');
  const slug =
    words
      .join(' ')
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'site';
  return `${slug.slice(0, 24).replace(/-$/, '')}-${digest.slice(0, 10)}`;
}
