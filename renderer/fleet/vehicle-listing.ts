import type { VehicleRecord } from '../../main/api.ts';
import { LIMITS } from '../../solver/format/limits.ts';
import { amountFields, amountWidth, otherGoodsField, ratesField } from '../records/goods.ts';
import type { Listing } from '../records/listing.ts';
import { byId, driverKind, type Lists, siteKind, tagsKind } from '../records/lists.ts';
import { type Copies, copiesField, idField, nameField, withCopies, withIds } from '../records/naming.ts';
import { availabilityFields, factFields, shiftField, shiftsText } from '../records/shared-fields.ts';
import { display } from '../ui/format.ts';
import { field, type Field, inSection } from '../ui/forms/field.ts';
import * as kinds from '../ui/forms/kinds.ts';
import { columnsOf } from '../ui/table/columns.ts';

type Vehicle = VehicleRecord & Copies;

const at = field<Vehicle>;
const NO_LIMIT = 'No limit';
const PROFILES: [string | undefined, string][] = [
  [undefined, 'Not set'],
  ['van', 'Van or car'],
  ['truck', 'Truck'],
];

function commonFields(lists: Lists): Field<Vehicle>[] {
  const site = siteKind(lists);
  const { depot } = lists.depot.settings;
  const others = [...new Set(lists.depot.vehicles.flatMap(({ profile }) => profile ?? []))].filter(
    (profile) => !PROFILES.some(([known]) => known === profile),
  );
  return [
    nameField<Vehicle>({ span: 3 }),
    copiesField<Vehicle>(({ id }) => byId(lists.depot.vehicles, id) !== undefined),
    at('profile', 'Drives as', kinds.choice([...PROFILES, ...others.map((other) => [other, other] as const)])),
    at('tags', 'Has', tagsKind(lists, 'vehicle'), { fallback: 'Like tail lift' }),
    at('start', 'Kept at', site, {
      startsRow: true,
      isRequired: true,
      fallback: 'Like Main depot',
      get: ({ start }) => start || undefined,
    }),
    at('depots', 'Loads at', kinds.listOf(site), { fallback: () => (depot ? site.show(depot) : 'Where it is kept') }),
    shiftField(),
    at('maxTrips', 'Trips a day', kinds.counting(1, LIMITS.orders), { fallback: () => '1' }),
    ...amountFields<Vehicle>(lists, 'capacity', { fallback: NO_LIMIT }).map((each) => ({
      ...each,
      short: `Holds: ${each.label}`,
    })),
    otherGoodsField(lists, 'capacity', 'Holds'),
  ];
}

function hoursFields(lists: Lists): Field<Vehicle>[] {
  const isResting = ({ rest }: Vehicle): boolean => rest !== undefined;
  return inSection<Vehicle>('Start, finish and breaks', [
    at('startAt', 'Starts exactly at', kinds.time, { fallback: 'When it suits' }),
    at('end', 'Finishes at', kinds.orNull(siteKind(lists), 'Its last stop', ['last stop', 'anywhere']), {
      fallback: 'Where it is kept',
    }),
    at('rest.afterSeconds', 'Rest after at most', kinds.duration({ bare: 3600, least: 1 }), { isRequired: isResting }),
    at('rest.seconds', 'Rest lasts', kinds.duration({ least: 1 }), { isRequired: isResting }),
    at('breaks', 'Breaks', kinds.breaks, { span: 8 }),
    at('mustUse', 'Always used', kinds.flag, { span: 8, short: 'Always gets work, since the driver is paid anyway' }),
  ]);
}

function loadingFields(lists: Lists): Field<Vehicle>[] {
  const hasWalls = ({ partition }: Vehicle): boolean => partition !== undefined;
  const goods = kinds.listOf(kinds.tag(() => lists.depot.settings.commodities.map(({ id }) => id)));
  const own = ({ capacity = {}, partition }: Vehicle): string[] => [
    ...Object.keys(capacity),
    ...(partition?.commodities ?? []),
  ];
  return inSection<Vehicle>('Loading and movable walls', [
    at('loadSeconds', 'Loading takes', kinds.minutes),
    ratesField<Vehicle>(lists, () => ['loadSecondsPer'], 'More loading time', own),
    at('preload', 'Loaded beforehand', kinds.window, {
      hint: 'When others may load its first trip, before the shift.',
      fallback: 'Like 2:00-5:30',
    }),
    at('partition.commodities', 'Walls between', goods, {
      span: 4,
      isRequired: hasWalls,
      fallback: 'Like frozen, chilled, dry',
    }),
    at('partition.total', 'Places in all', kinds.number(), { isRequired: hasWalls }),
    at('partition.step', 'Walls move in steps of', kinds.number({ least: 0.001 }), { isRequired: hasWalls }),
  ]);
}

