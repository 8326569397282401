/** What would make an order fit. Each remedy has been tried: the order was placed, and the checker found nothing new. */
import { isPlaceholder } from '../format/actuals/marks.ts';
import { amountOf } from '../format/catalogue.ts';
import { LIMITS } from '../format/limits.ts';
import type { Remedy, Route } from '../format/plan.ts';
import type { Order, Vehicle } from '../format/problem.ts';
import { listText, nameOf } from '../format/wording.ts';
import { orderOf } from '../model/jobs.ts';
import type { Easing, Lever } from './lever.ts';
import { changesOf, listLevers } from './levers.ts';
import type { Verdict } from './ranking.ts';
import { ordersIn, type Sheet } from './sheet.ts';
import type { Attempt, Trials } from './trials.ts';
import { tripLever } from './vehicle-levers.ts';

const MOST_REMEDIES = 3;
/** How many vehicles, of those that came nearest, are tried; and how many orders on each for making room. */
const MOST_VEHICLES = 3;
const MOST_SWAPPED = 3;
/** How many more vehicles a splittable order may ask for. */
const MOST_ADDED = 4;
/** A hand-over or a lag is tried on a bench of the whole fleet, so a large day can afford few attempts. */
const ORDERS_COMPILED = { levers: 12_000, each: 3000 };

type Pulled = [Lever, amount: number];
/** `isMuch` if it asks a lot, such as a window that ends hours later. */
type Found = Remedy & { isMuch?: boolean };

/** The best few, each of another kind, and those that ask least first. */
export function findRemedies(trials: Trials, verdicts: readonly Verdict[]): Remedy[] {
  return new RemedySearch(trials)
    .find(verdicts)
    .sort((a, b) => Number(a.isMuch ?? false) - Number(b.isMuch ?? false))
    .map(({ isMuch: _isMuch, ...remedy }) => remedy);
}

class RemedySearch {
  private readonly sheet: Sheet;
  private readonly order: Order;
  private readonly trials: Trials;
  /** How many more orders may be compiled. */
  private allowance = ORDERS_COMPILED.levers;
  /** Why the last attempt failed. */
  private obstacle: Verdict | undefined;

  constructor(trials: Trials) {
    this.sheet = trials.sheet;
    this.order = trials.order;
    this.trials = trials;
  }

  find(verdicts: readonly Verdict[]): Found[] {
    const nearest = verdicts.slice(0, MOST_VEHICLES);
    const locked = verdicts.filter(({ vehicle }) => this.sheet.sealed.has(vehicle)).slice(0, MOST_VEHICLES);
    const tried = [...new Set([...nearest, ...locked])];
    const found = this.singly(tried);
    const others: (() => Found | undefined)[] = [
      () => (found.length > 0 ? undefined : first(tried, (verdict) => this.jointly(verdict))),
      () => this.inParts(verdicts),
      () => first(nearest, (verdict) => this.makingRoom(verdict)),
      () => first(nearest, (verdict) => this.moreVehicles(verdict)),
      () =>
        found.length > 0
          ? undefined
          : first(verdicts.slice(MOST_VEHICLES, 3 * MOST_VEHICLES), (verdict) => this.jointly(verdict)),
    ];
    for (const find of others) {
      this.allowance = Math.max(this.allowance, ORDERS_COMPILED.each);
      const remedy = found.length < MOST_REMEDIES ? find() : undefined;
      if (remedy) found.push(remedy);
    }
    return found;
  }

