/**
 * What a dispatcher entered on a day, and a problem has no field for. A problem file carries it as JSON in one fact of
 * its first site, where any reader of the format accepts it and passes it over.
 */
import { z } from 'zod';
import { planSchema } from '../../../solver/format/plan-schema.ts';
import { entrySchemas } from '../../../solver/format/problem-schema.ts';
import { InputError, type Lock, type Problem } from '../../../solver/index.ts';
import type { OrderRecord, Records, SiteRecord, VehicleRecord } from '../../api.ts';
import type { DayLists } from '../../store/lists.ts';
import { shapeFaults } from '../mistakes.ts';

export const EXTRAS_FACT = 'waybill.day';

/** More fields for an entry of the problem or, with `at`, a whole entry that it lacks and its place in the list. */
export type Extra<Entry> = Partial<Entry> & { id: string; at?: number };

export interface Extras {
  /** `closedFor` is the reason, if any, why the site is closed on the day. */
  sites?: (Extra<SiteRecord> & { closedFor?: string })[];
  vehicles?: Extra<VehicleRecord>[];
  /** Amounts are those that no vehicle has a capacity for. */
  orders?: Extra<OrderRecord>[];
  drivers?: Records['drivers'][];
  vehicleDuties?: Records['vehicleDuties'][];
  driverDuties?: Records['driverDuties'][];
  /** Those that name an order that is set aside or split, as they were entered. */
  rules?: Records['rules'][];
  /** Those that wait for an order that is set aside. */
  locks?: Lock[];
  snapshots?: DayLists['snapshots'][];
  marks?: Record<string, string>;
}

/** The entries themselves are judged once they are whole. */
const entries = z.array(z.looseObject({ id: z.string(), at: z.int().min(0).optional() }));
const locks = z.array(z.tuple([z.string(), entrySchemas.lock]));
const schema = z
  .strictObject({
    ...{ sites: entries, vehicles: entries, orders: entries, rules: entries },
    ...{ drivers: entries, vehicleDuties: entries, driverDuties: entries },
    locks: z.array(entrySchemas.lock),
    snapshots: z.array(
      z.strictObject({ name: z.string(), madeAt: z.iso.datetime(), plan: planSchema.nullable(), locks }),
    ),
    marks: z.record(z.string(), z.string()),
  })
  .partial();

export function extrasFault(path: PropertyKey[], cause: string): InputError {
  const place = path.length > 0 ? `, at ${path.join('.')}` : '';
  return new InputError(`The fact "${EXTRAS_FACT}"${place}: ${cause} Remove that fact to open the problem without it.`);
}

/** The problem itself if there are no extras, or no site to carry them. */
export function withExtras(problem: Problem, extras: Extras): Problem {
  if (problem.sites.length === 0 || Object.keys(extras).length === 0) return problem;
  const [first, ...others] = problem.sites;
  const facts = { ...first.facts, [EXTRAS_FACT]: JSON.stringify(extras) };
  return { ...problem, sites: [{ ...first, facts }, ...others] };
}

/** The sites may have been put in another order since the file was saved. */
export function takeExtras(problem: Problem): { problem: Problem; extras: Extras } {
  const carrier = problem.sites.find(({ facts }) => facts?.[EXTRAS_FACT] !== undefined);
  if (!carrier) return { problem, extras: {} };
  const { facts: { [EXTRAS_FACT]: text, ...facts } = {}, ...bare } = carrier;
  const site = Object.keys(facts).length > 0 ? { ...bare, facts } : bare;
  return {
    problem: { ...problem, sites: problem.sites.map((each) => (each === carrier ? site : each)) },
    extras: parse(String(text)),
  };
}

function parse(text: string): Extras {
  let extras: unknown;
  try {
    extras = JSON.parse(text);
  } catch {
    throw extrasFault([], 'This is not JSON.');
  }
  const fault = shapeFaults(schema, extras).at(0);
  if (fault) throw extrasFault(fault.path, fault.message);
  return extras as Extras;
}
