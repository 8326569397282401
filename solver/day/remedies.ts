/** What would make an order fit. Each remedy has been tried: the order was placed, and the checker found nothing new. */
import { isPlaceholder } from '../format/actuals/marks.ts';
import { amountOf } from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import { LIMITS } from '../format/limits.ts';
import type { Remedy, Route } from '../format/plan.ts';
import type { Order, Vehicle } from '../format/problem.ts';
import { listText, nameOf } from '../format/wording.ts';
import { orderOf } from '../model/jobs.ts';
import { checkDraft } from './draft.ts';
import type { Easing, Lever } from './lever.ts';
import { changesOf, listLevers } from './levers.ts';
import { byMainStop, Lift } from './lift.ts';
import { eased } from './moves.ts';
import { fitInParts } from './place.ts';
import { barOf, tryOn, type Verdict } from './ranking.ts';
import { ordersIn, type Sheet } from './sheet.ts';
import { compareViolations } from './violations.ts';

const MOST_REMEDIES = 3;
/** How many vehicles, of those that came nearest, are tried; and how many orders on each for making room. */
const MOST_VEHICLES = 3;
const MOST_SWAPPED = 3;
/** A hand-over or a lag is tried on a bench of the whole fleet, so a large day can afford few attempts. */
const MOST_ORDERS_COMPILED = 12_000;

type Pulled = [Lever, amount: number];

/** The best few, each of another kind. It stops early once `hurry` says so. */
export function findRemedies(sheet: Sheet, order: Order, verdicts: readonly Verdict[], hurry: () => boolean): Remedy[] {
  return new RemedySearch(sheet, order, hurry).find(verdicts);
}

class RemedySearch {
  private readonly sheet: Sheet;
  private readonly order: Order;
  private readonly hurry: () => boolean;
  private compiled = 0;
  /** Why the last attempt failed. */
  private obstacle: Verdict | undefined;

  constructor(sheet: Sheet, order: Order, hurry: () => boolean) {
    this.sheet = sheet;
    this.order = order;
    this.hurry = hurry;
  }

  find(verdicts: readonly Verdict[]): Remedy[] {
    const nearest = verdicts.slice(0, MOST_VEHICLES);
    const locked = verdicts.filter(({ vehicle }) => this.sheet.sealed.has(vehicle)).slice(0, MOST_VEHICLES);
    const tried = [...new Set([...nearest, ...locked])];
    const found = this.singly(tried);
    const others = [
      (): Remedy | undefined => (found.length > 0 ? undefined : first(tried, (verdict) => this.jointly(verdict))),
      (): Remedy | undefined => this.inParts(verdicts),
      (): Remedy | undefined => first(nearest, (verdict) => this.makingRoom(verdict)),
      (): Remedy | undefined => first(nearest, (verdict) => this.anotherVehicle(verdict)),
      (): Remedy | undefined =>
        found.length > 0
          ? undefined
          : first(verdicts.slice(MOST_VEHICLES, 3 * MOST_VEHICLES), (verdict) => this.jointly(verdict)),
    ];
    for (const find of others) {
      const remedy = found.length < MOST_REMEDIES ? find() : undefined;
      if (remedy) found.push(remedy);
    }
    return found;
  }

