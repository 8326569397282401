import type { OrderRecord } from '../../main/api.ts';
import type { Order } from '../../solver/format/problem.ts';
import { amountFields, amountWidth, otherGoodsField } from '../records/goods.ts';
import type { Listing } from '../records/listing.ts';
import { byId, type Lists, once } from '../records/lists.ts';
import { withIds } from '../records/naming.ts';
import { field } from '../ui/forms/field.ts';
import { flag } from '../ui/forms/kinds.ts';
import { type Column, type ColumnChoice, columnsOf } from '../ui/table/columns.ts';
import { isBoth, mainEnd, mainSite, orderFields } from './order-fields.ts';

const MOST = 0.6;
const MANY = 0.2;

function usual<Value>(values: Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].find(([, times]) => times > 1 && times > values.length * MOST)?.[0];
}

/** Shaped like most of the others: a courier's new order already goes to the lab. */
export function blankOrder(others: Order[]): Order {
  const job = usual(others.map((order) => (isBoth(order) ? 'both' : mainEnd(order)))) ?? 'delivery';
  if (job !== 'both') return { id: '', [job]: { site: '' } };
  const visit = (end: 'pickup' | 'delivery'): { site: string } => ({
    site: usual(others.map((order) => order[end]?.site)) ?? '',
  });
  return { id: '', pickup: visit('pickup'), delivery: visit('delivery') };
}

/** Whether enough orders are like this to deserve a column. */
const areMany = (orders: Order[], isLike: (order: Order) => unknown): boolean =>
  orders.filter(isLike).length > orders.length * MANY;

/** The columns that say who an order is for. */
export function customerColumns<Row extends Order>(orders: Row[]): ColumnChoice<Row>[] {
  const isHidden = !areMany(orders, isBoth);
  return [
    { key: 'id', label: 'Order', width: 76 },
    { key: 'pickup.site', width: 140, isHidden },
    { key: 'pickup.windows', width: 125, isHidden },
    { key: 'main.site', width: 170, ...(!isHidden && { label: 'Deliver to', width: 120 }) },
    { key: 'main.windows', width: 115 },
  ];
}

/** `planned` is the column that says where each order is in the plan. */
export function orderListing(lists: Lists, planned?: Column<OrderRecord>): Listing<OrderRecord> {
  const orders = lists.day.orders.map(({ record }) => record);
  const goods = [
    ...amountFields<OrderRecord>(lists, 'quantity'),
    otherGoodsField<OrderRecord>(lists, 'quantity', 'Goods'),
  ];
  const cancelled = field<OrderRecord>('cancelled', 'Cancelled', flag, {
    span: 8,
    section: 'Priority and money',
    short: 'Cancelled: it stays on the list, and is not planned',
    when: ({ id }) => byId(orders, id) !== undefined,
  });
  const fields = [...orderFields(lists, goods), cancelled];
  const carried = new Set(orders.flatMap(({ quantity = {} }) => Object.keys(quantity)));
  const rows = once(() => lists.day.orders.map((row) => ({ ...row, id: row.record.id })));

  function origin({ id, imported, carriedFrom, splitFrom }: OrderRecord): string {
    if (byId(rows(), id)?.standing !== undefined) return 'Standing';
    if (splitFrom !== undefined) return `Part of ${splitFrom}`;
    return carriedFrom ? 'Carried forward' : imported ? 'Imported' : 'Entered';
  }

  return {
    list: 'orders',
    noun: 'order',
    nameOf: ({ id }) => `order ${id}`,
    fields,
    columns: columnsOf(fields, [
      ...customerColumns(orders),
      ...lists.depot.settings.commodities.map(({ id, unit }) => ({
        key: `quantity.${id}`,
        width: amountWidth({ id, unit }),
        isNumber: true,
        isHidden: orders.length > 0 && !carried.has(id),
      })),
      { key: 'main.seconds', label: 'Service', width: lists.depot.sites.some((site) => site.oneVisit) ? 100 : 70 },
      { key: 'maxRideSeconds', width: 96, isHidden: !areMany(orders, (order) => order.maxRideSeconds) },
      ...(planned ? [planned] : []),
      {
        key: 'address',
        label: 'Address',
        width: 150,
        text: (order) => mainSite(lists, order)?.address ?? '',
        isHidden: !orders.some((order) => mainSite(lists, order)?.address),
      },
      { key: 'notes', width: 110 },
      {
        key: 'origin',
        label: 'Origin',
        width: 100,
        text: origin,
        isHidden: !lists.day.orders.some((row) => row.standing),
      },
    ]),
    adding: {
      blank: () => blankOrder(orders),
      unlike: {
        imported: undefined,
        splitFrom: undefined,
        carriedFrom: undefined,
        carriedTo: undefined,
        cancelled: undefined,
        beforeRetry: undefined,
      },
      // The day of the month keeps the number apart from those of orders carried forward.
      complete: (added) =>
        withIds(added, [...orders, ...lists.depot.standingOrders], () => `N${lists.day.date.slice(8)}-1`),
    },
  };
}
