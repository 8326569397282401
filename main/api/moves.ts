/** What a dispatcher can do to a day's plan by hand. */
import { z } from 'zod';
import { id } from './values.ts';

const MOST = 100_000;
const visitType = z.enum(['pickup', 'delivery', 'give', 'take']);
const part = z.int().min(1).optional();

const stopName = z.union([
  z.strictObject({ order: id, stop: visitType, part }),
  z.strictObject({ vehicle: id, stop: z.enum(['start', 'load']), trip: z.int().min(1).optional() }),
]);
const carried = z.strictObject({ order: id, stop: visitType.optional(), part });
const some = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item).min(1).max(MOST);

export const move = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('place'), stops: some(carried), vehicle: id, after: stopName.optional() }),
  z.strictObject({ type: z.enum(['unplan', 'hold']), orders: some(id) }),
  z.strictObject({ type: z.enum(['reverse', 'reorder']), vehicle: id }),
  z.strictObject({ type: z.literal('swap'), vehicles: z.tuple([id, id]) }),
  z.strictObject({
    type: z.literal('time'),
    stop: stopName,
    at: z
      .int()
      .min(0)
      .max(14 * 86_400),
    dock: z.int().min(1).optional(),
  }),
  z.strictObject({ type: z.literal('lock'), to: z.enum(['vehicle', 'place', 'time']), stops: some(stopName) }),
  z.strictObject({ type: z.literal('lockRoutes'), vehicles: some(id) }),
  z.strictObject({ type: z.literal('remedy'), order: id, message: z.string().max(10_000) }),
  z.strictObject({ type: z.literal('release'), locks: some(z.string()) }),
]);

/** One stop of a plan, by a name that survives re-timing. `trip` counts from 1. */
export type StopName = z.infer<typeof stopName>;

/** What is picked up to be moved: an order by one of its stops, by default its delivery, or one part of it. */
export type Carried = z.infer<typeof carried>;

/**
 * `place` puts stops on a vehicle: straight after `after`, in the order given, with sequence locks; or without it at
 * their best positions, with vehicle locks. `time` sets a time lock. `lock` holds stops as they are now.
 */
export type Move = z.infer<typeof move>;
