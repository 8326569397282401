/** A day's records, resolved into the problem format, so that the board, the solver and paper need not know them. */
import { createHash } from 'node:crypto';
import { countText, type Facts, listText, nameOf } from '../../../solver/index.ts';
import type { Actual, Objective, Order, Rule, Site, Travel, Vehicle } from '../../../solver/index.ts';
import type { AsideOrder, FactOwner, FactRecord, RecordList, RuleRecord, Settings } from '../../api.ts';
import type { DayLists, ProblemFile } from '../../store/lists.ts';
import type { StoredTravel } from '../../store/travels.ts';
import { holdsOn } from '../calendar.ts';
import { clockChangeNote } from '../clock-changes.ts';
import { referencesOf } from '../references.ts';
import { sitesOfActuals } from './actuals.ts';
import { type Fleet, fleetOn } from './fleet.ts';
import type { History } from './history.ts';
import { commoditiesOf, only, ordersOn, type PaperDetails } from './orders.ts';
import { ANY_SITE, ANY_VEHICLE, rulesOn, siteTagOf } from './rules.ts';
import { type Obstacle, obstacleAt, siteOn } from './sites.ts';
import { type EnteredOrders, enteredOrders } from './standing-orders.ts';
import { preferRounds, type Round, roundsOn } from './standing-routes.ts';
import { travelFor } from './travel.ts';

export type DayInputs = { [List in RecordList | 'droppedOrders' | 'actuals']: ReadonlyMap<string, DayLists[List]> } & {
  date: string;
  file: ProblemFile | undefined;
  preferences: Partial<Settings>;
  history: History;
};

/** What vehicles and orders alike are resolved with. */
export interface Surroundings {
  facts: Partial<Record<FactOwner, Facts>>;
  obstacleAt(site: string): Obstacle | undefined;
}

export interface ResolvedDay {
  date: string;
  sites: Site[];
  /** Those on duty. */
  vehicles: Vehicle[];
  rules: Rule[];
  /** Those that can be planned. */
  orders: Order[];
  actuals: Actual[];
  objective?: Objective;
  /** A problem file's own matrices, in the order of `sites`. They are the same for as long as `travelKey` is. */
  travel?: Record<string, Travel>;
  travelKey?: string;
  aside: AsideOrder[];
  /** The sites that only orders set aside use. They may lack a position. */
  asideSites: Site[];
  details: ReadonlyMap<string, PaperDetails>;
  /** Why each of the other vehicles does not work on this day. */
  offDuty: ReadonlyMap<string, string>;
  /** What a dispatcher should know of how the day is planned. */
  notes: string[];
  entered: EnteredOrders;
  roster: Fleet['roster'];
  rounds: Round[];
}

