/** The entries that a file's rows make, whichever list it holds. */
import { InputError } from '../../../solver/index.ts';
import type { DepotRecords } from '../../api/records.ts';
import { mistakesIn } from '../../depot/mistakes.ts';
import type { Known } from '../known.ts';
import { buildDrivers, separateDrivers } from '../lists/build-drivers.ts';
import { buildFleet } from '../lists/build-fleet.ts';
import { buildOrders, type DayOrders } from '../lists/build-orders.ts';
import { buildRounds } from '../lists/build-rounds.ts';
import { buildSites } from '../lists/build-sites.ts';
import type { ImportList } from '../records.ts';
import type { Rows } from '../rows/read-rows.ts';

export type DepotList = 'sites' | 'vehicles' | 'drivers' | 'standingOrders' | 'standingRoutes';
export type Content = { [List in DepotList]?: DepotRecords[List][] } & { days?: DayOrders[]; usesDate?: boolean };

const SAY_WHERE = [
  'customerNo',
  'name',
  'address',
  'lat',
  'position',
  'x',
  'pickupNo',
  'pickupName',
  'pickupAddress',
  'pickupLat',
];

export function buildContent(list: ImportList, file: Rows<string>, known: Known, date: string): Content {
  const options = { known, date, unlocated: true };
  if (list === 'drivers') return { drivers: buildDrivers(file, known) };
  if (list === 'fleet') {
    const { places, vehicles } = buildFleet(file, { ...options, vet: (it) => mistakesIn('vehicles', it).at(0) });
    return { ...separateDrivers(vehicles, known), sites: places.sites() };
  }
  if (!SAY_WHERE.some((key) => file.layout.fields.has(key))) {
    throw new InputError(
      'No column says who or where. Choose one for the customer, its number, its address or its position.',
    );
  }
  if (list === 'sites') return { sites: buildSites(file, options).sites() };
  const { places, ...content } = (list === 'rounds' ? buildRounds : buildOrders)(file, options);
  return { ...content, sites: places.sites() };
}

/** The numbers and names in bad rows. What they name is not gone from the file. */
export function namesInBadRows({ rows, overlong, errors }: Rows<string>): string[] {
  const bad = new Set(errors.map(({ row }) => row));
  return [...rows, ...overlong]
    .filter(({ number }) => bad.has(number))
    .flatMap((row) =>
      (row.has('id') ? ['id', 'driver'] : ['customerNo', 'name', 'vehicle']).flatMap(
        (key) => row.cell(key)?.toString() ?? [],
      ),
    );
}
