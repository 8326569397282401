/** The places that rows name, and the sites that a file so gathers. */
import type { SiteRecord } from '../../api/records.ts';
import { CellError } from '../cells/cell-error.ts';
import { parseDegrees, parsePosition, swapped, type Position } from '../cells/position.ts';
import { keyOf } from '../cells/words.ts';
import type { Known, Place } from '../known.ts';
import { survey, type Rows } from '../rows/read-rows.ts';
import type { Remedy } from '../rows/report.ts';
import type { Row } from '../rows/row.ts';
import { readId } from '../rows/unique-ids.ts';
import { withoutBlanks } from '../rows/without-blanks.ts';
import { findBearings, isInside, kmText, type Bearings } from './region.ts';
import { saysWhere, SiteBook, type Found } from './site-book.ts';

type AnyRow = Row<string>;

const OFF_THE_GLOBE = 'is not on the globe. Use degrees like 47.1410, 9.5215.';

/** The fields in which a row gives one place. A list need not have them all. */
export type PlaceFields = Record<'number' | 'name' | 'address' | 'lat' | 'lon' | 'position', string>;

/** An order's customer, or the depot that a vehicle starts from. */
export const MAIN_PLACE: PlaceFields = {
  number: 'customerNo',
  name: 'name',
  address: 'address',
  lat: 'lat',
  lon: 'lon',
  position: 'position',
};

/** The fields `pickupName`, `pickupLat` and so on. */
export function placeFields(prefix: string, name = `${prefix}Name`): PlaceFields {
  const [number, address, lat, lon, position] = ['No', 'Address', 'Lat', 'Lon', 'Position'].map((it) => prefix + it);
  return { number, name, address, lat, lon, position };
}

export function givesPlace(row: AnyRow, fields: PlaceFields): boolean {
  return Object.values(fields).some((key) => row.has(key));
}

export interface PlaceOptions {
  known: Known;
  farKm?: number;
  /** An address without a position will do. */
  unlocated?: boolean;
}

export class Places {
  readonly book: SiteBook;
  /** The rows that name each site. */
  readonly rowsOf = new Map<string, number[]>();
  readonly #sites = new Map<string, SiteRecord>();
  readonly #bearings: Bearings;
  readonly #options: PlaceOptions;

  constructor({ rows, layout }: Rows<string>, options: PlaceOptions, isSiteList = false) {
    const written = survey(rows, (row) => writtenPosition(row, MAIN_PLACE));
    this.#bearings = findBearings(written, options.known.sites, layout, options.farKm);
    this.book = new SiteBook(options.known.sites, layout.questions, isSiteList);
    this.#options = options;
  }

