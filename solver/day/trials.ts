/** Tries remedies for one order. It remembers the results, so a search that was cut short can go on where it stopped. */
import { InputError } from '../format/input-error.ts';
import type { Remedy, Route } from '../format/plan.ts';
import type { Order } from '../format/problem.ts';
import { checkDraft } from './draft.ts';
import { byMainStop, Lift } from './lift.ts';
import { eased } from './moves.ts';
import { fitInParts } from './place.ts';
import { barOf, tryOn, type Verdict } from './ranking.ts';
import type { Sheet } from './sheet.ts';
import { compareViolations } from './violations.ts';

export type Attempt = Pick<Remedy, 'changes' | 'unplan'>;

interface Result {
  /** The vehicle's route with the order in it, if that breaks nothing. */
  route?: Route;
  obstacle?: Verdict;
  /** How many orders had to be compiled. */
  compiled: number;
}

export class Trials {
  readonly sheet: Sheet;
  readonly order: Order;
  /** Asked before each new trial. While it says so, none is made. */
  hurry = (): boolean => false;
  readonly #whole = new Map<string, Result>();
  readonly #inParts = new Map<string, boolean>();

  constructor(sheet: Sheet, order: Order) {
    this.sheet = sheet;
    this.order = order;
  }

  whole(remedy: Attempt & { vehicle: string }): Result | undefined {
    return this.#once(this.#whole, remedy, (sheet) => {
      const held = byMainStop(sheet.order(this.order.id));
      const vehicle = sheet.vehicle(remedy.vehicle);
      const lift = new Lift(sheet, [held], vehicle.id);
      const fitter = lift.compile([vehicle.id]);
      const compiled = fitter.bench.model.problem.orders.length;
      const found = barOf(lift, fitter, held, vehicle) ?? tryOn(lift, fitter, held, vehicle);
      if (!('steps' in found)) return { obstacle: found, compiled };
      return { route: this.#spoilsOthers(remedy) ? undefined : found.trial.routes.get(vehicle.id), compiled };
    });
  }

  inParts(remedy: Attempt): boolean | undefined {
    return this.#once(
      this.#inParts,
      remedy,
      (sheet) => fitInParts(sheet, byMainStop(sheet.order(this.order.id))) !== undefined && !this.#spoilsOthers(remedy),
    );
  }

  /** Nothing comes of changes that would make the day unreadable. */
  #once<Found>(
    known: Map<string, Found | undefined>,
    remedy: Attempt,
    attempt: (sheet: Sheet) => Found,
  ): Found | undefined {
    const key = JSON.stringify(remedy);
    if (known.has(key) || this.hurry()) return known.get(key);
    try {
      known.set(key, attempt(eased(this.sheet, remedy).sheet));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      known.set(key, undefined);
    }
    return known.get(key);
  }

  /** A tag can bring a curfew, and a larger or freer vehicle can oblige a site's deliveries to come in one visit. */
  #spoilsOthers(remedy: Attempt): boolean {
    const { sheet } = this;
    const { vehicles = [], orders = [] } = remedy.changes;
    const mayBind = vehicles.length + orders.length > 0 && sheet.problem.sites.some(({ oneVisit }) => oneVisit);
    if (!mayBind && !remedy.unplan) return false;
    return (
      compareViolations(sheet.violations, checkDraft(sheet, eased(sheet, remedy), false).violations).broken.length > 0
    );
  }
}