function vehicleFields(lists: Lists): Field<Vehicle>[] {
  const money = kinds.money();
  const perDistance = kinds.moneyPerDistance();
  return [
    ...commonFields(lists),
    ...hoursFields(lists),
    ...loadingFields(lists),
    ...inSection<Vehicle>('Costs and overtime', [
      at('cost.perKm', `Cost per ${display.value.distance === 'km' ? 'km' : 'mile'}`, perDistance, {
        fallback: () => perDistance.show(1),
      }),
      at('cost.perHour', 'Cost per hour', money),
      at('cost.fixed', 'Cost per day used', money),
      at('cost.overtimeAfterSeconds', 'Overtime after', kinds.hours, {
        startsRow: true,
        fallback: 'Never',
        isRequired: ({ cost }) => Boolean(cost?.overtimePerHour),
      }),
      at('cost.overtimePerHour', 'Extra per overtime hour', money),
    ]),
    ...inSection<Vehicle>('Limits', [
      at('maxSeconds', 'Longest day', kinds.hours, { fallback: NO_LIMIT }),
      at('maxMetres', 'Longest distance', kinds.metres(), { fallback: NO_LIMIT }),
      at('maxStops', 'Most stops', kinds.counting(0), { fallback: NO_LIMIT }),
      at('speedKmh', 'Speed without a map', kinds.speed(), { fallback: () => kinds.speed().show(40) }),
    ]),
    ...availabilityFields<Vehicle>(lists),
    ...inSection<Vehicle>('Notes and facts', [
      at('notes', 'Notes', kinds.notes, { span: 4 }),
      at('driver', 'Name on its sheet', kinds.text, { hint: 'While no driver is paired.' }),
      idField<Vehicle>('Id', { short: 'Id, as rules know it' }),
      ...factFields<Vehicle>(lists, 'vehicle'),
    ]),
  ];
}

export function vehicleListing(lists: Lists): Listing<Vehicle> {
  const { vehicles, drivers, settings } = lists.depot;
  const fields = vehicleFields(lists);
  const driver = driverKind(lists);
  const usualDrivers = (vehicle: Vehicle): string =>
    drivers.flatMap((each) => (each.vehicle === vehicle.id ? driver.show(each.id) : [])).join(', ') ||
    (vehicle.driver ?? '');
  const limited = settings.commodities.filter(({ id }) =>
    vehicles.some(({ capacity }) => capacity && Object.hasOwn(capacity, id)),
  );
  return {
    list: 'vehicles',
    noun: 'vehicle',
    fields,
    columns: columnsOf(fields, [
      { key: 'name', width: 120 },
      { key: 'drivers', label: 'Usual driver', width: 100, text: usualDrivers },
      { key: 'profile', width: 90 },
      { key: 'start', width: 140 },
      { key: 'shift', width: 125, fallback: (vehicle) => shiftsText(vehicle) || 'Any time' },
      ...limited.map((goods) => ({ key: `capacity.${goods.id}`, width: amountWidth(goods), isNumber: true })),
      {
        key: 'partition.total',
        label: 'Places',
        width: 66,
        isNumber: true,
        isHidden: !vehicles.some((each) => each.partition),
      },
      { key: 'maxTrips', label: 'Trips', width: 56, isNumber: true },
      { key: 'loadSeconds', label: 'Loading', width: 76 },
      { key: 'breaks', width: 130, isHidden: !vehicles.some((each) => each.breaks) },
      { key: 'tags', width: 110 },
    ]),
    adding: {
      blank: () => ({
        id: '',
        start: settings.depot ?? vehicles.at(-1)?.start ?? '',
        profile: 'van',
        cost: { perKm: vehicles.at(-1)?.cost?.perKm ?? 1, perHour: vehicles.at(-1)?.cost?.perHour ?? 30 },
      }),
      unlike: { driver: undefined, out: undefined },
      complete: (rows) => withIds(withCopies(rows, vehicles), vehicles, ({ name = 'Vehicle' }) => name),
    },
  };
}
