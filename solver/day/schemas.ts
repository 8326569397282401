/** The shapes of what callers ask of a day. */
import * as z from 'zod';
import { id, strict, time, whole } from '../format/schema-values.ts';

const index = whole(0);
const orderStop = z.enum(['pickup', 'give', 'take', 'delivery']);
const moved = z.union([id, strict({ order: id, stop: orderStop.optional(), part: whole(1).optional() })], {
  error: 'Use an order\'s id, or an object like { "order": "A", "stop": "pickup" }.',
});
const vehicleStop = strict({ vehicle: id, stop: z.enum(['start', 'load']), trip: whole(1).optional() });
const visit = z.union([moved, vehicleStop], { error: 'Name a stop as a time lock does.' });
/** What the changes hold is vetted with the problem that they make. */
const changes = z.record(z.string(), z.array(z.looseObject({})).optional());
const remedy = z.looseObject({ vehicle: id.optional(), changes, unplan: z.array(id).optional() });

export const moveSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('place'),
    orders: z.array(moved).min(1),
    vehicle: id.optional(),
    after: index.optional(),
  }),
  z.object({ type: z.literal('unplan'), orders: z.array(id), hold: z.boolean().optional() }),
  z.object({ type: z.literal('reverse'), vehicle: id }),
  z.object({ type: z.literal('reorder'), vehicle: id, stops: z.array(index).optional() }),
  z.object({ type: z.literal('swap'), vehicles: z.tuple([id, id]) }),
  z.object({ type: z.literal('time'), visit, at: time, dock: whole(1).optional() }),
  z.object({ type: z.literal('remedy'), order: id, remedy }),
]);

export const choicesSchema = z.object({
  scope: z
    .union([z.enum(['all', 'unplanned']), strict({ vehicles: z.array(id) })], {
      error: 'Use "all", "unplanned" or an object like { "vehicles": ["van"] }.',
    })
    .optional(),
  goal: z.enum(['cheapest', 'even', 'fewest']).optional(),
  fewChanges: z.boolean().optional(),
});
