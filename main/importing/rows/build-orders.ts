import { LIMITS, toSpan, type Order, type Site, type Visit, type Window } from '../../../solver/index.ts';
import { CellError } from '../cells/cell-error.ts';
import { parseDate, splitDate } from '../cells/date.ts';
import { keyOf, parseList, parseTags, parseYesOrNo, vocabulary } from '../cells/words.ts';
import type { OrderField } from '../columns/fields.ts';
import { findRegion, MAIN_PLACE, readPlace, type PlaceFields, type Region } from './places.ts';
import { buildEach, commonest, survey, type Rows } from './read-rows.ts';
import type { Row } from './row.ts';
import { idReader } from './unique-ids.ts';
import { withoutBlanks } from './without-blanks.ts';

type OrderRow = Row<OrderField>;

const PICKUP: PlaceFields<OrderField> = {
  name: 'pickupName',
  address: 'pickupAddress',
  lat: 'pickupLat',
  lon: 'pickupLon',
  position: 'pickupPosition',
};
const PICKUP_DETAILS: OrderField[] = ['pickupFrom', 'pickupTo', 'pickupWindow', 'pickupService', 'pickupPhone'];
const TYPES = vocabulary<'pickup' | 'delivery'>([
  ['delivery', 'delivery, deliver, drop, drop-off, del, d, service, Lieferung, Zustellung, Auslieferung, livraison'],
  ['pickup', 'pickup, collection, collect, return, p, Abholung, Retoure, enlèvement, collecte, ramassage, retour'],
]);
const HIGHEST_PRIORITY = 1_000_000;
const PRIORITIES = vocabulary([
  [-1, 'low, niedrig, basse'],
  [0, 'normal, standard'],
  [1, 'high, hoch, haute'],
  [2, 'urgent, dringend, urgente'],
]);

/** The orders of one day: the stated one, or else the day that most rows are for. */
export function buildOrders(
  file: Rows<OrderField>,
  options: { date?: string; farKm?: number },
): { sites: Site[]; orders: Order[]; date?: string } {
  const { fields, notices, style } = file.layout;
  const region = findRegion(file.rows, MAIN_PLACE, options.farKm);
  const date = options.date ?? commonest(survey(file.rows, (row) => rowDate(row)?.date).sort());
  const readId = fields.has('id') ? idReader<OrderField>('id', 'order') : customerIds();
  const sites = new Map<string, Site>();

  const orders = buildEach(file, (row) => {
    const id = readId(row);
    const own = rowDate(row);
    if (own && own.date !== date) {
      throw row.error(
        own.key,
        `${row.text(own.key) ?? ''} is another day than the one being imported. Import that day separately.`,
      );
    }
    const { order, places } = readOrder(row, id, region, date);
    refuseOtherHours(row, sites, places[places.length - 1]);
    const notes = [order.notes, ...places.flatMap((place) => shareSite(sites, place))];
    return withoutBlanks({ ...order, notes: notes.filter((note) => note !== undefined).join('\n') || undefined });
  });

  if (!fields.has('id')) notices.add('There is no "order" column, so orders are named after their customers.');
  if (orders.some((order) => order.priority)) {
    notices.add(`In "${fields.get('priority')?.header ?? ''}", a higher number is more important.`);
  }
  if (orders.some((order) => order.value !== undefined)) {
    notices.add(
      `An order with a "${fields.get('value')?.header ?? ''}" is optional: it is left out if serving it costs more.`,
    );
  }
  if (style.datesAmbiguous && options.date === undefined) {
    notices.add(
      'The dates may have the day or the month first, so the plan has no date. State it, or write dates like 2027-01-12.',
    );
    return { sites: [...sites.values()], orders };
  }
  return { sites: [...sites.values()], orders, ...(date !== undefined && { date }) };
}

