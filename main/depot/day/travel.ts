/** A problem file's matrices, for the sites that the day has now. */
import type { Site, Travel, Vehicle } from '../../../solver/index.ts';
import { DETOUR, metresBetween } from '../../roads/geography.ts';
import type { StoredTravel } from '../../store/travels.ts';

/** As in the format, unless a vehicle says otherwise. */
const SPEED_KMH = 40;

/** Travel to a site that the file lacked is estimated from the straight line. */
export function travelFor(stored: StoredTravel, sites: Site[], vehicles: Vehicle[]): Record<string, Travel> {
  const size = stored.sites.length;
  const indexes = new Map(stored.sites.map((id, index) => [id, index]));
  const rows = sites.map(({ id }) => indexes.get(id));
  const isAsStored = rows.length === size && rows.every((row, index) => row === index);
  const matrix = (number: number, perMetre: number): Int32Array => {
    const cells = stored.cells.subarray(number * size * size, (number + 1) * size * size);
    if (isAsStored) return cells.slice();
    return Int32Array.from({ length: sites.length ** 2 }, (_, cell) => {
      const [from, to] = [Math.floor(cell / sites.length), cell % sites.length];
      const [row, column] = [rows[from], rows[to]];
      if (row !== undefined && column !== undefined) return cells[row * size + column];
      const metres = crowMetres(sites[from], sites[to]);
      return metres === undefined ? -1 : Math.round(metres * perMetre);
    });
  };
  return Object.fromEntries(
    stored.profiles.map((name, index) => {
      const speedKmh = vehicles.find(({ profile = 'default' }) => profile === name)?.speedKmh ?? SPEED_KMH;
      return [name, { seconds: matrix(2 * index, 3.6 / speedKmh), metres: matrix(2 * index + 1, 1) }];
    }),
  );
}

function crowMetres(from: Site, to: Site): number | undefined {
  const [x, y] = [(from.x ?? NaN) - (to.x ?? NaN), (from.y ?? NaN) - (to.y ?? NaN)];
  const [a, b] = [from, to].map(({ lat = NaN, lon = NaN }) => ({ lat, lon }));
  const metres = Math.round(
    from.x === undefined ? DETOUR * metresBetween(a.lat, a.lon, b.lat, b.lon) : Math.hypot(x, y),
  );
  return Number.isNaN(metres) ? undefined : metres;
}
