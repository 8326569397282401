import type { BoardLock } from '../../main/api.ts';
import type { RouteView, StopView } from './route-view.ts';

type Reference = Extract<BoardLock, { type: 'sequence' }>['visits'][number];

export interface PlaceLock {
  lock: BoardLock;
  /** The place, to follow "Keeps it". */
  place: string;
}

/**
 * The lock that keeps a stop where it is in its route: straight after the stop before it. A lock cannot name a part of
 * a split order, so such a part has no place lock, and a stop that follows one is only kept after the stop before that.
 */
export function placeLock(route: RouteView, stop: StopView): PlaceLock | undefined {
  const reference = stop.order && referenceTo(stop);
  const earlier = route.stops.slice(0, route.stops.indexOf(stop)).filter((view) => view.stop.type !== 'break');
  const anchor = earlier.findLast(referenceTo);
  const anchorReference = anchor && referenceTo(anchor);
  if (!reference || !anchorReference) return undefined;
  const adjacent = anchor === earlier.at(-1);
  const name = anchor.number ? anchor.label : anchor.order ? 'the hand-over' : ANCHORS[anchorReference.stop];
  return {
    lock: { type: 'sequence', vehicle: route.vehicle.id, visits: [anchorReference, reference], adjacent },
    place: `${adjacent ? 'straight after' : 'after'} ${name}`,
  };
}

const ANCHORS: Partial<Record<Reference['stop'], string>> = { start: 'the start', load: 'loading' };

function referenceTo({ stop: { type }, order, vehicle, trip }: StopView): Reference | undefined {
  if (type === 'start') return { vehicle: vehicle.id, stop: type };
  if (type === 'load') return { vehicle: vehicle.id, stop: type, trip };
  if (type === 'break' || type === 'end' || !order || order.splittable) return undefined;
  return { order: order.id, stop: type };
}
