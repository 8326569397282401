import type { DriverRecord } from '../../main/api.ts';
import type { Listing } from '../records/listing.ts';
import { byId, type Lists, tagsKind, vehicleKind } from '../records/lists.ts';
import { type Copies, copiesField, idField, nameField, withCopies, withIds } from '../records/naming.ts';
import { availabilityFields, factFields, shiftField, shiftsText } from '../records/shared-fields.ts';
import { field, inSection, withValue } from '../ui/forms/field.ts';
import * as kinds from '../ui/forms/kinds.ts';
import { columnsOf } from '../ui/table/columns.ts';

type Driver = DriverRecord & Copies;

const at = field<Driver>;

/** Several drivers made at once take the chosen vehicle, and then the next ones that have no driver. */
function spread(row: Driver, { depot }: Lists): Driver[] {
  const first = depot.vehicles.findIndex(({ id }) => id === row.vehicle);
  const isFree = ({ id }: { id: string }): boolean => !depot.drivers.some(({ vehicle }) => vehicle === id);
  const next =
    first < 0
      ? []
      : [
          row.vehicle,
          ...depot.vehicles
            .slice(first + 1)
            .filter(isFree)
            .map(({ id }) => id),
        ];
  return withCopies([row], depot.drivers).map((copy, place) => withValue(copy, ['vehicle'], next[place]) as Driver);
}

export function driverListing(lists: Lists): Listing<Driver> {
  const { drivers, facts } = lists.depot;
  const fields = [
    nameField<Driver>({ span: 3 }),
    copiesField<Driver>(({ id }) => byId(drivers, id) !== undefined),
    at('vehicle', 'Usual vehicle', vehicleKind(lists)),
    at('phone', 'Phone', kinds.text),
    { ...shiftField<Driver>(), startsRow: true, fallback: 'The vehicle’s' },
    at('tags', 'Has', tagsKind(lists, 'vehicle'), { fallback: 'Like forklift licence' }),
    at('notes', 'Notes', kinds.notes, { span: 4 }),
    ...availabilityFields<Driver>(lists),
    ...inSection('Facts', [
      ...factFields<Driver>(lists, 'driver', ({ id }) => byId(lists.day.drivers, id)?.history),
      idField<Driver>('Id', { short: 'Id, as rules know it' }),
    ]),
  ];
  return {
    list: 'drivers',
    noun: 'driver',
    fields,
    columns: columnsOf(fields, [
      { key: 'name', width: 140 },
      'vehicle',
      'phone',
      { key: 'shift', width: 120 },
      { key: 'week', label: 'Week', width: 200, text: (driver) => (driver.week ? shiftsText(driver) : '') },
      { key: 'out', width: 150 },
      'tags',
      ...facts.filter(({ on }) => on === 'driver').map(({ name }) => ({ key: `facts.${name}`, width: 130 })),
    ]),
    adding: {
      blank: () => ({ id: '' }),
      unlike: { vehicle: undefined, phone: undefined, out: undefined },
      complete: (rows) =>
        withIds(
          rows.flatMap((row) => spread(row, lists)),
          drivers,
          ({ name = 'Driver' }) => name,
        ),
    },
  };
}
