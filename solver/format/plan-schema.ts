/** The shape of a plan. Plans, routes and stops may hold more fields than these. */
import * as z from 'zod';
import { LIMITS } from './limits.ts';
import { id, quantity, whole } from './schema-values.ts';

const instant = whole(-LIMITS.seconds * 4, LIMITS.seconds * 4);
/** The plan for a VROOM file is on that file's clock, which may be one of timestamps. */
const timestamp = whole(-LIMITS.seconds * 4, 2 ** 33);

const stop = z.looseObject({
  type: z.enum(['start', 'load', 'pickup', 'delivery', 'give', 'take', 'break', 'end']),
  site: id.optional(),
  order: id.optional(),
  start: instant,
  end: instant,
  dock: whole(0).optional(),
  part: whole(1).optional(),
  quantity: quantity.optional(),
});

const route = z.looseObject({ vehicle: id, partitions: z.array(quantity).optional(), stops: z.array(stop) });

export const previousSchema = z.looseObject({ routes: z.array(route) });

export const planSchema = z.looseObject({
  version: z.literal(1),
  cost: z.number(),
  routes: z.array(
    route.extend({
      metres: z.number(),
      seconds: z.number(),
      cost: z.number(),
      stops: z.array(stop.extend({ start: timestamp, end: timestamp })),
    }),
  ),
  unassigned: z.array(z.looseObject({ order: id, reason: z.string(), message: z.string() })),
  violations: z.array(z.looseObject({ code: z.string(), message: z.string() })),
});
