/** All that a plugin sees. Times are seconds since midnight, and quantities are those of the problem. */
import type { Problem, VisitReference } from '../format/problem.ts';

/** The default export of a plugin's module. It is called once for each `solve`. */
export type Plugin = (day: PluginDay) => PluginParts;

export interface PluginDay {
  /** To be read, never changed. */
  readonly problem: Problem;
  /** Every pickup, delivery, give and take. An order that may be split has one for each part that it might have. */
  readonly visits: readonly PluginVisit[];
  /** An order id stands for its delivery, else its pickup. Not for an order that may be split. */
  visit(reference: VisitReference): PluginVisit;
}

export interface PluginParts {
  propagators?: readonly PluginPropagator[];
  /** Each rates a place from 0 to 1, the higher the better. Weight sets name it `plugin:NAME`. */
  features?: Readonly<Record<string, (place: PluginPlace) => number>>;
}

export interface PluginPropagator {
  /** Quoted in messages. */
  name: string;
  /** It runs before one of these is inserted, and whenever the route of one changes. */
  watches: readonly PluginVisit[];
  /** Narrows the visits' variables. Returning false refuses the routes as they are. */
  propagate(): boolean | void;
}

/** Where a visit might go. For an order that is picked up and then delivered, it is the place of the first stop. */
export interface PluginPlace {
  readonly visit: PluginVisit;
  readonly vehicle: string;
  /** The visits that it would come between, unless that is a start, a load or an end. */
  readonly previous: PluginVisit | undefined;
  readonly next: PluginVisit | undefined;
  /** The earliest that it could start there. */
  readonly start: number;
}

/**
 * A visit and its variables. Only a propagator may narrow them. A narrowing that a planned visit cannot meet refuses
 * the routes; one that an unplanned visit cannot meet keeps that visit out.
 */
export interface PluginVisit {
  readonly order: string;
  readonly type: 'pickup' | 'delivery' | 'give' | 'take';
  readonly site: string;
  /** How long it lasts. */
  readonly seconds: number;

  /** Undefined while it is not planned. */
  readonly vehicle: string | undefined;
  mayRide(vehicle: string): boolean;
  barVehicle(vehicle: string): void;
  fixVehicle(vehicle: string): void;

  /** The visits straight before and after it on its trip, for now. */
  readonly previous: PluginVisit | undefined;
  readonly next: PluginVisit | undefined;
  /** Whether it may come straight after the other. */
  mayFollow(other: PluginVisit): boolean;
  barNext(other: PluginVisit): void;
  /** If both are planned, the other comes straight after it. */
  fixNext(other: PluginVisit): void;

  readonly earliestStart: number;
  readonly latestStart: number;
  startFrom(time: number): void;
  startBy(time: number): void;

  /** 0 while it is not planned. */
  readonly earliestArrival: number;
  arriveBy(time: number): void;

  /** What is on board when it ends; 0 while it is not planned. */
  load(commodity: string): number;
  loadAtMost(commodity: string, amount: number): void;
}
