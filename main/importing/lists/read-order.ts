/** All of an order that is not an amount: one row gives it, or each of its lines alike. */
import type { Visit, Window } from '../../../solver/index.ts';
import type { OrderRecord, SiteRecord } from '../../api/records.ts';
import { keyOf, parseTags, vocabulary } from '../cells/words.ts';
import type { OrderField } from '../columns/order-fields.ts';
import { readFacts, readRates } from '../rows/details.ts';
import type { Row } from '../rows/row.ts';
import { withoutBlanks } from '../rows/without-blanks.ts';
import { givesPlace, MAIN_PLACE, placeFields, type Places } from '../sites/places.ts';
import { inOrder, oneOf, readHandOver, readSiteDetails, readWindows, type VehicleList } from './visits.ts';

export type OrderRow = Row<OrderField>;

export interface OrderTerms {
  order: Omit<OrderRecord, 'id'>;
  /** The customer's is the last. */
  sites: SiteRecord[];
}

export const PICKUP = placeFields('pickup');
const DEPOT = placeFields('depot');

type Terms = Record<'service' | 'servicePer' | 'late' | 'lateCost' | 'place', OrderField>;
const MAIN_TERMS: Terms = {
  service: 'service',
  servicePer: 'servicePer',
  late: 'late',
  lateCost: 'lateCost',
  place: 'place',
};
const PICKUP_TERMS: Terms = {
  service: 'pickupService',
  servicePer: 'pickupServicePer',
  late: 'pickupLate',
  lateCost: 'pickupLateCost',
  place: 'pickupPlace',
};
const PICKUP_DETAILS: OrderField[] = [
  'pickupFrom',
  'pickupTo',
  'pickupWindow',
  'pickupPhone',
  ...Object.values(PICKUP_TERMS),
];
const MAIN_DETAILS: OrderField[] = ['from', 'to', 'window', 'type', ...Object.values(MAIN_TERMS)];

const TYPES = vocabulary<'pickup' | 'delivery'>([
  ['delivery', 'delivery, deliver, drop, drop-off, del, d, service, Lieferung, Zustellung, Auslieferung, livraison'],
  ['pickup', 'pickup, collection, collect, return, p, Abholung, Retoure, enlèvement, collecte, ramassage, retour'],
]);
const PLACES = vocabulary<'first' | 'last'>([
  ['first', 'first, zuerst, erste, erster, premier'],
  ['last', 'last, zuletzt, letzte, letzter, dernier'],
]);
const HIGHEST_PRIORITY = 1_000_000;
const PRIORITIES = vocabulary([
  [-1, 'low, niedrig, basse'],
  [0, 'normal, standard'],
  [1, 'high, hoch, haute'],
  [2, 'urgent, dringend, urgente'],
]);

export function readOrder(row: OrderRow, places: Places, vehicles: VehicleList, day?: string): OrderTerms {
  const { visits, sites } = readVisits(row, places, day);
  const handOver = readHandOver(row, places, vehicles);
  const depot = givesPlace(row, DEPOT) ? places.read(row, DEPOT) : undefined;
  if (depot && sites.length > 1) throw row.error('depotName', 'Goods that are picked up are not loaded at a depot.');
  if (handOver && row.flag('splittable'))
    throw row.error('splittable', 'An order that is handed over cannot be split.');

  const names = sites.map(({ name }) => name);
  const isJourney = row.layout.questions.canAsk && names.length > 1 && !names.includes(undefined);
  const order: OrderTerms['order'] = {
    name: row.line('orderName') ?? (isJourney ? names.join(' to ') : names.at(-1)),
    notes: row.text('notes'),
    quantity: undefined,
    ...visits,
    depot: depot?.id,
    releaseAt: row.time('releaseAt', day),
    maxRideSeconds: row.duration('maxRide', 'minutes'),
    via: handOver?.via,
    splittable: row.flag('splittable'),
    value: row.measure('value', 'money'),
    priority: row.read('priority', (text) => PRIORITIES.get(keyOf(text))) ?? row.whole('priority', 0, HIGHEST_PRIORITY),
    needs: row.read('needs', parseTags),
    vehicles: row.read('vehicles', vehicles),
    notVehicles: row.read('notVehicles', vehicles),
    tags: row.read('tags', parseTags),
    facts: readFacts(row, 'fact'),
    cash: row.measure('cash', 'money') || undefined,
  };
  return { order, sites: [...(depot ? [depot] : []), ...(handOver ? [handOver.site] : []), ...sites] };
}

