/** A visit at which nothing could be handled: it is tried again today, or carried to another day. */
import { InputError, listText, type Lock, type RecordedStop, type Stop } from '../../solver/index.ts';
import { dayText } from '../depot/calendar.ts';
import { carry } from '../depot/days.ts';
import { putRecords, type Scope } from '../depot/write.ts';
import { ordersOf } from '../planning/day-problem.ts';
import {
  type Consequence,
  type Event,
  recordOfOrder,
  release,
  roomFor,
  setAside,
  STAYS_ON_BOARD,
} from './consequence.ts';
import { withStopMade } from './progress.ts';
import { type PlannedDay, stopsOf, writeRecord } from './record.ts';

type VisitType = 'pickup' | 'delivery';

export function failed(event: Event<'failed'>, day: PlannedDay, scope: Scope, now: number): Consequence {
  const { vehicle, retry } = event;
  const stops = stopsOf(day, vehicle);
  if (!canFail(stops.at(event.stop))) throw new InputError('Only a pickup or a delivery can fail, and only once.');
  const places = event.whole ? callAt(stops, event.stop) : [event.stop];
  const visits = places.map((place) => ({ order: stops[place].order ?? '', type: stops[place].type as VisitType }));
  const orders = [...new Set(visits.map(({ order }) => order))];
  const last = Math.max(...places);
  const since = stops.slice(last + 1).filter(({ recorded }) => recorded);
  const collected = visits.filter(({ type }) => type === 'pickup');
  if (since.some((stop) => collected.some(({ order }) => order === stop.order)))
    throw new InputError('Its goods are recorded as put down since. Undo that first.');
  const made = withStopMade(day, vehicle, last, now, true);
  const hasFailed = (stop: RecordedStop): boolean =>
    stop.failed === undefined &&
    places.some((place) => (['type', 'order', 'part'] as const).every((key) => stops[place][key] === stop[key]));
  const amendment = {
    ...made,
    stops: made.stops.map((stop) => (hasFailed(stop) ? { ...stop, failed: event.reason } : stop)),
  };
  const isOnBoard = collected.length < visits.length && !since.some(({ type }) => type === 'load');
  const subject = orders.length > 1 ? `Orders ${listText(orders)} are` : `Order ${orders[0]} is`;
  return {
    label: 'Mark as failed',
    apply(transaction) {
      writeRecord(transaction, day, now, [amendment]);
      release(transaction, day, (lock) => ordersOf(lock, day).some((order) => orders.includes(order)));
      if ('date' in retry) {
        carry(transaction, scope, orders, retry.date);
        return orders.forEach((order) => setAside(transaction, day, order));
      }
      for (const { order, type } of visits) {
        const record = recordOfOrder(transaction, day, order);
        const beforeRetry = { [type]: record[type]?.windows ?? [], ...record.beforeRetry };
        const visit = { ...record[type], windows: [[retry.from, retry.to]] };
        putRecords(transaction, scope, 'orders', [{ ...record, beforeRetry, [type]: visit }]);
      }
    },
    ...('date' in retry && {
      note: `${subject} carried to ${dayText(retry.date)}.${isOnBoard ? ` ${STAYS_ON_BOARD}` : ''}`,
    }),
    ...('to' in retry && (isOnBoard ? onSameTrip(day, vehicle, orders, last) : { replan: roomFor(false) })),
  };
}

function canFail(stop: Stop | undefined): boolean {
  return (
    (stop?.type === 'pickup' || stop?.type === 'delivery') && stop.stranded === undefined && stop.failed === undefined
  );
}

/** The places of the visits that are made back to back at this stop's site. */
function callAt(stops: Stop[], place: number): number[] {
  const isHere = (at: number): boolean => canFail(stops[at]) && stops[at].site === stops[place].site;
  const places = [place];
  while (isHere(places[0] - 1)) places.unshift(places[0] - 1);
  while (isHere(places[places.length - 1] + 1)) places.push(places[places.length - 1] + 1);
  return places;
}

/** Only these orders may change their places. The vehicles that this one is to meet may wait for it. */
function onSameTrip(
  day: PlannedDay,
  vehicle: string,
  orders: string[],
  made: number,
): Omit<Consequence, 'label' | 'apply'> {
  const ahead = (id: string): Stop[] =>
    stopsOf(day, id).filter((stop, place) => !stop.recorded && (id !== vehicle || place > made));
  const handed = (id: string): unknown[] =>
    ahead(id).flatMap((stop) => (stop.type === 'give' || stop.type === 'take' ? stop.order : []));
  const linked = new Set([vehicle]);
  for (const id of linked) {
    const goods = new Set(handed(id));
    for (const other of day.plan.routes)
      if (handed(other.vehicle).some((it) => goods.has(it))) linked.add(other.vehicle);
  }
  const named = new Set(day.orders.flatMap(({ id, splittable }) => (splittable || orders.includes(id) ? [] : id)));
  const pins = [...linked].flatMap((id) => {
    const visits = ahead(id).flatMap((stop) =>
      named.has(stop.order ?? '') && stop.stranded === undefined ? { order: stop.order, stop: stop.type } : [],
    );
    return visits.length > 0 ? ({ type: 'sequence', vehicle: id, visits } as Lock) : [];
  });
  return { replan: { scope: { vehicles: [...linked] }, fewChanges: true }, pins };
}
