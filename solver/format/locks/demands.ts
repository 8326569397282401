/** What the locks ask of each stop, gathered in one table. Two demands that cannot both be met are an input error. */
import type { Catalogue, NamedStop } from '../catalogue.ts';
import { InputError } from '../input-error.ts';
import type { Order } from '../problem.ts';
import { quote } from '../refuse.ts';
import { clockText, listText } from '../wording.ts';
import { ShortCuts } from './short-cuts.ts';

/** A value, and the index of the lock that asks for it. */
export interface Demand<T> {
  value: T;
  lock: number;
}

export interface LockedStop {
  named: NamedStop;
  text: string;
  at?: Demand<number>;
  dock?: Demand<number>;
  /** Set if a lock says that the stop is made. A time lock on a start or load does not. */
  made?: number;
  /** Set if a route or past lock keeps it as it was, with its site and length. */
  frozen?: { lock: number; site: string; seconds: number };
  /** Stops of the same vehicle that must come later. */
  links: Link[];
}

export interface Link {
  from: LockedStop;
  to: LockedStop;
  adjacent: boolean;
  /** Absent where the order of the two follows from what they are. */
  lock?: number;
}

export class Demands {
  readonly catalogue: Catalogue;
  readonly shortCuts: ShortCuts;
  readonly stops = new Map<string, LockedStop>();
  private readonly carriers = new Map<string, Demand<string>>();

  constructor(catalogue: Catalogue) {
    this.catalogue = catalogue;
    this.shortCuts = new ShortCuts(catalogue);
  }

  find(named: NamedStop): LockedStop | undefined {
    return this.stops.get(keyOf(named));
  }

  stop(named: NamedStop): LockedStop {
    const stop = this.find(named) ?? { named, text: stopText(named), links: [] };
    this.stops.set(keyOf(named), stop);
    return stop;
  }

  link(from: LockedStop, to: LockedStop, adjacent: boolean, lock?: number): void {
    from.links.push({ from, to, adjacent, lock });
  }

  /** The vehicle that must make this stop, if the locks say. */
  carrier({ named, made }: LockedStop): Demand<string> | undefined {
    if ('order' in named) return this.carriers.get(shareOf(this.catalogue.order(named.order), named.stop));
    return { value: named.vehicle, lock: made ?? -1 };
  }

  assign(stop: LockedStop, vehicle: string, lock: number): void {
    stop.made ??= lock;
    const known = this.carrier(stop);
    if (known && known.value !== vehicle) {
      this.clash([known.lock, lock], `they put ${stop.text} on both ${quote(known.value)} and ${quote(vehicle)}`);
    }
    if (known || !('order' in stop.named)) return;
    this.carriers.set(shareOf(this.catalogue.order(stop.named.order), stop.named.stop), { value: vehicle, lock });
  }

  fix(stop: LockedStop, field: 'at' | 'dock', value: number, lock: number): void {
    const known = (stop[field] ??= { value, lock });
    if (known.value === value) return;
    const both = [known.value, value].map((each) => (field === 'at' ? clockText(each) : `dock ${each}`));
    this.clash([known.lock, lock], `they put ${stop.text} at both ${listText(both)}`);
  }

  clash(locks: readonly (number | undefined)[], why: string): never {
    const all = this.catalogue.problem.locks ?? [];
    const indexes = [...new Set(locks)]
      .filter((lock): lock is number => lock !== undefined && lock >= 0)
      .sort((a, b) => a - b);
    const names = listText(indexes.map((index) => `locks[${index}] (${all[index].type})`));
    if (indexes.length > 1) throw new InputError(`${names} contradict each other: ${why}. Remove or change one.`);
    throw new InputError(`${names} cannot be kept: ${why}. Remove or change it.`);
  }
}

function keyOf(named: NamedStop): string {
  return 'order' in named ? `${named.stop} ${named.order}` : `${named.stop} ${named.trip} ${named.vehicle}`;
}

/** The stops of an order that one vehicle must make: all of them, or those on one side of its hand-over. */
function shareOf(order: Order, stop: string): string {
  return `${order.via && (stop === 'take' || stop === 'delivery') ? 'taker' : 'giver'} ${order.id}`;
}

function stopText(named: NamedStop): string {
  if ('order' in named) return `the ${named.stop} of ${quote(named.order)}`;
  return named.stop === 'start'
    ? `the start of ${quote(named.vehicle)}`
    : `load ${named.trip} of ${quote(named.vehicle)}`;
}
