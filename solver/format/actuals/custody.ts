/** Where each order's goods are, by what the vehicles have done. */
import { comesFromDepot, isOrderStop, type Catalogue } from '../catalogue.ts';
import type { Stop } from '../plan.ts';
import type { Vehicle } from '../problem.ts';
import { goodsKey, standOf, type Goods, type History } from './history.ts';

/** Goods that a vehicle has left, or can take no further. */
export interface Stranding {
  vehicle: Vehicle;
  site: string;
  /** When they had come on board. */
  since: number;
  /** When that began. A vehicle may break down in the middle of it. */
  boarding: number;
  /** The stop at which they had. None for goods from the depot. */
  boardedAt?: Stop;
}

/** Goods that have left the place where their order began. */
export interface Journey extends Goods {
  /** The stops at which they have been handled. */
  stops: { stop: Stop; vehicle: Vehicle }[];
  /** When their ride began. */
  since: number;
  /** The vehicle that has them and can still move. */
  carrier?: Vehicle;
  /** The last time that they were stranded. They may have been collected since. */
  stranding?: Stranding;
}

interface Carried {
  journey: Journey;
  since: number;
  boarding: number;
  boardedAt?: Stop;
}

export function followGoods(catalogue: Catalogue, histories: History[]): Journey[] {
  const journeys = new Map<string, Journey>();

  function journeyOf({ order = '', part, quantity }: Partial<Goods>, time: number): Journey {
    const key = goodsKey({ order, part });
    const journey = journeys.get(key) ?? { order, part, quantity, stops: [], since: time };
    journeys.set(key, journey);
    journey.since = Math.min(journey.since, time);
    return journey;
  }

  for (const history of histories) {
    const { vehicle } = history;
    const onBoard = new Map<Journey, Carried>();
    const strand = (site: string, isAtDepot: boolean): void => {
      for (const { journey, since, boarding, boardedAt } of onBoard.values()) {
        const { delivery, via } = catalogue.order(journey.order);
        const isHome = isAtDepot && !delivery && (!via || isHandedOver(journey, boardedAt));
        const isLatest = since >= (journey.stranding?.since ?? -Infinity);
        if (!isHome && isLatest) journey.stranding = { vehicle, site, since, boarding, boardedAt };
      }
      onBoard.clear();
    };
    let [loadingAt, loadedAt] = [0, 0];
    for (const stop of history.stops) {
      if (stop.type === 'load' || stop.type === 'end') strand(stop.site ?? '', true);
      if (stop.type === 'load') [loadingAt, loadedAt] = [stop.start, stop.end];
      if (!isOrderStop(stop.type) || stop.failed !== undefined) continue;
      const boards = stop.type === 'pickup' || stop.type === 'take';
      const isFromLoad = !boards && comesFromDepot(catalogue.order(stop.order), stop.type);
      const journey = journeyOf(stop, isFromLoad ? loadedAt : stop.end);
      journey.stops.push({ stop, vehicle });
      if (boards) onBoard.set(journey, { journey, since: stop.end, boarding: stop.start, boardedAt: stop });
      else onBoard.delete(journey);
    }
    for (const goods of history.loaded) {
      const journey = journeyOf(goods, loadedAt);
      if (!onBoard.has(journey)) onBoard.set(journey, { journey, since: loadedAt, boarding: loadingAt });
    }
    if (history.movesAt === Infinity) strand(standOf(history), false);
    for (const journey of onBoard.keys()) journey.carrier = vehicle;
  }
  return [...journeys.values()];
}

/** Whether the goods had changed vehicles by the time that they came on board at this stop. */
export function isHandedOver({ stops }: Journey, boardedAt: Stop | undefined): boolean {
  return boardedAt !== undefined && stops.some(({ stop }) => stop.type === 'take' && stop.start <= boardedAt.start);
}

/** The stops at which stranded goods have been handled since, beginning with their collection. */
export function stopsSince({ stops }: Journey, { vehicle, boarding }: Stranding): Stop[] {
  const collection = stops.find(({ stop }) => stop.stranded === vehicle.id && stop.start >= boarding);
  if (!collection) return [];
  const later = stops.filter((it) => it.stop.start >= collection.stop.start && it.stop.stranded === undefined);
  return [collection, ...later].map(({ stop }) => stop);
}