  /** The site that a row names. It is the file's only once it has been `add`ed. */
  read(row: AnyRow, fields: PlaceFields, name = row.line(fields.name)): Found {
    const isMain = fields === MAIN_PLACE;
    const place: Place = withoutBlanks({
      customerNo: readId(row, fields.number),
      name,
      address: isMain ? fullAddress(row) : row.line(fields.address, ', '),
      ...(this.#position(row, fields) ?? (isMain ? planePosition(row) : undefined)),
    });
    const found = this.#find(row, fields, place);
    const isLocated = found && ((found.lat ?? found.x) !== undefined || this.book.isKnown(found.id));
    if (found && (isLocated || this.#options.unlocated)) return found;
    if (place.customerNo !== undefined && !saysWhere(place)) {
      const cure = 'Import your list of sites first, or give the row an address or a position.';
      throw row.error(fields.number, `No site has the customer number ${place.customerNo}. ${cure}`);
    }
    if (name !== undefined && !saysWhere(place) && row.layout.questions.canAsk) {
      throw row.error(
        fields.name,
        `No site is called ${name}. Add the site first, or give the row an address or a position.`,
      );
    }
    const column = [fields.lat, fields.position, fields.address, fields.number].find((key) =>
      row.layout.fields.has(key),
    );
    const cause = place.address ? 'The row has an address but no position.' : 'The row has no position.';
    throw row.error(column ?? fields.name, `${cause} Fill in its latitude and longitude.`);
  }

  /** Earlier rows have the last word. Returns what this row says differently, as notes. */
  add(site: SiteRecord, row: AnyRow): string[] {
    const earlier = this.#sites.get(site.id);
    const aliases = [...new Set([...(earlier?.aliases ?? []), ...(site.aliases ?? [])])];
    this.#sites.set(site.id, withoutBlanks({ ...withoutBlanks(site), ...earlier, aliases }));
    (this.rowsOf.get(site.id) ?? this.rowsOf.set(site.id, []).get(site.id))?.push(row.number);
    const differs = (key: 'address' | 'phone'): boolean => {
      const [first, second] = [earlier?.[key], site[key]];
      return first !== undefined && second !== undefined && first !== second && keyOf(first) !== keyOf(second);
    };
    return [
      ...(differs('address') ? [`Address: ${site.address ?? ''}`] : []),
      ...(differs('phone') ? [`Phone: ${site.phone ?? ''}`] : []),
    ];
  }

  site(id: string): SiteRecord | undefined {
    return this.#sites.get(id);
  }

  sites(): SiteRecord[] {
    return [...this.#sites.values()];
  }

  #find(row: AnyRow, fields: PlaceFields, place: Place): Found | undefined {
    try {
      return this.book.find(place);
    } catch (error) {
      throw error instanceof CellError ? row.error(fields.name, error.message) : error;
    }
  }

  #position(row: AnyRow, fields: PlaceFields): Position | undefined {
    const { region, isSwapped } = this.#bearings;
    const written = writtenPosition(row, fields);
    if (!written) return undefined;
    const position = isSwapped ? swapped(written) : written;
    const { lat, lon } = written;
    const isMissing = lat === 0 && lon === 0;
    if (!isMissing && isInside(position, region)) return position;

    const fault = (cause: string, remedy?: Remedy): Error =>
      row.error(row.has(fields.lat) ? fields.lat : fields.position, `${lat}, ${lon} ${cause}`, remedy);
    if (isMissing) throw fault('stands for a missing position. Fill in the real one.');
    if (isInside(swapped(position), region)) {
      const texts = row.has(fields.lat)
        ? { [fields.lat]: lon, [fields.lon]: lat }
        : { [fields.position]: `${lon}, ${lat}` };
      const cells = Object.entries(texts).map(([key, text]) => ({
        index: row.columns(key)[0].index,
        text: String(text),
      }));
      throw fault('seems to have latitude and longitude swapped. Exchange them.', { label: 'Exchange them', cells });
    }
    if (!region || !isInside(position, undefined)) throw fault(OFF_THE_GLOBE);
    const answer = { id: `far ${lat} ${lon}`, value: 'right' };
    if (row.layout.questions.answerTo(answer.id) === answer.value) return position;
    throw fault(`is ${kmText(position, region)} from ${region.of}. Check the position.`, {
      label: 'It is right',
      answer,
    });
  }
}

/** A position that may be anywhere on the globe. */
export function readPoint(row: AnyRow): Position {
  const position = writtenPosition(row, MAIN_PLACE);
  const column = row.layout.fields.has('lat') ? 'lat' : 'position';
  if (!position) throw row.error(column, 'The row has no position. Fill in its latitude and longitude.');
  if (!isInside(position, undefined)) throw row.error(column, `${position.lat}, ${position.lon} ${OFF_THE_GLOBE}`);
  return position;
}

function writtenPosition(row: AnyRow, fields: PlaceFields): Position | undefined {
  const lat = row.read(fields.lat, (text) => parseDegrees(text, 'lat'));
  const lon = row.read(fields.lon, (text) => parseDegrees(text, 'lon'));
  if (lat !== undefined && lon !== undefined) return { lat, lon };
  if (lat !== undefined) throw row.error(fields.lon, 'The row has a latitude but no longitude. Fill it in.');
  if (lon !== undefined) throw row.error(fields.lat, 'The row has a longitude but no latitude. Fill it in.');
  return row.read(fields.position, parsePosition);
}

function planePosition(row: AnyRow): Pick<Place, 'x' | 'y'> | undefined {
  const [x, y] = [row.signed('x'), row.signed('y')];
  if (x !== undefined && y !== undefined) return { x, y };
  if (x !== y) throw row.error(x === undefined ? 'x' : 'y', 'A position on the plane needs both x and y.');
  return undefined;
}

function fullAddress(row: AnyRow): string | undefined {
  const joined = (...keys: string[]): string => keys.flatMap((key) => row.line(key, ', ') ?? []).join(' ');
  return (
    [joined('address', 'houseNumber'), joined('postcode', 'town')].filter((part) => part !== '').join(', ') || undefined
  );
}
