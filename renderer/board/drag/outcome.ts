/** What a drop means: the move to make, and the words for it. */
import type { Carried, Move, Preview } from '../../../main/api.ts';
import type { Route } from '../../../solver/format/plan.ts';
import { clock } from '../../ui/format.ts';
import type { BoardVehicle } from '../day-index.ts';
import { carriedBy, stopName, type StopView } from '../route-view.ts';
import { type Selection, selectionOf } from '../selection.ts';
import type { Cargo, Drop, OrderCargo } from './cargo.ts';

export function moveOf(cargo: Cargo, drop: Drop): Move | undefined {
  if (cargo.kind === 'time' || drop.kind === 'time') {
    const stop = cargo.kind === 'time' ? stopName(cargo.stops[0]) : undefined;
    if (!stop || drop.kind !== 'time') return undefined;
    return { type: 'time', stop, at: drop.at, ...(drop.dock !== undefined && { dock: drop.dock }) };
  }
  if (drop.kind === 'unplanned') return { type: 'unplan', orders: cargo.orders };
  const stops: Carried[] =
    cargo.stops.length > 0
      ? cargo.stops.flatMap((view) => carriedBy(view) ?? [])
      : cargo.orders.map((order) => ({ order }));
  if (drop.kind === 'vehicle') return { type: 'place', stops, vehicle: drop.vehicle };
  return { type: 'place', stops, vehicle: drop.stop.vehicle.id, after: stopName(drop.stop) };
}

/** Nothing if the selection is to stay. A part becomes an order of its own, so its new route stands for it. */
export function selectionAfter(cargo: Cargo, move: Move): Selection | undefined {
  const [stop] = cargo.stops;
  if (stop?.stop.part && move.type === 'place') return { vehicle: move.vehicle };
  if (stop) return selectionOf(stop);
  return cargo.kind === 'orders' && cargo.orders.length === 1 ? { order: cargo.orders[0] } : undefined;
}

/** The vehicles that a drop changes besides those that give and take the cargo: by a dock, a meeting or a lag. */
export function knockOnOf(cargo: Cargo, drop: Drop, { vehicles }: Preview, stopsOf: Map<string, StopView[]>): string[] {
  const held =
    cargo.kind === 'time' || cargo.stops.length > 0 ? cargo.stops : cargo.orders.flatMap((id) => stopsOf.get(id) ?? []);
  const expected = new Set([receiverOf(drop), ...held.map(({ vehicle }) => vehicle.id)]);
  return vehicles.filter((id) => !expected.has(id));
}

export function receiverOf(drop: Drop | undefined): string | undefined {
  return drop?.kind === 'vehicle' ? drop.vehicle : drop?.kind === 'after' ? drop.stop.vehicle.id : undefined;
}

export function describeDrop(drop: Drop, vehicles: Map<string, BoardVehicle>): string {
  switch (drop.kind) {
    case 'vehicle':
      return `${vehicles.get(drop.vehicle)?.label}, best position`;
    case 'after':
      return `${drop.stop.vehicle.label}, ${gapAfter(drop.stop)}`;
    case 'unplanned':
      return 'Unplanned';
    case 'time':
      return drop.dock === undefined ? clock(drop.at) : `Dock ${drop.dock} at ${clock(drop.at)}`;
  }
}

function gapAfter({ stop, number, label, trip }: StopView): string {
  if (stop.type === 'start' || stop.type === 'load') return trip > 1 ? `first on trip ${trip}` : 'first';
  return number ? `after ${number}. ${label}` : `after the hand-over`;
}

/** The route that would receive the cargo, and the places in it of the stops that arrive. */
export function landingOf(
  cargo: OrderCargo,
  drop: Drop,
  { routes }: Preview,
): { route: Route; places: number[] } | undefined {
  const route = routes.find(({ vehicle }) => vehicle === receiverOf(drop));
  const orders = new Set(cargo.orders);
  const places = route?.stops.flatMap(({ order }, place) => (order !== undefined && orders.has(order) ? place : []));
  return route && places?.length ? { route, places } : undefined;
}

/** When one order would be served: "Stop 4 at 09:12". */
export function describeLanding(cargo: OrderCargo, drop: Drop, preview: Preview): string | undefined {
  const landing = cargo.orders.length === 1 ? landingOf(cargo, drop, preview) : undefined;
  if (!landing) return undefined;
  const visits = landing.route.stops.filter(({ type }) => type === 'pickup' || type === 'delivery');
  const times = landing.places.slice(0, 3).map((place) => {
    const stop = landing.route.stops[place];
    return `${visits.includes(stop) ? `stop ${visits.indexOf(stop) + 1}` : 'hand-over'} at ${clock(stop.start)}`;
  });
  return times.join(', ').replace(/^./, (letter) => letter.toUpperCase());
}
