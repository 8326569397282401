import type { SiteRecord } from '../../main/api.ts';
import { LIMITS } from '../../solver/format/limits.ts';
import type { Listing } from '../records/listing.ts';
import { type Lists, tagsKind, vehicleKind } from '../records/lists.ts';
import { idField, nameField, withIds } from '../records/naming.ts';
import { factFields, handOverFields, orWord, periodsKind, weekFields, weekText } from '../records/shared-fields.ts';
import { WEEKDAYS } from '../ui/format.ts';
import { field, type Field, inSection } from '../ui/forms/field.ts';
import * as kinds from '../ui/forms/kinds.ts';
import { columnsOf } from '../ui/table/columns.ts';

const at = field<SiteRecord>;
const isOnPlane = ({ x, y }: SiteRecord): boolean => x !== undefined || y !== undefined;
const hours = orWord(kinds.windows, 'Closed', ['-', 'x', 'no', 'off', 'shut']);

/** A site at a position that the dispatcher chose, which no look-up or import moves. Without one, it has none. */
function placed(site: SiteRecord, position?: { lat: number; lon: number }): SiteRecord {
  const { lat, lon, located, ...rest } = site;
  if (!position) return rest;
  if (position.lat === lat && position.lon === lon) return site;
  return { ...rest, ...position, located: { address: site.address ?? '', by: 'hand' } };
}

/** Where a site is. */
export function placeFields(isNeeded = false): Field<SiteRecord>[] {
  return [
    at('address', 'Address', kinds.text, { span: 5, startsRow: true, isSingle: true }),
    at('position', 'Position', kinds.position, {
      span: 3,
      isSingle: true,
      fallback: 'Latitude, longitude',
      when: (site) => !isOnPlane(site),
      paths: () => [['lat'], ['lon']],
      get: ({ lat, lon }) => (lat === undefined || lon === undefined ? undefined : { lat, lon }),
      set: placed,
      judge: ({ lat, address }) =>
        isNeeded && lat === undefined && !address ? 'Give an address or a position.' : undefined,
    }),
  ];
}

function siteFields(lists: Lists): Field<SiteRecord>[] {
  const metres = kinds.number({ least: -LIMITS.coordinate, most: LIMITS.coordinate, decimals: 6, unit: 'm' });
  return [
    nameField({ span: 4 }),
    at('customerNo', 'Customer number', kinds.name, { isSingle: true }),
    at('phone', 'Phone', kinds.text),
    ...placeFields(),
    at('x', 'East (x)', metres, { when: isOnPlane, isSingle: true }),
    at('y', 'North (y)', metres, { when: isOnPlane, isSingle: true }),
    at('open', 'Usual hours', kinds.windows, {
      span: 3,
      startsRow: true,
      fallback: ({ week }) => (week ? 'By weekday, below' : 'Always open'),
    }),
    at('defaults.seconds', 'Service time', kinds.minutes, {
      fallback: () => kinds.minutes.show(lists.depot.settings.serviceSeconds),
    }),
    at('needs', 'Vehicle must have', tagsKind(lists, 'vehicle'), { span: 3 }),
    at('notes', 'Notes', kinds.notes, { span: 8, fallback: 'Printed on run sheets' }),
    at('oneVisit', 'One visit', kinds.flag, {
      span: 8,
      short: 'One visit for all its orders, and the service time is for that visit',
    }),
    ...inSection<SiteRecord>('Hours by weekday', [
      ...weekFields<SiteRecord>(hours, { fallback: ({ open }) => (open?.length ? hours.show(open) : 'Always open') }),
      at('closed', 'Closed on', periodsKind(lists, 'Closed on'), { span: 8 }),
      at('finishInside', 'Finish in time', kinds.flag, {
        span: 8,
        short: 'Work must also end within the hours and the order’s window',
      }),
    ]),
    ...inSection<SiteRecord>('Docks and arrival', [
      at('docks', 'Docks', kinds.counting(1, LIMITS.docks), {
        fallback: 'No limit',
        hint: 'Vehicles at work at once.',
      }),
      at('setupSeconds', 'Time on arrival', kinds.minutes, {
        span: 6,
        hint: 'Parking, paperwork or a meeting: once for each call, however many orders.',
      }),
    ]),
    ...inSection<SiteRecord>('Defaults for its orders', [
      at('defaults.windows', 'Delivery window', kinds.windows, { span: 3, fallback: 'Any time' }),
      at('defaults.vehicles', 'Only these vehicles', kinds.listOf(vehicleKind(lists)), { span: 3, fallback: 'Any' }),
      at('defaults.tags', 'Order tags', tagsKind(lists, 'order')),
    ]),
    ...handOverFields<SiteRecord>(lists, ['defaults', 'via'], { fallback: 'Served straight from the depot' }),
    ...inSection<SiteRecord>('Tags and facts', [
      at('tags', 'Tags', tagsKind(lists, 'site'), { span: 4, fallback: 'Like school' }),
      idField('Id', { span: 4, short: 'Id, as rules and files know it' }),
      ...factFields<SiteRecord>(lists, 'site'),
    ]),
  ];
}

function hoursText({ open = [], week = [] }: SiteRecord): string {
  return weekText(WEEKDAYS.map((_, day) => hours.show(week[day] ?? open)));
}

export function siteListing(lists: Lists): Listing<SiteRecord> {
  const fields = siteFields(lists);
  return {
    list: 'sites',
    noun: 'site',
    fields,
    columns: columnsOf(fields, [
      { key: 'name', width: 170 },
      { key: 'customerNo', label: 'Number', width: 80 },
      { key: 'address', width: 170 },
      { key: 'position', width: 175 },
      { key: 'hours', label: 'Hours', width: 200, text: hoursText },
      { key: 'defaults.seconds', width: 100 },
      { key: 'needs', label: 'Needs', width: 90 },
      { key: 'tags', width: 80 },
      { key: 'notes', width: 120 },
    ]),
    adding: {
      blank: () => ({ id: '' }),
      unlike: { customerNo: undefined, aliases: undefined },
      complete: (rows) => withIds(rows, lists.sites(), (site) => site.customerNo ?? site.name ?? 'Site'),
    },
  };
}
