import type { StandingOrder } from '../../main/api.ts';
import type { Quantity } from '../../solver/format/problem.ts';
import { amountOf, commodityLabel, goodsKind, otherGoodsField } from '../records/goods.ts';
import type { Listing } from '../records/listing.ts';
import type { Lists } from '../records/lists.ts';
import { withIds } from '../records/naming.ts';
import { onField, scheduleFields, scheduleText, weekText } from '../records/shared-fields.ts';
import { goods, WEEKDAYS } from '../ui/format.ts';
import { field, type Field, inSection, type Kind, valueAt, withValue } from '../ui/forms/field.ts';
import * as kinds from '../ui/forms/kinds.ts';
import { columnsOf } from '../ui/table/columns.ts';
import { isBoth, mainEnd, orderFields } from './order-fields.ts';
import { blankOrder, customerColumns } from './order-listing.ts';

const REPEATS_OFFERED = 12;

type Commodity = Lists['depot']['settings']['commodities'][number];

const weekOf = ({ week, quantity }: StandingOrder): (Quantity | null)[] => week ?? WEEKDAYS.map(() => quantity ?? null);

/** One commodity on these days. A day that is left with no goods has no order. */
function withAmount(order: StandingOrder, commodity: string, days: number[], amount: unknown): StandingOrder {
  const { quantity, week, ...rest } = order;
  const next = weekOf(order).map((each, day) =>
    days.includes(day) ? ((withValue(each, [commodity], amount) as Quantity | undefined) ?? null) : each,
  );
  const isLastDayGone = week !== undefined && days.length === 1 && next.every((each) => each === null);
  if (isLastDayGone || new Set(next.map((each) => JSON.stringify(each))).size > 1) return { ...rest, week: next };
  return next[0] ? { ...rest, quantity: next[0] } : rest;
}

/** A row of eight: every day, and each day. */
function amountRow(commodity: Commodity): Field<StandingOrder>[] {
  const { id } = commodity;
  const label = commodityLabel(commodity);
  const amounts = (order: StandingOrder): unknown[] => weekOf(order).map((each) => valueAt(each, [id]));
  return [
    field<StandingOrder>(['quantity', id], `${label} every day`, amountOf(commodity), {
      short: commodityLabel({ id }),
      span: 1,
      startsRow: true,
      fallback: 'Daily',
      get: (order) => (new Set(amounts(order)).size === 1 ? amounts(order)[0] : undefined),
      set: (order, amount) => withAmount(order, id, [...WEEKDAYS.keys()], amount),
    }),
    ...WEEKDAYS.map((name, day) =>
      field<StandingOrder>(['week', day, id], `${label} ${name}`, amountOf(commodity), {
        short: name,
        span: 1,
        get: (order) => amounts(order)[day],
        set: (order, amount) => withAmount(order, id, [day], amount),
      }),
    ),
  ];
}

/** The fields of a further call appear once the call before it has a window. */
function repeatFields(lists: Lists, place: number): Field<StandingOrder>[] {
  const isOffered = ({ repeats = [] }: StandingOrder): boolean => place <= repeats.findLastIndex(isFilled) + 1;
  function at(
    name: string,
    keyOf: (order: StandingOrder) => string,
    kind: Kind,
    isFor = (_: StandingOrder) => true,
  ): Field<StandingOrder> {
    return field<StandingOrder>((order) => ['repeats', place, keyOf(order)], `Call ${place + 2}: ${name}`, kind, {
      when: (order) => isOffered(order) && isFor(order),
      isSingle: true,
      set(order, value) {
        const repeats = Array.from(
          { length: Math.max(order.repeats?.length ?? 0, place + 1) },
          (_, each) => order.repeats?.[each] ?? {},
        );
        return { ...order, repeats: repeats.with(place, withValue(repeats[place], [keyOf(order)], value) ?? {}) };
      },
    });
  }
  return [
    { ...at('window', mainEnd, kinds.windows), startsRow: true },
    at('collection window', () => 'pickup', kinds.windows, isBoth),
    { ...at('goods', () => 'quantity', goodsKind(lists)), span: 4, fallback: 'As on the first call' },
  ];
}

const isFilled = (repeat: object): boolean => Object.keys(repeat).length > 0;

export function standingListing(lists: Lists): Listing<StandingOrder> {
  const { standingOrders, settings } = lists.depot;
  const repeats = Math.max(REPEATS_OFFERED, ...standingOrders.map((order) => order.repeats?.length ?? 0));
  const fields = orderFields<StandingOrder>(
    lists,
    [
      ...settings.commodities.flatMap(amountRow),
      { ...otherGoodsField<StandingOrder>(lists, 'quantity', 'Goods'), when: ({ week }) => !week },
    ],
    [
      { ...onField<StandingOrder>(), span: 8 },
      ...scheduleFields<StandingOrder>(lists),
      ...inSection(
        'Further calls on the same day',
        Array.from({ length: repeats }, (_, place) => repeatFields(lists, place)).flat(),
      ),
    ],
  );
  const inUse = [
    ...new Set(standingOrders.flatMap((order) => weekOf(order).flatMap((each) => Object.keys(each ?? {})))),
  ];
  const amounts =
    inUse.length === 1
      ? WEEKDAYS.map((label, day) => ({ key: `week.${day}.${inUse[0]}`, label, width: 52, isNumber: true }))
      : [
          {
            key: 'goods',
            label: 'Goods',
            width: 240,
            text: (order: StandingOrder) => weekText(weekOf(order).map((each) => goods(each ?? {}))),
          },
        ];
  return {
    list: 'standingOrders',
    noun: 'standing order',
    nameOf: ({ id }) => `standing order ${id}`,
    fields,
    columns: columnsOf(fields, [
      { key: 'off', width: 44 },
      ...customerColumns(standingOrders),
      ...amounts,
      { key: 'days', label: 'Days', width: 110, text: scheduleText },
      { key: 'notes', width: 140 },
    ]),
    adding: {
      blank: () => blankOrder(standingOrders),
      complete: (rows) =>
        withIds(rows, [...standingOrders, ...lists.day.orders.map(({ record }) => record)], () => 'S1'),
    },
    tidy: (order) =>
      withValue(order, ['repeats'], kinds.unlessEmpty(order.repeats?.filter(isFilled) ?? [])) as StandingOrder,
  };
}