  /** For each kind of lever that helps alone, the vehicle on which it is pulled least. */
  private singly(verdicts: readonly Verdict[]): Remedy[] {
    const best = new Map<string, { remedy: Remedy; rank: number; amount: number }>();
    for (const { vehicle: id, codes, rules, isBarred } of verdicts) {
      const vehicle = this.sheet.vehicle(id);
      const helps = ({ code, helps: more = [] }: Lever): boolean =>
        codes.every((each) => each === code || (!isBarred && more.includes(each)));
      listLevers(this.sheet, this.order, vehicle, rules).forEach((lever, rank) => {
        const known = best.get(lever.code);
        const steps = lever.needed ? lever.steps : lever.steps.filter((step) => step < (known?.amount ?? Infinity));
        if (!helps(lever) || steps.length === 0) return;
        const pulled = this.least(vehicle, [[{ ...lever, steps }, steps[steps.length - 1]]]);
        if (!pulled || pulled[0][1] >= (known?.amount ?? Infinity)) return;
        best.set(lever.code, {
          remedy: this.remedyOf(vehicle, pulled),
          rank: rank + (isBarred ? 100 : 0),
          amount: pulled[0][1],
        });
      });
    }
    return [...best.values()]
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_REMEDIES - 1)
      .map(({ remedy }) => remedy);
  }

  /** Pulls every lever, and lets go of as many as it can. A rule may show itself only once all else is eased. */
  private jointly({ vehicle: id, rules }: Verdict): Remedy | undefined {
    const vehicle = this.sheet.vehicle(id);
    const ties = (this.sheet.problem.rules ?? []).filter(
      (rule) => rule.type === 'lag' && [rule.first, rule.then].map(orderOf).includes(this.order.id),
    );
    let known = [...new Set([...rules, ...ties])];
    for (;;) {
      let pulled = listLevers(this.sheet, this.order, vehicle, known).map((lever): Pulled => [
        lever,
        lever.steps[lever.steps.length - 1],
      ]);
      if (!this.attempt(vehicle, pulled)) {
        const more = this.obstacle?.rules.filter((rule) => !known.includes(rule)) ?? [];
        if (more.length === 0) return undefined;
        known = [...known, ...more];
        continue;
      }
      for (const each of pulled.toReversed()) {
        const fewer = pulled.filter((other) => other !== each);
        if (fewer.length > 0 && this.attempt(vehicle, fewer)) pulled = fewer;
      }
      return this.remedyOf(vehicle, this.least(vehicle, pulled) ?? pulled);
    }
  }

  /** The same levers, each pulled no further than it must be, if they do help. */
  private least(vehicle: Vehicle, given: Pulled[]): Pulled[] | undefined {
    let pulled = given;
    let route = this.attempt(vehicle, pulled);
    if (!route) return undefined;
    for (const [i, [lever, most]] of given.entries()) {
      const needed: number | undefined = lever.needed?.(route);
      let steps: number[] =
        needed === undefined ? lever.steps.filter((step) => step < most) : needed > 0 && needed < most ? [needed] : [];
      while (steps.length > 0) {
        const middle = (steps.length - 1) >> 1;
        const less = pulled.with(i, [lever, steps[middle]]);
        const fitted = this.attempt(vehicle, less);
        if (fitted) [pulled, route] = [less, fitted];
        steps = fitted ? steps.slice(0, middle) : steps.slice(middle + 1);
      }
    }
    return pulled;
  }

  private remedyOf(vehicle: Vehicle, pulled: Pulled[]): Remedy {
    const message = `Fits on ${nameOf(vehicle)} if ${listText(pulled.map(([lever, amount]) => lever.text(amount)))}.`;
    return { code: pulled[0][0].code, message, vehicle: vehicle.id, changes: this.changesOf(vehicle, pulled) };
  }

  private changesOf(vehicle: Vehicle, pulled: Pulled[]): Remedy['changes'] {
    const easing: Easing = { order: this.order, vehicle, sites: new Map(), removeRules: [], removeLocks: [] };
    for (const [lever, amount] of pulled) lever.pull(easing, amount);
    return changesOf(this.sheet, easing);
  }

  private attempt(vehicle: Vehicle, pulled: Pulled[]): Route | undefined {
    return this.fits({ vehicle: vehicle.id, changes: this.changesOf(vehicle, pulled) });
  }

  /** The vehicle's route with the order in it, if the remedy lets that break nothing. */
  private fits(remedy: Pick<Remedy, 'changes' | 'unplan'> & { vehicle: string }): Route | undefined {
    this.obstacle = undefined;
    if (this.hurry() || this.compiled > MOST_ORDERS_COMPILED) return undefined;
    try {
      const { sheet } = eased(this.sheet, remedy);
      const held = byMainStop(sheet.order(this.order.id));
      const vehicle = sheet.vehicle(remedy.vehicle);
      const lift = new Lift(sheet, [held], vehicle.id);
      const fitter = lift.compile([vehicle.id]);
      this.compiled += fitter.bench.model.problem.orders.length;
      const found = barOf(lift, fitter, held, vehicle) ?? tryOn(lift, fitter, held, vehicle);
      if ('steps' in found) return this.spoilsOthers(remedy) ? undefined : found.trial.routes.get(vehicle.id);
      this.obstacle = found;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return undefined;
  }

  /** A tag can bring a curfew, and a larger or freer vehicle can oblige a site's deliveries to come in one visit. */
  private spoilsOthers(remedy: Pick<Remedy, 'changes' | 'unplan'>): boolean {
    const { sheet } = this;
    const { vehicles = [], orders = [] } = remedy.changes;
    const mayBind = vehicles.length + orders.length > 0 && sheet.problem.sites.some(({ oneVisit }) => oneVisit);
    if (!mayBind && !remedy.unplan) return false;
    return (
      compareViolations(sheet.violations, checkDraft(sheet, eased(sheet, remedy), false).violations).broken.length > 0
    );
  }

  private inParts(verdicts: readonly Verdict[]): Remedy | undefined {
    const { sheet, order } = this;
    const isFull = verdicts.some(({ codes }) => codes.includes('capacity') || codes.includes('partition'));
    const isNamed = sheet.groupOf(order.id).length > 1 || sheet.isLocked(order.id);
    if (!isFull || order.splittable || order.via || isNamed || this.hurry()) return undefined;
    const changes = { orders: [{ ...order, splittable: true }] };
    if (!fitInParts(eased(sheet, { changes }).sheet, byMainStop(changes.orders[0]))) return undefined;
    return { code: 'capacity', message: 'Fits if it may be carried in parts.', changes };
  }

  /** Takes off an order that matters no more than this one, and that nothing ties down. */
  private makingRoom({ vehicle, reason, isBarred }: Verdict): Remedy | undefined {
    const { sheet, order } = this;
    if (isBarred) return undefined;

    const size = ({ quantity }: Order): number =>
      Math.min(
        ...Object.entries(order.quantity ?? {}).map(([name, amount]) => amountOf(quantity, name) / (amount || 1)),
        1,
      );
    const weight = ({ value, priority = 0 }: Order): number => (value === undefined ? priority : -Infinity);
    const candidates = [...ordersIn(sheet.stopsOn(vehicle))]
      .map((id) => sheet.order(id))
      .filter((other) => !isPlaceholder(other))
      .filter(
        (other) => weight(other) <= weight(order) && sheet.groupOf(other.id).length === 1 && !sheet.isLocked(other.id),
      )
      .sort((a, b) => Number(weight(a) > weight(b)) - Number(weight(a) < weight(b)) || size(b) - size(a));
    const other = candidates.slice(0, MOST_SWAPPED).find(({ id }) => this.fits({ vehicle, changes: {}, unplan: [id] }));
    const message = other && `Fits on ${nameOf(sheet.vehicle(vehicle))} if ${nameOf(other)} is taken off.`;
    return other && message ? { code: reason, message, vehicle, changes: {}, unplan: [other.id] } : undefined;
  }

  private anotherVehicle({ vehicle: id, reason }: Verdict): Remedy | undefined {
    const { sheet } = this;
    const { driver: _driver, mustUse: _mustUse, ...like } = sheet.vehicle(id);
    if (!sheet.routes.has(id) || sheet.problem.vehicles.length >= LIMITS.vehicles) return undefined;
    let number = 2;
    const idOf = (): string => `${id.slice(0, LIMITS.idLength - 8)} (${number})`;
    while (sheet.catalogue.vehicles.has(idOf())) number++;
    const changes = { vehicles: [{ ...like, id: idOf(), name: `${nameOf(like)} (${number})` }] };
    if (!this.fits({ vehicle: idOf(), changes })) return undefined;
    return { code: reason, message: `Fits on one more vehicle like ${nameOf(like)}.`, vehicle: idOf(), changes };
  }
}

function first<Item, Result>(items: readonly Item[], find: (item: Item) => Result | undefined): Result | undefined {
  for (const item of items) {
    const result = find(item);
    if (result) return result;
  }
  return undefined;
}
