/** The shape of each record: that of its kind in the problem format, and what the depot adds. */
import { z } from 'zod';
import { LIMITS } from '../../solver/format/limits.ts';
import { entrySchemas } from '../../solver/format/problem-schema.ts';
import { decimal, facts, id, quantity, whole, window } from '../../solver/format/schema-values.ts';
import type { RecordList } from '../api.ts';
import { located } from '../api/places.ts';
import { readOwnWeights } from './settings.ts';

/** Further calls of a standing order in one day. */
export const MAX_REPEATS = 48;

const { site, vehicle, order, rule } = entrySchemas;
const [apart, together, lag, curfew, expression] = rule.options;

const text = z.string().optional();
const flag = z.boolean().optional();
const ids = z.array(id);
const money = decimal(0, LIMITS.money);
const windows = z.array(window).max(LIMITS.windows);
const date = z.iso.date({ error: 'This is not a date.' });

/** Picks the form first, so that the message is about that form and not about all of them. */
const or = (schema: z.ZodType, ...words: unknown[]): z.ZodType =>
  z.preprocess((value) => (words.includes(value) ? undefined : value), schema.optional());

const week = (day: z.ZodType, ...words: string[]): z.ZodType =>
  z
    .array(or(day, null, ...words))
    .length(7, { error: 'A week has seven days.' })
    .optional();

const periods = z
  .array(
    z
      .strictObject({ from: date, until: date.optional(), reason: text })
      .refine(({ from, until = from }) => from <= until, { path: ['until'], error: 'This is before the first day.' }),
  )
  .optional();

const schedule = {
  off: flag,
  weekdays: z.array(whole(0, 6)).min(1, { error: 'Choose at least one weekday.' }).optional(),
  from: date.optional(),
  until: date.optional(),
  dates: z.array(date).min(1, { error: 'Give at least one date.' }).optional(),
  skip: z.array(date).optional(),
};

const availability = { shift: window.optional(), week: week(window, 'off'), out: periods };

const details = {
  lines: z
    .array(z.strictObject({ line: text, article: text, description: text, quantity: z.looseObject({}).optional() }))
    .optional(),
  cash: money.optional(),
};

const named = { id, name: text, ...schedule };
const sites = ids.min(1, { error: 'Choose at least one site.' });
const duty = { id, out: flag, shift: window.optional() };

export const SCHEMAS: Record<RecordList, z.ZodType> = {
  sites: site.extend({
    customerNo: text,
    aliases: z.array(z.string()).optional(),
    week: week(windows, 'closed'),
    closed: periods,
    defaults: z
      .strictObject({
        windows: windows.optional(),
        seconds: whole(0).optional(),
        tags: ids.optional(),
        vehicles: ids.optional(),
        via: order.shape.via,
      })
      .optional(),
    located: located.optional(),
  }),
  vehicles: vehicle.extend({ ...availability, notes: text }),
  drivers: z.strictObject({
    id,
    name: text,
    phone: text,
    notes: text,
    vehicle: id.optional(),
    tags: ids.optional(),
    facts: facts.optional(),
    ...availability,
  }),
  rules: z.discriminatedUnion('type', [
    apart.extend(named),
    together.extend(named),
    lag.extend(named),
    curfew.partial({ siteTag: true, vehicleTag: true, window: true }).extend({ ...named, sites: sites.optional() }),
    expression.extend({ ...named, sites: sites.optional() }),
    z.strictObject({
      ...named,
      type: z.literal('overtime'),
      maxDaysWorked: whole(0, 7),
      minRestHours: decimal(0, 1000),
      penalty: money.optional(),
    }),
    z.strictObject({ ...named, type: z.literal('cashLimit'), amount: money, penalty: money.optional() }),
    z.strictObject({ ...named, type: z.literal('preferredDriver'), driver: id, sites, penalty: money.optional() }),
  ]),
  facts: z.strictObject({
    id: z.string().min(1),
    on: z.enum(['vehicle', 'driver', 'order', 'site']),
    name: id,
    label: text,
    default: z.custom((value) => facts.safeParse({ value }).success, { error: 'Give a number, text, yes or no.' }),
  }),
  standingOrders: order.extend({
    ...details,
    ...schedule,
    week: week(quantity),
    repeats: z
      .array(
        z.strictObject({ pickup: windows.optional(), delivery: windows.optional(), quantity: quantity.optional() }),
      )
      .max(MAX_REPEATS)
      .optional(),
  }),
  standingRoutes: z.strictObject({
    ...named,
    vehicle: id,
    driver: id.optional(),
    sites: ids,
    orders: ids.optional(),
    hold: z.enum(['fixed', 'preferred', 'free']),
    penalty: money.optional(),
  }),
  orders: order.extend({
    ...details,
    imported: text,
    splitFrom: text,
    cancelled: flag,
    beforeRetry: z.strictObject({ pickup: windows.optional(), delivery: windows.optional() }).optional(),
    carriedFrom: date.optional(),
    carriedTo: date.optional(),
  }),
  vehicleDuties: z.strictObject({ ...duty, driver: id.nullable().optional() }),
  driverDuties: z.strictObject({ ...duty, facts: facts.optional() }),
};

function areOwnWeights(document: unknown): boolean {
  try {
    return Boolean(readOwnWeights(document));
  } catch {
    return false;
  }
}

export const settingsSchema = z
  .strictObject({
    commodities: z.array(z.strictObject({ id, unit: z.string().max(30).optional() })).max(LIMITS.commodities),
    distance: z.enum(['km', 'mi']),
    currency: z.string().max(10),
    clock: z.literal([12, 24]),
    paper: z.enum(['A4', 'Letter']),
    serviceSeconds: whole(0, 86_400),
    depot: id,
    tuning: z.strictObject({ file: z.string().max(300), weights: z.custom(areOwnWeights) }).nullable(),
  })
  .partial();
