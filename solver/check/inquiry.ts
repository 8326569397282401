/** What every part of the checker is given: the problem, where each order's stops are, and a place to note faults. */
import type { Catalogue, NamedStop } from '../format/catalogue.ts';
import type { FaultCode, Stop, Violation } from '../format/plan.ts';
import type { Order, Quantity, Rule, Vehicle } from '../format/problem.ts';
import type { Trip } from '../format/trips.ts';
import { nameOf } from '../format/wording.ts';

/** A route whose shape is sound. */
export interface Run {
  vehicle: Vehicle;
  /** All its stops, breaks included. */
  stops: Stop[];
  /** Its stops without the breaks. */
  calls: Stop[];
  start: Stop;
  end: Stop;
  trips: Trip[];
  /** The trips that count towards `maxTrips`. */
  tripCount: number;
  /** Each order once, where its first stop comes. */
  orders: Order[];
  partitions: readonly (Quantity | undefined)[];
}

export interface Placed {
  stop: Stop;
  run: Run;
  trip: Trip;
  /** Its index in `run.calls`. */
  place: number;
}

export class Inquiry {
  readonly catalogue: Catalogue;
  readonly faults: Violation[] = [];
  readonly runs = new Map<string, Run>();
  /** The stops of each planned order. */
  readonly placed = new Map<string, Placed[]>();

  constructor(catalogue: Catalogue) {
    this.catalogue = catalogue;
  }

  add(run: Run): void {
    this.runs.set(run.vehicle.id, run);
    let place = 0;
    for (const trip of run.trips) {
      for (const stop of trip.work) {
        place = run.calls.indexOf(stop, place);
        const { id } = this.catalogue.order(stop.order);
        const stops = this.placed.get(id) ?? [];
        stops.push({ stop, run, trip, place: place++ });
        this.placed.set(id, stops);
      }
    }
  }

  find(named: NamedStop): Placed | undefined {
    if ('order' in named) return this.placed.get(named.order)?.find(({ stop }) => stop.type === named.stop);
    const run = this.runs.get(named.vehicle);
    const trip = run?.trips.at(named.trip - 1);
    const stop = named.stop === 'start' ? run?.start : trip?.open;
    return run && trip && stop?.type === named.stop ? { stop, run, trip, place: run.calls.indexOf(stop) } : undefined;
  }

  fault(code: FaultCode, message: string, vehicle?: string, order?: string): void {
    this.faults.push({
      code,
      message,
      ...(vehicle !== undefined && { vehicle }),
      ...(order !== undefined && { order }),
    });
  }

  siteName(id: string | undefined): string {
    return nameOf(this.catalogue.site(id));
  }

  orderName(id: string | undefined): string {
    return nameOf(this.catalogue.order(id));
  }

  /** `the delivery of A`, `loading`: to be used inside a sentence. */
  stopName({ type, order }: Pick<Stop, 'type' | 'order'>): string {
    if (type === 'pickup' || type === 'delivery') return `the ${type} of ${this.orderName(order)}`;
    if (type === 'give' || type === 'take') return `the hand-over of ${this.orderName(order)}`;
    return { start: 'the start', load: 'loading', break: 'a break', end: 'the end of the route' }[type];
  }
}

/** Ends a message with the rule's name, if it has one. */
export function citing(rule: Rule): string {
  return rule.name ? ` (rule "${rule.name}")` : '';
}