  /** For each kind of lever that helps alone, the vehicle on which it is pulled least. */
  private singly(verdicts: readonly Verdict[]): Found[] {
    const best = new Map<string, { remedy: Found; rank: number; amount: number }>();
    for (const { vehicle: id, codes, rules, isBarred } of verdicts) {
      const vehicle = this.sheet.vehicle(id);
      const helps = ({ code, helps: more = [] }: Lever): boolean =>
        codes.every((each) => each === code || (!isBarred && more.includes(each)));
      listLevers(this.sheet, this.order, vehicle, rules).forEach((lever, rank) => {
        const known = best.get(lever.code);
        const isReadOff = lever.needed && lever.steps.length === 1;
        const steps = isReadOff ? lever.steps : lever.steps.filter((step) => step < (known?.amount ?? Infinity));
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
      .sort((a, b) => Number(a.remedy.isMuch) - Number(b.remedy.isMuch) || a.rank - b.rank)
      .slice(0, MOST_REMEDIES - 1)
      .map(({ remedy }) => remedy);
  }

  /** Pulls every lever, and lets go of as many as it can. A rule may show itself only once all else is eased. */
  private jointly({ vehicle: id, rules }: Verdict): Found | undefined {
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
      let steps = lever.steps.filter((step) => step < most);
      while (steps.length > 0) {
        const middle = (steps.length - 1) >> 1;
        const less = pulled.with(i, [lever, steps[middle]]);
        const fitted = this.attempt(vehicle, less);
        if (fitted) [pulled, route] = [less, fitted];
        steps = fitted ? steps.slice(0, middle) : steps.slice(middle + 1);
      }
      const needed: number = lever.needed?.(route) ?? 0;
      const exact = pulled.with(i, [lever, needed]);
      const fitted: Route | undefined = needed > 0 && needed < pulled[i][1] ? this.attempt(vehicle, exact) : undefined;
      if (fitted) [pulled, route] = [exact, fitted];
    }
    return pulled;
  }

  private remedyOf(vehicle: Vehicle, pulled: Pulled[]): Found {
    const message = `Fits on ${nameOf(vehicle)} if ${listText(pulled.map(([lever, amount]) => lever.text(amount)))}.`;
    const isMuch = pulled.some(([{ mild = Infinity }, amount]) => amount > mild);
    return { code: pulled[0][0].code, message, vehicle: vehicle.id, changes: this.changesOf(vehicle, pulled), isMuch };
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
  private fits(remedy: Attempt & { vehicle: string }): Route | undefined {
    const result = this.allowance > 0 ? this.trials.whole(remedy) : undefined;
    this.allowance -= result?.compiled ?? 0;
    this.obstacle = result?.obstacle;
    return result?.route;
  }

  /** An order is allowed to be split; one that is already, gets another trip for its parts. */
  private inParts(verdicts: readonly Verdict[]): Remedy | undefined {
    const { sheet, order, trials } = this;
    if (order.splittable) {
      return first(verdicts.slice(0, MOST_VEHICLES), ({ vehicle: id }): Remedy | undefined => {
        const vehicle = sheet.vehicle(id);
        const lever = tripLever(vehicle);
        const changes = this.changesOf(vehicle, [[lever, 1]]);
        if (this.attempt(vehicle, [[lever, 1]]) || !trials.inParts({ changes })) return undefined;
        return { code: lever.code, message: `Fits in parts if ${lever.text(1)}.`, changes };
      });
    }
    const isFull = verdicts.some(({ codes }) => codes.includes('capacity') || codes.includes('partition'));
    const isNamed = sheet.groupOf(order.id).length > 1 || sheet.isLocked(order.id);
    const changes = { orders: [{ ...order, splittable: true }] };
    if (!isFull || order.via || isNamed || !trials.inParts({ changes })) return undefined;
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

  /** One more like this one; for the parts of a splittable order, as many as it takes. */
  private moreVehicles({ vehicle: id, reason: code }: Verdict): Remedy | undefined {
    const { sheet, order } = this;
    const { driver: _driver, mustUse: _mustUse, ...like } = sheet.vehicle(id);
    const most = Math.min(order.splittable ? MOST_ADDED : 1, LIMITS.vehicles - sheet.problem.vehicles.length);
    let vehicles: Vehicle[] = [];
    for (let number = 2; sheet.routes.has(id) && vehicles.length < most; number++) {
      const vehicle = `${id.slice(0, LIMITS.idLength - 8)} (${number})`;
      if (sheet.catalogue.vehicles.has(vehicle)) continue;
      vehicles = [...vehicles, { ...like, id: vehicle, name: `${nameOf(like)} (${number})` }];
      const changes = { vehicles };
      const more = `${vehicles.length > 1 ? `${vehicles.length} more vehicles` : 'one more vehicle'} like ${nameOf(like)}`;
      if (vehicles.length === 1 && this.fits({ vehicle, changes }))
        return { code, message: `Fits on ${more}.`, vehicle, changes };
      if (order.splittable && this.trials.inParts({ changes }))
        return { code, message: `Fits in parts with ${more}.`, changes };
    }
    return undefined;
  }
}

function first<Item, Result>(items: readonly Item[], find: (item: Item) => Result | undefined): Result | undefined {
  for (const item of items) {
    const result = find(item);
    if (result) return result;
  }
  return undefined;
}
