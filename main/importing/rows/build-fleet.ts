import { InputError, LIMITS, toSpan, type Site, type Vehicle, type Window } from '../../../solver/index.ts';
import { clockText, DAY } from '../cells/time.ts';
import { parseTags, parseYesOrNo } from '../cells/words.ts';
import type { FleetField } from '../columns/fields.ts';
import { findRegion, MAIN_PLACE, readPlace, type PlaceFields, type Region } from './places.ts';
import { buildEach, survey, type Rows } from './read-rows.ts';
import type { Row } from './row.ts';
import { idReader } from './unique-ids.ts';
import { withoutBlanks } from './without-blanks.ts';

type FleetRow = Row<FleetField>;

const END: PlaceFields<FleetField> = {
  name: 'endName',
  address: 'endAddress',
  lat: 'endLat',
  lon: 'endLon',
  position: 'endPosition',
};

export function buildFleet(
  file: Rows<FleetField>,
  options: { farKm?: number },
): { sites: Site[]; vehicles: Vehicle[] } {
  if (!file.layout.fields.has('id')) throw new InputError('The file needs a column "vehicle" that names each vehicle.');
  const readDepot = depotReader(file.rows, findRegion(file.rows, MAIN_PLACE, options.farKm));
  const readId = idReader<FleetField>('id', 'vehicle');
  const sites = new Map<string, Site>();

  const vehicles = buildEach(file, (row) => {
    const id = readId(row);
    const start: Site = {
      ...readDepot(row, MAIN_PLACE),
      phone: row.line('phone'),
      docks: row.whole('docks', 1, LIMITS.docks),
    };
    const end = Object.values(END).some((key) => row.has(key)) ? readDepot(row, END) : undefined;
    const returns = row.read('returns', parseYesOrNo) ?? true;
    const docks = sites.get(start.id)?.docks;
    if (docks !== undefined && start.docks !== undefined && docks !== start.docks) {
      throw row.error('docks', `An earlier row gives this depot ${docks} docks. Make the two agree.`);
    }
    const vehicle = withoutBlanks<Vehicle>({
      id,
      driver: row.line('driver'),
      start: start.id,
      end: end?.id ?? (returns ? undefined : null),
      ...readTerms(row),
    });
    for (const site of end ? [start, end] : [start])
      sites.set(site.id, { ...withoutBlanks(site), ...sites.get(site.id) });
    return vehicle;
  });
  return { sites: [...sites.values()], vehicles };
}

/** A depot's position need be given only once; other rows may just name it. */
function depotReader(rows: FleetRow[], region?: Region): (row: FleetRow, fields: PlaceFields<FleetField>) => Site {
  const byName = new Map<string | undefined, Map<string, Site>>();
  for (const site of [MAIN_PLACE, END].flatMap((fields) => survey(rows, (row) => readPlace(row, fields, region)))) {
    const name = site.name?.toLowerCase();
    byName.set(name, (byName.get(name) ?? new Map<string, Site>()).set(site.id, site));
  }
  return (row, fields) => {
    const name = row.line(fields.name);
    if (name === undefined || [fields.lat, fields.lon, fields.position].some((key) => row.has(key))) {
      return readPlace(row, fields, region);
    }
    const named = [...(byName.get(name.toLowerCase())?.values() ?? [])];
    if (named.length === 1) return named[0];
    const cause = named.length === 0 ? `No row gives the position of ${name}.` : `${name} has several positions.`;
    throw row.error(fields.name, `${cause} Fill in its latitude and longitude.`);
  };
}

function readTerms(row: FleetRow): Partial<Vehicle> {
  const shifts = row.windows('from', 'to', 'window');
  if (shifts.length > 1) throw row.error('window', 'A vehicle has one shift. Give a second shift a row of its own.');
  const maxMetres = positive(row, 'maxDistance', row.measure('maxDistance', 'metres', 'km'));
  const terms: Partial<Vehicle> = {
    shift: shifts.at(0),
    speedKmh: positive(row, 'speed', row.measure('speed', 'kmh', 'km/h')),
    capacity: row.amounts(),
    loadSeconds: row.duration('load', 'minutes'),
    maxTrips: row.whole('trips', 1, LIMITS.orders),
    maxMetres: maxMetres && Math.round(maxMetres),
    maxSeconds: positive(row, 'maxDuration', row.duration('maxDuration', 'hours')),
    maxStops: row.whole('maxStops', 1, LIMITS.orders),
    breaks: readBreaks(row, shifts.at(0)),
    cost: withoutBlanks({
      fixed: row.measure('fixedCost', 'money'),
      perKm: row.measure('costPerKm', 'money'),
      perHour: row.measure('costPerHour', 'money'),
      overtimeAfterSeconds: row.duration('overtimeAfter', 'hours'),
      overtimePerHour: row.measure('overtimePerHour', 'money'),
    }),
    tags: row.read('tags', parseTags),
  };
  if (row.has('overtimePerHour') && !row.has('overtimeAfter')) {
    throw row.error('overtimePerHour', 'Overtime pay needs "overtime after (h)" too.');
  }
  for (const [commodity, { header }] of row.layout.commodities) {
    if (Object.hasOwn(terms.capacity ?? {}, commodity)) continue;
    row.layout.notices.add(`"${header}" is empty, which means no limit. For none at all, write 0.`, row.number);
  }
  return terms;
}

function readBreaks(row: FleetRow, shift: Window | undefined): Vehicle['breaks'] {
  const seconds = row.duration('breakLength', 'minutes');
  const windows = row.windows('breakFrom', 'breakTo', 'breakWindow');
  if (seconds === undefined && windows.length > 0) {
    const key = row.has('breakWindow') ? 'breakWindow' : row.has('breakFrom') ? 'breakFrom' : 'breakTo';
    throw row.error(key, 'The break has no length. Give it in "break (min)".');
  }
  if (!seconds) return undefined;
  if (!row.has('breakWindow') && !row.has('breakTo')) {
    throw row.error('breakLength', 'Say when the break may start, in "break from" and "break to".');
  }
  return windows.map((window) => ({ window: shift ? withinShift(window, shift) : window, seconds }));
}

/** On a shift from 22:00 to 06:00, a break at 02:00 is on the next day. */
function withinShift(window: Window, shift: Window): Window {
  const [from, to] = toSpan(window);
  const [start, end] = toSpan(shift);
  return to < start && from + DAY < end ? [clockText(from + DAY), clockText(to + DAY)] : window;
}

function positive(row: FleetRow, key: FleetField, value: number | undefined): number | undefined {
  if (value === 0) throw row.error(key, 'With 0 the vehicle could not move. Give more, or leave the cell empty.');
  return value;
}
