/** Problems and routes small enough to work out by hand: one straight street, on which a kilometre takes a minute. */
import type { Stop } from '../../../solver/format/plan.ts';
import type { Order, PreviousRoute, Problem, Site, Vehicle, Visit } from '../../../solver/format/problem.ts';
import { toSeconds } from '../../../solver/format/time.ts';

const KILOMETRES = { west: -10, depot: 0, a: 10, b: 20, c: 30 };

export interface Changes extends Partial<Omit<Problem, 'sites'>> {
  sites?: Partial<Record<keyof typeof KILOMETRES, Partial<Site>>>;
}

/** Unless changed: van `v` at the depot, and order `A` to deliver at `a`. */
export function street({ sites = {}, ...changes }: Changes = {}): Problem {
  return {
    version: 1,
    sites: Object.entries(KILOMETRES).map(([id, km]) => ({
      id,
      x: km * 1000,
      y: 0,
      ...sites[id as keyof typeof sites],
    })),
    vehicles: [van('v')],
    orders: [delivery('A', 'a')],
    ...changes,
  };
}

export const van = (id: string, fields: Partial<Vehicle> = {}): Vehicle => ({
  id,
  start: 'depot',
  shift: ['08:00', '18:00'],
  speedKmh: 60,
  ...fields,
});

export const delivery = (id: string, site: string, visit: Partial<Visit> = {}, fields: Partial<Order> = {}): Order => ({
  id,
  delivery: { site, ...visit },
  ...fields,
});

export const pickup = (id: string, site: string, visit: Partial<Visit> = {}, fields: Partial<Order> = {}): Order => ({
  id,
  pickup: { site, ...visit },
  ...fields,
});

/** From text like `start depot 8:00, load depot 8:00-8:15 #1, break 8:20-8:50, delivery A a 9:00`; `#1` is a dock. */
export function route(vehicle: string, text: string): PreviousRoute {
  const stops = text.split(', ').map((line) => {
    const [, type, order, site, start, end = start, dock] = line.match(
      /^(\w+)(?: ([A-Z]))?(?: ([a-z]+))? ([\d:]+)(?:-([\d:]+))?(?: #(\d))?$/,
    )!;
    return {
      type,
      ...(order && { order }),
      ...(site && { site }),
      start: toSeconds(start),
      end: toSeconds(end),
      ...(dock && { dock: Number(dock) }),
    } as Stop;
  });
  return { vehicle, stops };
}
