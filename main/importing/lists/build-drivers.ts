import { InputError } from '../../../solver/index.ts';
import type { DriverRecord, VehicleRecord } from '../../api/records.ts';
import { parseTags } from '../cells/words.ts';
import type { DriverField } from '../columns/fleet-fields.ts';
import { idFinder, type Known } from '../known.ts';
import { readFacts } from '../rows/details.ts';
import { buildEach, type Rows } from '../rows/read-rows.ts';
import { idReader } from '../rows/unique-ids.ts';
import { withoutBlanks } from '../rows/without-blanks.ts';
import { readAvailability } from './availability.ts';

export function buildDrivers(file: Rows<DriverField>, known: Known): DriverRecord[] {
  const { fields } = file.layout;
  if (!fields.has('name') && !fields.has('id'))
    throw new InputError('The file needs a column "driver" that names each.');
  const readId = idReader<DriverField>(fields.has('id') ? 'id' : 'name', 'driver');
  const [driverId, vehicleId] = [idFinder(known.drivers), idFinder(known.vehicles)];
  const ids = new Set<string>();

  return buildEach(file.rows, file.errors, (row) => {
    const written = readId(row);
    const name = row.line('name');
    const knownId = driverId(written) ?? driverId(name ?? written);
    const id = knownId === undefined || ids.has(knownId) ? written : knownId;
    if (ids.has(id)) throw row.error('name', `An earlier row is for ${id} too. Give each driver one row.`);
    const vehicle = row.line('vehicle');
    if (vehicle !== undefined && vehicleId(vehicle) === undefined) {
      throw row.error('vehicle', `The fleet has no ${vehicle}. Add it first, or leave the cell empty.`);
    }
    const driver = withoutBlanks<DriverRecord>({
      id,
      name,
      phone: row.line('phone'),
      vehicle: vehicle && vehicleId(vehicle),
      ...readAvailability(row, 'A driver has one shift a day.'),
      tags: row.read('tags', parseTags),
      facts: readFacts(row, 'fact'),
      notes: row.text('notes'),
    });
    ids.add(id);
    return driver;
  });
}

/** Gives each driver of a fleet a record. One who is named on several vehicles stays plain text on the later ones. */
export function separateDrivers(
  fleet: VehicleRecord[],
  known: Known,
): { vehicles: VehicleRecord[]; drivers: DriverRecord[] } {
  const driverId = idFinder(known.drivers);
  const drivers = new Map<string, DriverRecord>();
  const vehicles = fleet.map((whole) => {
    const { driver: name, ...vehicle } = whole;
    const id = name === undefined ? undefined : (driverId(name) ?? name);
    if (id === undefined || drivers.has(id)) return whole;
    drivers.set(id, { id, name: known.drivers.find((it) => it.id === id)?.name ?? name, vehicle: vehicle.id });
    return vehicle;
  });
  return { vehicles, drivers: [...drivers.values()] };
}
