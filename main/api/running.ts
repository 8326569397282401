/** A day that is under way: what time it is, and what has happened. */
import { z } from 'zod';
import type { Plan } from '../../solver/index.ts';
import { date, id, nothing, position } from './values.ts';

const time = z
  .int()
  .min(0)
  .max(3 * 86_400);
const span = z.int().min(0).max(86_400);
/** A stop, by its vehicle and its place in that route. */
const stop = { vehicle: id, stop: z.int().min(0) };
/** Whether planned work may change vehicle and order too, to make room. */
const bold = z.boolean();

const event = z.discriminatedUnion('type', [
  /** `earlier`: the stops before it are done too. */
  z.strictObject({ type: z.literal('done'), ...stop, earlier: z.boolean() }),
  z.strictObject({
    type: z.literal('failed'),
    ...stop,
    reason: z.string().max(1000),
    /** The other orders of the same call have failed too. */
    whole: z.boolean().optional(),
    /** Later today, within these times; or on another day. */
    retry: z.union([z.strictObject({ from: time, to: time }), z.strictObject({ date })]),
  }),
  /** `made`: how many stops of its route it has really made. */
  z.strictObject({ type: z.literal('late'), vehicle: id, seconds: span, made: z.int().min(0), bold }),
  z.strictObject({ type: z.literal('cancelled'), order: id }),
  /** Without a `standIn`, the work is shared out. */
  z.strictObject({
    type: z.literal('sick'),
    vehicle: id,
    standIn: z.union([z.strictObject({ id }), z.strictObject({ name: z.string().trim().min(1).max(200) })]).optional(),
    bold,
  }),
  z.strictObject({
    type: z.literal('breakdown'),
    vehicle: id,
    where: z.union([z.enum(['on the way', 'last stop']), position]),
    transferSeconds: span,
    spare: z.strictObject({ vehicle: id, readySeconds: span }).optional(),
    bold,
  }),
]);

export const runningArguments = {
  getRunning: z.strictObject({ date }),
  /** With `null`, all that is recorded of the day is forgotten. */
  setNow: z.strictObject({ date, now: time.nullable() }),
  previewEvent: z.strictObject({ date, event }),
  /** The event last previewed. */
  acceptEvent: nothing,
  closeDay: z.strictObject({ date, carryTo: date }),
};

export interface RunningResults {
  getRunning: RunningStatus;
  setNow: void;
  /** `null` if a later preview has taken its place. */
  previewEvent: EventPreview | null;
  acceptEvent: void;
  closeDay: { carried: number };
}

export type DayEvent = z.infer<typeof event>;

export type RunningCommand = 'set-now' | 'urgent-order' | 'close-day' | `event-${DayEvent['type']}`;

export interface RunningStatus {
  /** Absent while the day is only a plan. */
  now?: number;
  isClosed: boolean;
  broken: string[];
  /** Vehicles that are off duty and could be called in, and drivers who have no vehicle. */
  spares: { id: string; name: string; off: string }[];
  freeDrivers: { id: string; name: string; off?: string }[];
}

export interface EventPreview {
  plan: Plan;
  costChange: number;
  /** What the changes to routes do not tell. */
  note?: string;
  /** What each driver would be told. */
  changes: { vehicle: string; name: string; lines: string[] }[];
  atRisk: AtRisk[];
  /** Orders that would lose their place, and rules that would be broken besides lateness. */
  leftOut: { order: string; customer: string; phone?: string; why?: string }[];
  broken: string[];
}

/** A customer who would be served late, or only just in time. */
export interface AtRisk {
  order: string;
  customer: string;
  phone?: string;
  start: number;
  /** Past the deadline; below zero where a little is left. */
  lateSeconds: number;
}
