import { InputError, LIMITS, toSpan, type Vehicle, type Window } from '../../../solver/index.ts';
import type { SiteRecord, VehicleRecord } from '../../api/records.ts';
import { DAY_SECONDS } from '../../depot/calendar.ts';
import { storedTime } from '../cells/time.ts';
import { findUnit, KM_PER_MILE } from '../cells/units.ts';
import { parseList, parseTags, parseYesOrNo } from '../cells/words.ts';
import type { FleetField } from '../columns/fleet-fields.ts';
import { idFinder } from '../known.ts';
import { amountReader, thousandths, toQuantity } from '../rows/amounts.ts';
import { readFacts, readRates } from '../rows/details.ts';
import { buildEach, groupBy, survey, type Rows } from '../rows/read-rows.ts';
import type { Row } from '../rows/row.ts';
import { idReader } from '../rows/unique-ids.ts';
import { withoutBlanks } from '../rows/without-blanks.ts';
import { givesPlace, MAIN_PLACE, placeFields, Places, type PlaceFields, type PlaceOptions } from '../sites/places.ts';
import { readAvailability } from './availability.ts';

type FleetRow = Row<FleetField>;
type DepotReader = (row: FleetRow, fields: PlaceFields, name?: string) => SiteRecord;

export interface FleetOptions extends PlaceOptions {
  /** What one of a vehicle's fields makes wrong in another. */
  vet?: (vehicle: VehicleRecord) => { path: (string | number)[]; message: string } | undefined;
}

const END = placeFields('end');
const LOADS_AT = placeFields('loadsAt', 'loadsAt');

export function buildFleet(
  file: Rows<FleetField>,
  options: FleetOptions,
): { places: Places; vehicles: VehicleRecord[] } {
  if (!file.layout.fields.has('id')) throw new InputError('The file needs a column "vehicle" that names each vehicle.');
  const places = new Places(file, options);
  const readDepot = depotReader(file.rows, places);
  const readId = idReader<FleetField>('id', 'vehicle');
  const readAmounts = amountReader();
  const knownId = idFinder(options.known.vehicles);
  const ids = new Set<string>();

  const vehicles = buildEach(file.rows, file.errors, (row) => {
    const written = readId(row);
    const id = knownId(written) ?? written;
    if (ids.has(id)) throw row.error('id', `An earlier row is for ${id} too. Give each vehicle one row.`);
    const usual = givesPlace(row, MAIN_PLACE) ? undefined : options.known.depot;
    const start: SiteRecord = {
      ...(usual === undefined ? readDepot(row, MAIN_PLACE) : { id: usual }),
      phone: row.line('phone'),
      docks: row.whole('docks', 1, LIMITS.docks),
    };
    const end = givesPlace(row, END) ? readDepot(row, END) : undefined;
    const names = row.has('loadsAtLat') ? [row.line('loadsAt')] : (row.read('loadsAt', parseList) ?? []);
    const depots = names.map((name) => readDepot(row, LOADS_AT, name));
    const returns = row.read('returns', parseYesOrNo) ?? true;
    const docks = places.site(start.id)?.docks;
    if (docks !== undefined && start.docks !== undefined && docks !== start.docks) {
      throw row.error('docks', `An earlier row gives this depot ${docks} docks. Make the two agree.`);
    }
    const vehicle = withoutBlanks<VehicleRecord>({
      id,
      name: row.line('label'),
      driver: row.line('driver'),
      start: start.id,
      end: end?.id ?? (returns ? undefined : null),
      depots: depots.map((depot) => depot.id),
      ...readTerms(row, toQuantity(readAmounts(row), row)),
    });
    const fault = options.vet?.(vehicle);
    if (fault) throw row.error(String(fault.path[0]) as FleetField, fault.message);
    for (const site of [start, ...(end ? [end] : []), ...depots]) places.add(site, row);
    ids.add(id);
    return vehicle;
  });
  return { places, vehicles };
}