function readOrder(row: OrderRow, id: string, region?: Region, day?: string): { order: Order; places: Site[] } {
  const customer = { ...readPlace(row, MAIN_PLACE, region, fullAddress(row)), phone: row.line('phone') };
  const amounts = row.amounts();
  const windows = [...row.windows('from', 'to', 'window', day), ...row.windowBetween('secondFrom', 'secondTo', day)];
  const visit = toVisit(customer, row.duration('service', 'minutes'), windows);
  const places: Site[] = [{ ...customer, open: row.windowsIn('open') }];
  const type = row.read('type', parseType) ?? 'delivery';

  let visits: Pick<Order, 'pickup' | 'delivery'> = { [type]: visit };
  if ([...Object.values(PICKUP), ...PICKUP_DETAILS].some((key) => row.has(key))) {
    if (!Object.values(PICKUP).some((key) => row.has(key))) {
      const key = PICKUP_DETAILS.find((detail) => row.has(detail)) ?? 'pickupFrom';
      throw row.error(key, 'This describes a pickup, but the row gives no "pickup lat" and "pickup lon".');
    }
    const origin = { ...readPlace(row, PICKUP, region), phone: row.line('pickupPhone') };
    const seconds = row.duration('pickupService', 'minutes');
    visits = {
      pickup: toVisit(origin, seconds, row.windows('pickupFrom', 'pickupTo', 'pickupWindow', day)),
      delivery: visit,
    };
    places.unshift(origin);
  }

  const order: Order = {
    id,
    name: customer.name,
    notes: row.text('notes'),
    quantity: Object.fromEntries(Object.entries(amounts).filter(([, amount]) => amount > 0)),
    ...visits,
    maxRideSeconds: row.duration('maxRide', 'minutes'),
    splittable: row.read('splittable', parseYesOrNo) === true ? true : undefined,
    value: row.measure('value', 'money'),
    priority: row.read('priority', (text) => PRIORITIES.get(keyOf(text))) ?? row.whole('priority', 0, HIGHEST_PRIORITY),
    needs: row.read('needs', parseTags),
    vehicles: row.read('vehicles', parseList),
    tags: row.read('tags', parseTags),
  };
  if (row.layout.commodities.size > 0 && Object.keys(amounts).length === 0) {
    row.layout.notices.add('no amount is given, so the order takes no room on a vehicle.', row.number);
  }
  return { order, places };
}

function toVisit(site: Site, seconds: number | undefined, windows: Window[]): Visit {
  return withoutBlanks({ site: site.id, seconds, windows: windows.sort((a, b) => toSpan(a)[0] - toSpan(b)[0]) });
}

function refuseOtherHours(row: OrderRow, sites: Map<string, Site>, { id, open = [] }: Site): void {
  const known = sites.get(id)?.open;
  if (!known || open.length === 0 || known.join() === open.join()) return;
  const hours = known.map((window) => window.join('-')).join(' / ');
  throw row.error('open', `An earlier row gives this customer the hours ${hours}. Make the two agree.`);
}

/** Adds a place to the sites. What differs from the site that an earlier row gave is returned as notes. */
function shareSite(sites: Map<string, Site>, place: Site): string[] {
  const known = sites.get(place.id);
  sites.set(place.id, { ...withoutBlanks(place), ...known });
  const differs = (key: 'address' | 'phone'): boolean =>
    known?.[key] !== undefined && place[key] !== undefined && keyOf(known[key]) !== keyOf(place[key]);
  return [
    ...(differs('address') ? [`Address: ${place.address ?? ''}`] : []),
    ...(differs('phone') ? [`Phone: ${place.phone ?? ''}`] : []),
  ];
}

function fullAddress(row: OrderRow): string | undefined {
  const joined = (...keys: OrderField[]): string => keys.flatMap((key) => row.line(key, ', ') ?? []).join(' ');
  return (
    [joined('address', 'houseNumber'), joined('postcode', 'town')].filter((part) => part !== '').join(', ') || undefined
  );
}

/** The day that a row is for: its date, or else that of its first time. */
function rowDate(row: OrderRow): { key: OrderField; date: string } | undefined {
  const { dateOrder } = row.layout.style;
  const stated = row.read('date', (text) => parseDate(text, dateOrder));
  if (stated) return { key: 'date', date: stated };
  for (const key of ['pickupFrom', 'from', 'pickupTo', 'to'] as const) {
    const date = row.read(key, (text) => splitDate(text, dateOrder).date);
    if (date) return { key, date };
  }
  return undefined;
}

function parseType(text: string): 'pickup' | 'delivery' {
  const type = TYPES.get(keyOf(text));
  if (!type) throw new CellError(`${text} is not a type of order. Use "delivery" or "pickup".`);
  return type;
}

/** Ids for a file that has none: "Kiosk", then "Kiosk (2)". */
function customerIds(): (row: OrderRow) => string {
  const counts = new Map<string, number>();
  return (row) => {
    const name = row.line('name')?.slice(0, LIMITS.idLength / 2) ?? `Row ${row.number}`;
    let id = name;
    while (counts.has(id)) {
      const count = (counts.get(name) ?? 1) + 1;
      counts.set(name, count);
      id = `${name} (${count})`;
    }
    counts.set(id, 1);
    return id;
  };
}
