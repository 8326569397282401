/** The shape of a problem. What one field means for another is checked afterwards, as are the matrices. */
import * as z from 'zod';
import { LIMITS } from './limits.ts';
import { previousSchema } from './plan-schema.ts';
import type { Problem, StopReference, VisitReference } from './problem.ts';
import { isRecord } from './refuse.ts';
import {
  amount,
  decimal,
  facts,
  id,
  quantity,
  rates,
  shapedLike,
  strict,
  time,
  whole,
  window,
} from './schema-values.ts';

const text = z.string().optional();
const flag = z.boolean().optional();
const ids = z.array(id);
const seconds = whole(0).optional();
const money = decimal(0, LIMITS.money).optional();
const windows = z.array(window).max(LIMITS.windows).optional();
const coordinate = decimal(-LIMITS.coordinate, LIMITS.coordinate).optional();
const described = { tags: ids.optional(), facts: facts.optional() };

const site = strict({
  id,
  name: text,
  address: text,
  phone: text,
  notes: text,
  lat: decimal(-90, 90).optional(),
  lon: decimal(-180, 180).optional(),
  x: coordinate,
  y: coordinate,
  open: windows,
  setupSeconds: seconds,
  docks: whole(1, LIMITS.docks).optional(),
  needs: ids.optional(),
  oneVisit: flag,
  finishInside: flag,
  ...described,
});

const vehicle = strict({
  id,
  name: text,
  driver: text,
  start: id,
  end: id.nullable().optional(),
  shift: window.optional(),
  profile: id.optional(),
  speedKmh: decimal(0.001, 1_000_000).optional(),
  capacity: quantity.optional(),
  partition: strict({ commodities: ids.min(1), total: amount(0), step: amount(0.001) }).optional(),
  loadSeconds: seconds,
  loadSecondsPer: rates.optional(),
  maxTrips: whole(1, LIMITS.orders).optional(),
  maxMetres: whole(0, Number.MAX_SAFE_INTEGER).optional(),
  maxSeconds: seconds,
  maxStops: whole(0).optional(),
  breaks: z
    .array(strict({ window, seconds: whole(1) }))
    .max(LIMITS.breaks)
    .optional(),
  rest: strict({ afterSeconds: whole(1), seconds: whole(1) }).optional(),
  cost: strict({
    fixed: money,
    perKm: money,
    perHour: money,
    overtimeAfterSeconds: seconds,
    overtimePerHour: money,
  }).optional(),
  depots: ids.min(1).optional(),
  preload: window.optional(),
  startAt: time.optional(),
  mustUse: flag,
  ...described,
});

const visit = strict({
  site: id,
  seconds,
  secondsPer: rates.optional(),
  windows,
  late: strict({ maxSeconds: whole(0), perHour: money }).optional(),
  position: z.enum(['first', 'last']).optional(),
}).optional();

const order = strict({
  id,
  name: text,
  notes: text,
  quantity: quantity.optional(),
  pickup: visit,
  delivery: visit,
  depot: id.optional(),
  releaseAt: time.optional(),
  maxRideSeconds: seconds,
  via: strict({
    site: id,
    mode: z.enum(['meet', 'drop']),
    seconds,
    from: ids.optional(),
    to: ids.optional(),
  }).optional(),
  splittable: flag,
  value: money,
  priority: whole(-LIMITS.seconds).optional(),
  needs: ids.optional(),
  vehicles: ids.optional(),
  notVehicles: ids.optional(),
  ...described,
});

/** Picks the form first, so that the message is about that form and not about all of them. */
function reference<T>(formOf: (value: Record<string, unknown>) => z.ZodType): z.ZodType<T> {
  return z.custom<T>().check(({ value, issues }) => {
    const found = (isRecord(value) ? formOf(value) : id).safeParse(value).error?.issues ?? [];
    for (const { path, message } of found) issues.push({ code: 'custom', input: value, path, message });
  });
}

const stopOf = (...stops: string[]): z.ZodType => z.enum(stops, { error: `Use one of: ${stops.join(', ')}.` });
const orderVisit = strict({ order: id, stop: stopOf('pickup', 'delivery') });
const orderStop = strict({ order: id, stop: stopOf('pickup', 'delivery', 'give', 'take') });
const vehicleStop = strict({ vehicle: id, stop: stopOf('start', 'load'), trip: whole(1, LIMITS.orders).optional() });
const visitReference = shapedLike(
  z.union([id, orderVisit]),
  reference<VisitReference>(() => orderVisit),
);
const stopReference = shapedLike(
  z.union([id, orderStop, vehicleStop]),
  reference<StopReference>((value) => ('vehicle' in value ? vehicleStop : orderStop)),
);

const lag = whole(-LIMITS.seconds).optional();

const rule = z.discriminatedUnion('type', [
  strict({
    type: z.literal('apart'),
    name: text,
    tags: z.tuple([id, id], { error: 'Use two tags, like ["food", "chemicals"].' }).optional(),
    orders: ids.optional(),
    scope: z.enum(['day', 'trip']).optional(),
  }),
  strict({ type: z.literal('together'), name: text, orders: ids }),
  strict({
    type: z.literal('lag'),
    name: text,
    first: visitReference,
    then: visitReference,
    minSeconds: lag,
    maxSeconds: lag,
    differentVehicles: flag,
  }),
  strict({ type: z.literal('curfew'), name: text, siteTag: id, vehicleTag: id, window }),
  strict({
    type: z.literal('expression'),
    name: text,
    each: z.enum(['assignment', 'route']),
    require: z.string(),
    penalty: money,
  }),
]);

const lock = z.discriminatedUnion('type', [
  strict({ type: z.literal('vehicle'), order: id, vehicle: id }),
  strict({ type: z.literal('sequence'), vehicle: id, visits: z.array(stopReference), adjacent: flag }),
  strict({ type: z.literal('time'), visit: stopReference, at: time, dock: whole(1).optional() }),
  strict({ type: z.literal('route'), vehicle: id }),
  strict({ type: z.literal('past'), until: time }),
  strict({ type: z.literal('hold'), order: id }),
]);

const goods = { part: whole(1).optional(), quantity: quantity.optional() };

const actual = strict({
  vehicle: id,
  stops: z
    .array(
      strict({
        type: z.enum(['start', 'load', 'pickup', 'delivery', 'give', 'take', 'break', 'end']),
        site: id.optional(),
        order: id.optional(),
        start: time,
        end: time,
        dock: whole(1).optional(),
        ...goods,
        failed: text,
        stranded: id.optional(),
      }),
    )
    .optional(),
  at: id.optional(),
  onBoard: z.array(strict({ order: id, ...goods })).optional(),
  movesAt: time.nullable().optional(),
});

const matrix = z.array(z.array(whole(0).nullable()));
const travel = shapedLike(
  z.record(z.string(), strict({ seconds: matrix, metres: matrix })),
  z.custom<Problem['travel']>(),
);

export const entrySchemas = { site, vehicle, order, rule, lock };

export const problemSchema = strict({
  version: z.literal(1),
  name: text,
  date: z.iso.date({ error: 'This is not a date. Use a date like "2027-01-12".' }).optional(),
  sites: z.array(site),
  travel: travel.optional(),
  vehicles: z.array(vehicle),
  orders: z.array(order),
  rules: z.array(rule).optional(),
  locks: z.array(lock).optional(),
  previous: previousSchema.optional(),
  objective: strict({ fewestVehicles: flag, balancePerHour: money, perChange: money }).optional(),
  actuals: z.array(actual).optional(),
}) satisfies z.ZodType<Problem>;