/** A depot's position need be given only once; other rows may just name it. */
function depotReader(rows: FleetRow[], places: Places): DepotReader {
  const givesPosition = (row: FleetRow, { lat, lon, position }: PlaceFields): boolean =>
    [lat, lon, position].some((key) => row.has(key as FleetField));
  const given = [MAIN_PLACE, END, LOADS_AT].flatMap((fields) =>
    survey(rows, (row) =>
      givesPosition(row, fields) || row.has(fields.address as FleetField) ? places.read(row, fields) : undefined,
    ),
  );
  const byName = groupBy([...new Map(given.map((site) => [site.id, site])).values()], ({ name }) =>
    name?.toLowerCase(),
  );

  return (row, fields, name = row.line(fields.name as FleetField)) => {
    if (name === undefined || givesPosition(row, fields)) return places.read(row, fields);
    const named = byName.get(name.toLowerCase()) ?? [];
    if (named.length === 1) return named[0];
    const hasAddress = row.has(fields.address as FleetField);
    if (row.layout.questions.canAsk && (named.length === 0 || hasAddress)) return places.read(row, fields, name);
    const cause = named.length === 0 ? `No row gives the position of ${name}.` : `${name} has several positions.`;
    throw row.error(fields.name as FleetField, `${cause} Fill in its latitude and longitude.`);
  };
}

function readTerms(row: FleetRow, capacity: Vehicle['capacity']): Partial<VehicleRecord> {
  const availability = readAvailability(row, 'A vehicle has one shift. Give a second shift a row of its own.');
  const perMile = row.measure('costPerMile', 'money');
  const maxMetres = positive(row, 'maxDistance', row.measure('maxDistance', 'metres', 'km'));
  const preloads = row.windowsIn('preload');
  if (preloads.length > 1) throw row.error('preload', 'A vehicle is preloaded in one window. Keep one of them.');
  const terms: Partial<VehicleRecord> = {
    ...availability,
    profile: row.line('profile')?.toLowerCase(),
    speedKmh: positive(row, 'speed', row.measure('speed', 'kmh', 'km/h')),
    capacity,
    partition: readPartition(row),
    loadSeconds: row.duration('load', 'minutes'),
    loadSecondsPer: readRates(row, 'loadPer'),
    preload: preloads.at(0),
    startAt: row.time('startAt'),
    mustUse: row.flag('mustUse'),
    maxTrips: row.whole('trips', 1, LIMITS.orders),
    maxMetres: maxMetres && Math.round(maxMetres),
    maxSeconds: positive(row, 'maxDuration', row.duration('maxDuration', 'hours')),
    maxStops: row.whole('maxStops', 1, LIMITS.orders),
    breaks: readBreaks(row, availability.shift),
    rest: readRest(row),
    cost: withoutBlanks({
      fixed: row.measure('fixedCost', 'money'),
      perKm: row.measure('costPerKm', 'money') ?? (perMile && perMile / KM_PER_MILE),
      perHour: row.measure('costPerHour', 'money'),
      overtimeAfterSeconds: row.duration('overtimeAfter', 'hours'),
      overtimePerHour: row.measure('overtimePerHour', 'money'),
    }),
    tags: row.read('tags', parseTags),
    facts: readFacts(row, 'fact'),
    notes: row.text('notes'),
  };
  if (row.has('overtimePerHour') && !row.has('overtimeAfter')) {
    throw row.error('overtimePerHour', 'Overtime pay needs "overtime after (h)" too.');
  }
  for (const column of row.columns('amount').filter((it) => !row.has(it))) {
    row.layout.notices.add(`"${column.header}" is empty, which means no limit. For none at all, write 0.`, row.number);
  }
  return terms;
}

function readPartition(row: FleetRow): Vehicle['partition'] {
  const keys = ['partition', 'partitionTotal', 'partitionStep'] as const;
  const given = keys.find((key) => row.has(key));
  if (!given) return undefined;
  const commodities = row.read('partition', parseTags)?.map((name) => findUnit(name)?.base ?? name);
  const [total, step] = [row.measure('partitionTotal', 'count'), row.measure('partitionStep', 'count')];
  if (!commodities || total === undefined || !step) {
    throw row.error(
      given,
      'Movable walls need "partition commodities", "partition total" and a "partition step" above 0.',
    );
  }
  return { commodities, total: thousandths(total), step: thousandths(step) };
}

function readRest(row: FleetRow): Vehicle['rest'] {
  const [afterSeconds, seconds] = [row.duration('restAfter', 'hours'), row.duration('restLength', 'minutes')];
  if (afterSeconds && seconds) return { afterSeconds, seconds };
  if (!afterSeconds && !seconds) return undefined;
  throw row.error(seconds ? 'restLength' : 'restAfter', 'A rest needs both "rest after (h)" and "rest (min)".');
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
  return to < start && from + DAY_SECONDS < end
    ? [storedTime(from + DAY_SECONDS), storedTime(to + DAY_SECONDS)]
    : window;
}

function positive(row: FleetRow, key: FleetField, value: number | undefined): number | undefined {
  if (value === 0) throw row.error(key, 'With 0 the vehicle could not move. Give more, or leave the cell empty.');
  return value;
}
