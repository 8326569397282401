/** The shape of VROOM's input, with a refusal for each field that has no equivalent. */
import * as z from 'zod';
import { InputError } from '../format/input-error.ts';
import { LIMITS } from '../format/limits.ts';
import { demandFew, isRecord, quote, refuse, type Path } from '../format/refuse.ts';
import { decimal, demand, id as name, strict, whole } from '../format/schema-values.ts';
import { numberText } from '../format/wording.ts';
import type { VroomInput } from './input.ts';

/** The largest of VROOM's timestamps, costs and matrix entries. */
const MOST = 2 ** 32 - 1;

const id = whole(0, Number.MAX_SAFE_INTEGER);
const text = z.string().optional();
const count = whole(0, MOST).optional();
/** A task's set-up and service add up to a duration. */
const seconds = whole(0, Math.floor(LIMITS.seconds / 2));
const amounts = z.array(whole(0, LIMITS.amount)).max(LIMITS.commodities).optional();
const skills = z.array(whole(0, MOST)).optional();
const priority = whole(0, 100).optional();
const coordinates = z
  .tuple([decimal(-180, 180), decimal(-90, 90)], { error: 'Use a longitude and a latitude, like [9.52, 47.14].' })
  .optional();
const span = z
  .tuple([whole(0, MOST), whole(0, MOST)], { error: 'A window is two times in seconds, like [0, 3600].' })
  .refine(([start, end]) => start <= end, { error: 'This window ends before it starts. Put the earlier time first.' });
const refused = (error: string): z.ZodType => z.undefined({ error }).optional();

const task = {
  id,
  description: text,
  location: coordinates,
  location_index: count,
  setup: seconds.optional(),
  service: seconds.optional(),
  setup_per_type: z.record(z.string(), seconds).optional(),
  service_per_type: z.record(z.string(), seconds).optional(),
  time_windows: z.array(span).min(1).max(LIMITS.windows).optional(),
};

const pause = strict({
  id,
  description: text,
  service: whole(1),
  time_windows: z
    .array(span)
    .min(1)
    .max(1, { error: 'Waybill gives a break one window. Keep one of these.' })
    .optional(),
  max_load: refused('Waybill cannot tie a break to the load on board. Remove this.'),
});

const fixedTime = refused("This belongs to VROOM's plan mode, which Waybill lacks. Remove it, or use time_windows.");
const step = strict({
  type: z.enum(['start', 'job', 'pickup', 'delivery', 'break', 'end']),
  id: id.optional(),
  service_at: fixedTime,
  service_after: fixedTime,
  service_before: fixedTime,
});

const vehicle = strict({
  id,
  profile: name.optional(),
  description: text,
  type: text,
  start: coordinates,
  start_index: count,
  end: coordinates,
  end_index: count,
  capacity: amounts,
  costs: strict({
    fixed: count,
    per_hour: count,
    per_km: count,
    per_task_hour: z.literal(0, { error: 'Waybill has no cost for the time at tasks alone. Remove this.' }).optional(),
  }).optional(),
  skills,
  time_window: span.optional(),
  breaks: z.array(pause).max(LIMITS.breaks).optional(),
  speed_factor: decimal(0.01, 5).optional(),
  max_tasks: count,
  max_travel_time: count,
  max_distance: count,
  steps: z.array(step).optional(),
});

/** Its entries are too many for the schema. */
const matrix = z.unknown().optional();

const inputSchema = strict({
  vehicles: z.array(vehicle).min(1, { error: 'There is no vehicle. Add one.' }),
  jobs: z.array(strict({ ...task, amount: amounts, delivery: amounts, pickup: amounts, skills, priority })).optional(),
  shipments: z
    .array(strict({ pickup: strict(task), delivery: strict(task), amount: amounts, skills, priority }))
    .optional(),
  matrices: z.record(z.string(), strict({ durations: matrix, distances: matrix, costs: matrix })).optional(),
  matrix,
});

/** Whether a JSON document is meant as VROOM's input. It may still be a faulty one. */
export function isVroom(input: unknown): input is VroomInput {
  return isRecord(input) && !('sites' in input) && ('jobs' in input || 'shipments' in input);
}

/** Returns `input` itself if it has the right shape. What one field means for another is checked where it is used. */
export function vetInput(input: unknown): VroomInput {
  if (!isRecord(input)) {
    throw new InputError(`VROOM's input is a JSON object with vehicles, and jobs or shipments, not ${quote(input)}.`);
  }
  for (const list of ['vehicles', 'jobs', 'shipments']) {
    const items = input[list];
    if (Array.isArray(items))
      demandFew([list], list, items.length, list === 'vehicles' ? LIMITS.vehicles : LIMITS.orders);
  }
  demand(inputSchema, input);
  const vetted = input as unknown as VroomInput;
  if (vetted.matrix !== undefined && vetted.matrices) {
    refuse(input, ['matrix'], 'This is the older name of matrices.car.durations. Give only one of the two.');
  }
  vetMatrix(input, ['matrix'], vetted.matrix);
  for (const [profile, matrices] of Object.entries(vetted.matrices ?? {})) {
    const path = ['matrices', profile];
    // The schema's records pass over this one key.
    if (profile === '__proto__') refuse(input, path, 'This cannot be the name of a profile. Rename it.');
    for (const [kind, rows] of Object.entries(matrices)) vetMatrix(input, [...path, kind], rows);
    if (matrices.distances && !matrices.durations) {
      refuse(input, [...path, 'durations'], 'This is missing, though distances are given. Add it.');
    }
  }
  return vetted;
}

/** Refuses the second of two items with one id. */
export function demandOwnIds(input: VroomInput, items: { id: number; path: Path }[]): void {
  const seen = new Set<number>();
  for (const { id, path } of items) {
    if (seen.has(id)) refuse(input, [...path, 'id'], `An earlier one has the id ${id} too. Give each its own.`);
    seen.add(id);
  }
}

function vetMatrix(input: unknown, path: Path, rows: unknown): void {
  if (rows === undefined) return;
  if (!Array.isArray(rows) || rows.length === 0) refuse(input, path, 'Use a list of rows, one for each location.');
  for (const [from, row] of rows.entries()) {
    if (!Array.isArray(row) || row.length !== rows.length) {
      refuse(input, [...path, from], `A matrix of ${rows.length} rows needs as many entries in each. Make it square.`);
    }
    const to = row.findIndex((entry) => typeof entry !== 'number' || entry >>> 0 !== entry);
    if (to < 0) continue;
    refuse(input, [...path, from, to], `Use a whole number from 0 to ${numberText(MOST)}, not ${quote(row[to])}.`);
  }
}
