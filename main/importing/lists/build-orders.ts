import type { OrderRecord } from '../../api/records.ts';
import { parseDate, splitDate } from '../cells/date.ts';
import type { OrderField } from '../columns/order-fields.ts';
import type { SaidRoute } from '../records.ts';
import { amountReader, toQuantity, withoutZeros } from '../rows/amounts.ts';
import { buildEach, commonest, groupBy, survey, type Rows } from '../rows/read-rows.ts';
import type { Layout } from '../rows/row.ts';
import { idMaker, idReader } from '../rows/unique-ids.ts';
import { Places, type PlaceOptions } from '../sites/places.ts';
import { gatheredTerms, groupLines, hasLines, headOf, toLine, vetLine } from './order-lines.ts';
import { keepOrder, labelOf, readOrder, type OrderRow } from './read-order.ts';
import { callReader, inRounds } from './rounds.ts';
import { vehicleList } from './visits.ts';

export interface DayOrders {
  /** Absent if neither the file nor the options say. */
  date?: string;
  orders: OrderRecord[];
  routes: SaidRoute[];
}

export interface OrderOptions extends PlaceOptions {
  /** The day of rows that name none, unless all the others name the same one. */
  date?: string;
  /** Rows for other days than `date`, or without it than the one that most rows are for, are problems. */
  oneDay?: boolean;
}

type Dated = { key: OrderField; date: string } | undefined;

export function buildOrders(
  file: Rows<OrderField>,
  options: OrderOptions,
): { places: Places; days: DayOrders[]; usesDate: boolean } {
  const { layout, errors } = file;
  const places = new Places(file, options);
  const dateOf = dateReader();
  const dates = survey(file.rows, (row) => dateOf(row)?.date).sort();
  const onlyDate = dates[0] === dates.at(-1) ? dates.at(0) : undefined;
  const usualDate = options.oneDay ? (options.date ?? commonest(dates)) : (onlyDate ?? options.date);
  let usesDate = false;
  const isLined = hasLines(file);
  const groups = isLined
    ? groupLines(
        [...file.rows, ...file.overlong].sort((a, b) => a.number - b.number),
        (row) => survey([row], dateOf).at(0)?.date,
      )
    : file.rows.map((row) => [row]);
  const keepsLines = isLined || layout.fields.has('description');
  const overlong = new Set(file.overlong);
  const [vehicles, readCall] = [vehicleList(options.known), callReader(options.known)];
  const readAmounts = amountReader(options.known.carried);
  const idOn = idsByDay();

  const built = buildEach(groups, errors, (lines) => {
    const head = headOf(lines);
    const own = dateOf(head);
    const date = own?.date ?? usualDate;
    const written = layout.fields.has('id') ? idOn(date).read(head) : undefined;
    if (own && options.oneDay && date !== usualDate) {
      const cause = 'is another day than the one being imported. Import that day separately.';
      throw head.error(own.key, `${head.text(own.key) ?? ''} ${cause}`);
    }
    const read = (row: OrderRow): ReturnType<typeof readOrder> => readOrder(row, places, vehicles, date);
    const { order, sites } = read(head);
    const call = readCall(head);

    const numbers = new Map<string | undefined, number>();
    const sound = buildEach(
      lines.filter((line) => !overlong.has(line)),
      errors,
      (line) => {
        const [number, amounts] = [line.line('line'), readAmounts(line)];
        if (line !== head) vetLine(line, head, read);
        dateOf(line);
        const earlier = number !== undefined && written !== undefined && numbers.get(number);
        if (earlier)
          throw line.error('line', `Line ${number} of this order is in row ${earlier} too. Keep one of the two.`);
        numbers.set(number, line.number);
        return { line, amounts };
      },
    );
    if (sound.length < lines.length) return undefined;

    const amounts = sound.flatMap((it) => it.amounts);
    if (layout.fields.has('amount') && amounts.length === 0) {
      layout.notices.add('no amount is given, so the order takes no room on a vehicle.', head.number);
    }
    if (!own && !options.oneDay && onlyDate === undefined) {
      usesDate = true;
      if (dates.length > 0) layout.notices.add(`no date is given, so the order goes to ${date ?? ''}.`, head.number);
    }
    const whole = {
      id: written ?? idOn(date).make(labelOf({ order, sites }, head, places)),
      ...order,
      ...(lines.length > 1 && gatheredTerms(lines)),
      quantity: withoutZeros(toQuantity(amounts, head)),
      lines: keepsLines ? sound.map((it) => toLine(it.line, it.amounts)) : undefined,
    };
    return { date, call, order: keepOrder(whole, sites, head, places) };
  }).filter((it) => it !== undefined);

  const bad = new Set(errors.map(({ row }) => row));
  for (const lines of groups.filter((group) => group.length > 1)) {
    const line = lines.find(({ number }) => bad.has(number));
    if (line)
      layout.notices.add('the whole order is left out, with its other lines, until this one is mended.', line.number);
  }
  noteMeanings(
    layout,
    built.map(({ order }) => order),
  );
  const days = [...groupBy(built, ({ date }) => date ?? '').values()].map((items) => ({
    date: items[0].date,
    orders: items.map(({ order }) => order),
    routes: [...inRounds(items)].map(([vehicle, calls]) => ({ vehicle, orders: calls.map(({ order }) => order.id) })),
  }));
  return { places, usesDate, days: days.length > 0 ? days : [{ date: usualDate, orders: [], routes: [] }] };
}

/** Ids are a day's own: tomorrow's orders may be numbered from 1 again. */
function idsByDay(): (date?: string) => { read: (row: OrderRow) => string; make: (name: string) => string } {
  const days = new Map<string | undefined, ReturnType<ReturnType<typeof idsByDay>>>();
  return (date) => {
    const ids = days.get(date) ?? { read: idReader<OrderField>('id', 'order'), make: idMaker() };
    days.set(date, ids);
    return ids;
  };
}

/** The day that a row is for: its date, or else that of its first time. */
function dateReader(): (row: OrderRow) => Dated {
  const parsed = new Map<string, string>();
  return (row) => {
    const { dateOrder } = row.layout.style;
    const stated = row.read(
      'date',
      (text) => parsed.get(text) ?? parsed.set(text, parseDate(text, dateOrder)).get(text),
    );
    if (stated) return { key: 'date', date: stated };
    for (const key of ['pickupFrom', 'from', 'pickupTo', 'to'] as const) {
      const date = row.read(key, (text) => splitDate(text, dateOrder).date);
      if (date) return { key, date };
    }
    return undefined;
  };
}

export function noteMeanings({ fields, notices }: Layout, orders: OrderRecord[]): void {
  const header = (key: OrderField): string => fields.get(key)?.[0].header ?? '';
  if (!fields.has('id')) notices.add('There is no "order" column, so orders are named after their customers.');
  if (orders.some((order) => order.priority))
    notices.add(`In "${header('priority')}", a higher number is more important.`);
  if (orders.some((order) => order.value !== undefined)) {
    notices.add(`An order with a "${header('value')}" is optional: it is left out if serving it costs more.`);
  }
  if (fields.has('stop') && !fields.has('vehicle')) {
    notices.add(`Column "${header('stop')}" is not used, since no column names the vehicle.`);
  }
}