function readVisits(
  row: OrderRow,
  places: Places,
  day?: string,
): { visits: Pick<OrderRecord, 'pickup' | 'delivery'>; sites: SiteRecord[] } {
  const readPickup = (): [SiteRecord, Visit] => {
    const site = { ...places.read(row, PICKUP), phone: row.line('pickupPhone') };
    return [
      site,
      toVisit(row, site, inOrder(row.windows('pickupFrom', 'pickupTo', 'pickupWindow', day)), PICKUP_TERMS),
    ];
  };
  const hasPickup = givesPlace(row, PICKUP);
  // Where a file has columns for a delivery, empty ones are more likely a mistake than a pickup for the depot.
  const hasMainColumns = [...Object.values(MAIN_PLACE), ...MAIN_DETAILS].some((key) => row.layout.fields.has(key));
  if (hasPickup && !hasMainColumns) {
    const [origin, pickup] = readPickup();
    return { visits: { pickup }, sites: [origin] };
  }

  const place = { ...places.read(row, MAIN_PLACE), phone: row.line('phone') };
  const visit = toVisit(row, place, readWindows(row, day), MAIN_TERMS);
  const customer = { ...place, ...readSiteDetails(row) };
  const type = row.read('type', (text) => oneOf(TYPES, text, 'a type of order. Use "delivery" or "pickup"'));
  if (hasPickup) {
    const [origin, pickup] = readPickup();
    return { visits: { pickup, delivery: visit }, sites: [origin, customer] };
  }
  const detail = PICKUP_DETAILS.find((key) => row.has(key));
  if (detail) throw row.error(detail, 'This describes a pickup, but the row gives no "pickup lat" and "pickup lon".');
  return { visits: { [type ?? 'delivery']: visit }, sites: [customer] };
}

function toVisit(row: OrderRow, site: SiteRecord, windows: Window[], terms: Terms): Visit {
  const maxSeconds = row.duration(terms.late, 'minutes');
  const perHour = row.measure(terms.lateCost, 'money');
  if (perHour && maxSeconds === undefined)
    throw row.error(terms.lateCost, 'Say too how late it may be, in "max late (min)".');
  return withoutBlanks({
    site: site.id,
    seconds: row.duration(terms.service, 'minutes'),
    secondsPer: readRates(row, terms.servicePer),
    windows,
    late: maxSeconds && windows.length > 0 ? withoutBlanks({ maxSeconds, perHour }) : undefined,
    position: row.read(terms.place, (text) => oneOf(PLACES, text, 'a place on a trip. Use "first" or "last"')),
  });
}

/** What to call an order that has no number. */
export function labelOf({ order, sites }: OrderTerms, row: OrderRow, places: Places): string {
  return order.name ?? places.book.nameOf(sites[sites.length - 1].id) ?? `Row ${row.number}`;
}

/** Makes the order's sites the file's, and returns the order as it is kept. */
export function keepOrder<Order extends OrderRecord>(
  order: Order,
  sites: SiteRecord[],
  row: OrderRow,
  places: Places,
): Order {
  const { id, open = [] } = sites[sites.length - 1];
  const earlier = places.site(id)?.open;
  if (earlier && open.length > 0 && earlier.join() !== open.join()) {
    const hours = earlier.map((window) => window.join('-')).join(' / ');
    throw row.error('open', `An earlier row gives this customer the hours ${hours}. Make the two agree.`);
  }
  const notes = [order.notes ?? [], ...sites.map((site) => places.add(site, row))].flat();
  return withoutBlanks({ ...order, notes: notes.join('\n') || undefined });
}