export function resolveDay(inputs: DayInputs, stored?: StoredTravel): ResolvedDay {
  const { date, file } = inputs;
  // Without vehicles, the format asks for no positions.
  const measured = new Set(file && inputs.vehicles.size === 0 ? inputs.sites.keys() : stored?.sites);
  const around: Surroundings = {
    facts: defaultFacts(inputs.facts.values()),
    obstacleAt: (id) => obstacleAt(date, id, inputs.sites.get(id), measured.has(id)),
  };
  const { vehicles, roster } = fleetOn(inputs, around);
  const entered = enteredOrders(date, inputs.standingOrders, inputs.orders, inputs.droppedOrders);
  const { orders, aside, details, unlimited } = ordersOn(entered.orders.values(), inputs, vehicles, around);
  const rounds = roundsOn(date, inputs.standingRoutes.values(), roster.vehicles, vehicles, orders);

  const forms = [...inputs.rules.values()].filter((rule) => holdsOn(date, rule));
  const context = {
    orders: new Map(orders.map((order) => [order.id, order])),
    parts: partsOf(entered),
    drivers: roster.drivers,
    driverName: (id: string) => nameOf(inputs.drivers.get(id) ?? { id }),
  };
  const rules = [...forms.flatMap((form) => rulesOn(form, context)), ...preferRounds(rounds, vehicles, inputs.sites)];
  fitVehicles(vehicles, forms);

  const used = new Set([
    ...sitesOf('vehicles', vehicles),
    ...sitesOf('orders', orders),
    ...sitesOfActuals(inputs.actuals),
  ]);
  const usedAside = new Set(
    sitesOf(
      'orders',
      aside.map(({ order }) => order),
    ),
  );
  const tagsOf = ruleTags(forms);
  const cameAside = new Set(file?.asideSites);
  const [sites, asideSites]: Site[][] = [[], []];
  for (const [id, record] of inputs.sites) {
    // A file's sites all stay, so that it is saved as it came.
    const isPlanned = used.has(id) || (file && !cameAside.has(id) && around.obstacleAt(id)?.cause !== 'position');
    const list = isPlanned ? sites : usedAside.has(id) ? asideSites : undefined;
    list?.push(siteOn(date, record, around.facts.site, tagsOf(id)));
  }

  const notes = [clockChangeNote(date, vehicles) ?? []].flat();
  if (unlimited.size > 0)
    notes.push(`No vehicle on duty has a capacity in ${listText([...unlimited], 'or')}, so that limits no load.`);
  const unmeasured = stored?.profiles.length ? sites.filter(({ id }) => !measured.has(id)) : [];
  if (unmeasured.length > 0)
    notes.push(`The problem file has no travel times for ${countText(unmeasured.length, 'site')}. They are estimated.`);
  const travelKey =
    stored &&
    createHash('sha256')
      .update(JSON.stringify([stored.key, sites.map(({ id }) => id), unmeasured, unmeasured.length > 0 && vehicles]))
      .digest('hex');

  return {
    ...{ date, sites, vehicles, rules, orders, aside, asideSites, details, notes, entered, roster, rounds },
    actuals: [...inputs.actuals.values()].filter(({ vehicle }) => vehicles.some(({ id }) => id === vehicle)),
    offDuty: new Map(roster.vehicles.flatMap(({ id, off }) => (off === undefined ? [] : [[id, off]]))),
    ...(file?.head.objective && { objective: file.head.objective }),
    ...(stored && { travel: travelFor(stored, sites, vehicles), travelKey }),
  };
}

function partsOf({ orders }: EnteredOrders): Map<string, string[]> {
  const parts = new Map<string, string[]>();
  for (const { id, splitFrom } of orders.values())
    if (splitFrom !== undefined) parts.set(splitFrom, [...(parts.get(splitFrom) ?? []), id]);
  return parts;
}

function defaultFacts(records: Iterable<FactRecord>): Surroundings['facts'] {
  const facts: Surroundings['facts'] = {};
  for (const fact of records) facts[fact.on] = { ...facts[fact.on], [fact.name]: fact.default };
  return facts;
}

function sitesOf(list: RecordList, records: object[]): string[] {
  const ids: string[] = [];
  for (const record of records) for (const { id } of referencesOf(list, record, 'sites')) ids.push(id);
  return ids;
}

/** Gives the vehicles the tag that curfews need, and takes away rates for commodities that the format would refuse. */
function fitVehicles(vehicles: Vehicle[], forms: RuleRecord[]): void {
  const needsTag = forms.some((form) => form.type === 'curfew' && form.vehicleTag === undefined);
  const limited = commoditiesOf(vehicles);
  for (const vehicle of vehicles) {
    if (needsTag) vehicle.tags = [...(vehicle.tags ?? []), ANY_VEHICLE];
    if (vehicle.loadSecondsPer && limited.size > 0)
      vehicle.loadSecondsPer = only(vehicle.loadSecondsPer, (name) => limited.has(name));
  }
}

/** The tags by which rules know their sites. */
function ruleTags(forms: RuleRecord[]): (site: string) => string[] | undefined {
  const isEverywhere = forms.some((form) => form.type === 'curfew' && !form.sites && form.siteTag === undefined);
  const common = isEverywhere ? [ANY_SITE] : undefined;
  const tags = new Map<string, string[]>();
  for (const form of forms) {
    for (const id of ('sites' in form && form.sites) || [])
      tags.set(id, [...(tags.get(id) ?? common ?? []), siteTagOf(form)]);
  }
  return (id) => tags.get(id) ?? common;
}
