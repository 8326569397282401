/** Who works on one day, and with whom. Every vehicle and driver has a row; only what differs from the usual is stored. */
import type { DriverDuty, VehicleDuty } from '../../main/api.ts';
import type { Window } from '../../solver/format/problem.ts';
import type { Listing } from '../records/listing.ts';
import { byId, driverKind, type Lists, vehicleKind } from '../records/lists.ts';
import { factFields } from '../records/shared-fields.ts';
import { field, type Field, withValue } from '../ui/forms/field.ts';
import * as kinds from '../ui/forms/kinds.ts';
import { type ColumnChoice, columnsOf } from '../ui/table/columns.ts';

type Duty = VehicleDuty | DriverDuty;
type OnDay = readonly { id: string; shift?: Window; off?: string }[];

export function dutyRows<Row extends Duty>(onDay: OnDay, duties: Row[]): Row[] {
  return onDay.map(({ id }) => byId(duties, id) ?? ({ id } as Row));
}

function dutyFields<Row extends Duty>(onDay: OnDay): Field<Row>[] {
  return [
    field<Row>('out', 'Out', kinds.flag, {
      short: 'Out on this day',
      span: 8,
      get: ({ id, out }) => (out ?? byId(onDay, id)?.off !== undefined) || undefined,
      // Unticking one who is off for another reason calls them in.
      set: (row, isOut) => withValue(row, ['out'], isOut ? true : row.out ? undefined : false) as Row,
    }),
    field<Row>('shift', 'Shift', kinds.window, {
      span: 4,
      fallback({ id }) {
        const { shift, off } = byId(onDay, id) ?? {};
        return off ?? (shift ? kinds.window.show(shift) : 'Any time');
      },
    }),
  ];
}

function dutyListing<Row extends Duty>(
  noun: 'vehicle' | 'driver',
  nameOf: (row: Row) => string,
  fields: Field<Row>[],
  partner: ColumnChoice<Row>,
): Listing<Row> {
  const label = noun === 'vehicle' ? 'Vehicle' : 'Driver';
  return {
    list: `${noun}Duties`,
    noun,
    nameOf,
    fields,
    columns: columnsOf(fields, [
      { key: 'name', label, width: 120, text: nameOf },
      { key: 'out', width: 50 },
      partner,
      { key: 'shift', width: 180 },
    ]),
    tidy: (row) => (Object.keys(row).length > 1 ? row : undefined),
  };
}

export function vehicleDutyListing(lists: Lists): Listing<VehicleDuty> {
  const { vehicles } = lists.day;
  const [vehicle, driver] = [vehicleKind(lists), driverKind(lists)];
  const pairing = field<VehicleDuty>('driver', 'Driver', kinds.orNull(driver, 'Nobody', ['none', '-']), {
    span: 4,
    isSingle: true,
    fallback({ id }) {
      const paired = byId(vehicles, id)?.driver;
      return paired === undefined ? (byId(lists.depot.vehicles, id)?.driver ?? '') : driver.show(paired);
    },
  });
  const fields = [...dutyFields<VehicleDuty>(vehicles), pairing];
  return dutyListing('vehicle', ({ id }) => vehicle.show(id), fields, { key: 'driver', width: 130 });
}

export function driverDutyListing(lists: Lists): Listing<DriverDuty> {
  const { drivers } = lists.day;
  const [vehicle, driver] = [vehicleKind(lists), driverKind(lists)];
  const history = Object.fromEntries(drivers.flatMap((each) => Object.entries(each.history)));
  const facts = factFields<DriverDuty>(lists, 'driver', ({ id }) => byId(drivers, id)?.facts, history);
  const vehicleOf = ({ id }: DriverDuty): string => {
    const paired = byId(drivers, id)?.vehicle;
    return paired === undefined ? '' : vehicle.show(paired);
  };
  const partner = { key: 'vehicle', label: 'Vehicle', width: 130, text: vehicleOf };
  return dutyListing('driver', ({ id }) => driver.show(id), [...dutyFields<DriverDuty>(drivers), ...facts], partner);
}
