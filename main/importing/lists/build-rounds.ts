/** Orders that come back each week, and the routes that they are driven on. */
import type { Quantity } from '../../../solver/index.ts';
import type { StandingOrder, StandingRoute } from '../../api/records.ts';
import { addDays, daysBetween } from '../../depot/calendar.ts';
import { ordersAtSharedSites } from '../../depot/day/standing-routes.ts';
import { CellError } from '../cells/cell-error.ts';
import { findUnit } from '../cells/units.ts';
import { tokensOf, WEEKDAYS, weekdaysIn, weekdaysText } from '../cells/weekdays.ts';
import type { Column } from '../columns/choose-columns.ts';
import type { OrderField } from '../columns/order-fields.ts';
import type { Known } from '../known.ts';
import { amountReader, thousandths, toQuantity, withoutZeros, writtenAmount } from '../rows/amounts.ts';
import { readStretches, weekdaysOf } from '../rows/details.ts';
import { buildEach, groupBy, type Rows } from '../rows/read-rows.ts';
import { idMaker, idReader } from '../rows/unique-ids.ts';
import { Places, type PlaceOptions } from '../sites/places.ts';
import { noteMeanings } from './build-orders.ts';
import { keepOrder, labelOf, readOrder, type OrderRow } from './read-order.ts';
import { callReader, inRounds, type Call } from './rounds.ts';
import { vehicleList } from './visits.ts';

type Standing = { order: StandingOrder; call?: Call };

const TICK = /^(x|yes|y|ja|oui|✓|✔)$/i;
const USUAL_GOODS = ['crates', 'boxes', 'pallets', 'kg', 'units'];
export const LONGEST_SKIP_DAYS = 366;

export function buildRounds(
  file: Rows<OrderField>,
  options: PlaceOptions,
): { places: Places; standingOrders: StandingOrder[]; standingRoutes: StandingRoute[] } {
  const { known } = options;
  const places = new Places(file, options);
  const [vehicles, readCall, readAmounts] = [vehicleList(known), callReader(known), amountReader(known.carried)];
  const [readId, makeId] = [idReader<OrderField>('id', 'order'), idMaker()];

  const built = buildEach(file.rows, file.errors, (row): Standing => {
    const written = row.layout.fields.has('id') ? readId(row) : undefined;
    const { order, sites } = readOrder(row, places, vehicles);
    const quantity = withoutZeros(toQuantity(readAmounts(row), row));
    const days = row.layout.fields.has('dayAmount')
      ? { week: readQuantities(row, quantity, known) }
      : { quantity, weekdays: readWeekdays(row) };
    const [call, skip] = [readCall(row), readSkipped(row)];
    const id = written ?? makeId(labelOf({ order, sites }, row, places));
    return { call, order: keepOrder({ id, ...order, ...days, skip }, sites, row, places) };
  });
  const standingOrders = built.map(({ order }) => order);
  noteMeanings(file.layout, standingOrders);
  const own = ordersAtSharedSites(
    built.flatMap(({ call, order: { id, pickup, delivery } }) =>
      call ? { vehicle: call.vehicle, site: (pickup ?? delivery)?.site, order: id } : [],
    ),
  );
  const standingRoutes = [...inRounds(built)].flatMap(([vehicle, calls]) =>
    toRoutes(vehicle, calls).map((route) => (own.has(vehicle) ? { ...route, orders: own.get(vehicle) } : route)),
  );
  return { places, standingOrders, standingRoutes };
}

/** A day whose cell is empty or 0 has no order. A tick stands for the row's other amounts alone. */
function readQuantities(row: OrderRow, everyDay: Quantity, known: Known): (Quantity | null)[] {
  const week: (Quantity | null)[] = WEEKDAYS.map(() => null);
  for (const column of row.columns('dayAmount')) {
    if (!row.has(column)) continue;
    let quantity = everyDay;
    if (!TICK.test(String(row.cell(column)))) {
      const commodity = commodityOf(row, column, known);
      const amount = thousandths(writtenAmount(row, column, commodity) ?? 0);
      if (amount === 0) continue;
      quantity = { ...everyDay, [commodity]: amount };
    }
    for (const day of weekdaysOf(column)) week[day] = quantity;
  }
  if (week.every((day) => day === null)) row.layout.notices.add('there is no amount on any weekday.', row.number);
  return week;
}

function commodityOf(row: OrderRow, column: Column, known: Known): string {
  const stated = findUnit(column.unit ?? '');
  if (stated) return stated.base;
  const choices = known.commodities.length > 0 ? known.commodities : USUAL_GOODS;
  const answer = row.layout.questions.ask({
    id: 'weekday goods',
    text: `What do the numbers under the weekdays count, as under "${column.header}"?`,
    options: choices.map((value) => ({ value, label: value })),
    typed: 'Other goods',
  });
  return answer ?? 'units';
}

function readWeekdays(row: OrderRow): number[] | undefined {
  const parse = (text: string): number[] => {
    const days = weekdaysIn(tokensOf(text));
    if (!days) throw new CellError(`${text} does not name weekdays. Write them like Mon-Fri or Mon, Wed.`);
    return days;
  };
  const ask = (): string | undefined =>
    row.layout.questions.ask({
      id: 'weekdays',
      text: 'On which days are these orders due, where a row does not say?',
      options: ['Mon-Fri', 'Mon-Sat', 'Mon-Sun'].map((value) => ({ value, label: value })),
    });
  return row.read('weekdays', parse) ?? parse(ask() ?? 'daily');
}

function readSkipped(row: OrderRow): string[] {
  return readStretches(row, 'skip').flatMap(({ from, until = from }) => {
    const length = daysBetween(from, until) + 1;
    if (length > LONGEST_SKIP_DAYS) throw row.error('skip', 'This is more than a year. Check the dates.');
    return Array.from({ length }, (_, at) => addDays(from, at));
  });
}

/** One route for the week, unless stop numbers repeat because each weekday has its own. */
function toRoutes(vehicle: string, calls: Standing[]): StandingRoute[] {
  const sitesOf = (chosen: Standing[]): string[] =>
    chosen
      .flatMap(({ order }) => [order.pickup?.site, order.delivery?.site].filter((site) => site !== undefined))
      .filter((site, at, all) => site !== all[at - 1]);
  const isDue = ({ order }: Standing, day: number): boolean =>
    order.week ? order.week[day] !== null : (order.weekdays?.includes(day) ?? true);
  const byStop = [...groupBy(calls, ({ call }) => call?.stop?.toString()).values()];
  const differsByDay = byStop.some((same) =>
    [...WEEKDAYS.keys()].some((day) => same.some((it) => isDue(it, day) !== isDue(same[0], day))),
  );
  if (!differsByDay) return [{ id: vehicle, vehicle, sites: sitesOf(calls), hold: 'free' }];

  const days = [...WEEKDAYS.keys()].map((day) => ({ day, sites: sitesOf(calls.filter((it) => isDue(it, day))) }));
  return [...groupBy(days, ({ sites }) => sites.join() || undefined).values()].map((same) => {
    const weekdays = same.map(({ day }) => day);
    return { id: `${vehicle} ${weekdaysText(weekdays)}`, vehicle, sites: same[0].sites, hold: 'free', weekdays };
  });
}
