/** VROOM's input as a problem, with what is needed to put a plan back into its terms. */
import { LIMITS } from '../format/limits.ts';
import type { Problem, Rule, Vehicle } from '../format/problem.ts';
import { demandFew } from '../format/refuse.ts';
import { toQuantity, toTags } from './amounts.ts';
import { readBreaks, type Break } from './breaks.ts';
import { ALWAYS, Clock } from './clock.ts';
import type { VroomInput } from './input.ts';
import { Locations, toSite, type Location, type Spot } from './locations.ts';
import { setupOnTheWay, toOrders, type Work } from './orders.ts';
import { readRoads, toMeasure } from './roads.ts';
import { toPrevious } from './steps.ts';
import { readTariffs, type Tariff } from './tariff.ts';
import { readTasks, type Task, type Tasks } from './tasks.ts';
import { toTravel, type Tables } from './travel.ts';
import { demandOwnIds } from './vet-input.ts';

export interface Translation {
  problem: Problem;
  origin: number;
  spots: Map<string, Spot>;
  calls: Work['calls'];
  /** By the vehicle's id. */
  fleet: Map<string, { tariff: Tariff; breaks: Break[]; limitsTime: boolean }>;
}

/** What is in the file, and where. */
export interface Survey {
  input: VroomInput;
  locations: Locations;
  tasks: Tasks;
  ends: { start?: Location; end?: Location }[];
  /** What a map would have to measure. */
  places: Problem;
}

/** `maxStops` would count a job that both delivers and collects twice. */
const TASK_LIMIT: Rule = {
  type: 'expression',
  name: 'max_tasks',
  each: 'route',
  require: '!has(vehicle.facts.maxTasks) || sum(route.orders.map(o, o.facts.tasks)) <= vehicle.facts.maxTasks',
};

export function survey(input: VroomInput): Survey {
  const vehicles = input.vehicles.map(({ id }, place) => ({ id, path: ['vehicles', place] }));
  demandOwnIds(input, vehicles);
  const locations = new Locations(input);
  const ends = vehicles.map((_, place) => locations.ofVehicle(place));
  const tasks = readTasks(input, locations);
  for (const { start, end } of ends) for (const location of [start, end ?? start]) locations.site(location);
  for (const task of Object.values(tasks).flat()) locations.site(task.location, setupOnTheWay(task));
  demandFew([], 'locations', locations.spots.size, LIMITS.sites);
  return { input, locations, tasks, ends, places: toMeasure(input, locations.all) };
}

export function translate({ input, locations, tasks, ends, places }: Survey): Translation {
  const { spots } = locations;
  const tariffs = readTariffs(input, readRoads(input, locations.all, places));
  const travel = toTravel(tariffs, [...spots.values()]);
  const profiles = new Map([...travel.keys()].map((name, place) => [name, `travel ${place + 1}`]));
  const allTasks = Object.values(tasks).flat();
  const clock = new Clock(input, allTasks, () => mostWork(input, allTasks, [...travel.values()]));
  const { orders, rules, calls } = toOrders(input, tasks, locations, clock);
  demandFew(
    [],
    'jobs and shipments, counting twice a job that delivers and collects',
    orders.length,
    LIMITS.orders - 1,
  );
  const countsByRule = rules.length > 0 && input.vehicles.some(({ max_tasks }) => max_tasks !== undefined);

  const fleet: Translation['fleet'] = new Map();
  const vehicles = input.vehicles.map((given, place): Vehicle => {
    const path = ['vehicles', place];
    const id = String(given.id);
    const tariff = tariffs[place];
    const shift = clock.span(given.time_window ?? ALWAYS, [...path, 'time_window']);
    const breaks = readBreaks(input, place, shift, clock);
    const maxTasks = Math.min(given.max_tasks ?? 0, LIMITS.seconds);
    fleet.set(id, { tariff, breaks, limitsTime: given.max_travel_time !== undefined });
    return {
      id,
      name: given.description || `vehicle ${id}`,
      start: locations.site(ends[place].start),
      end: ends[place].end ? locations.site(ends[place].end) : null,
      profile: profiles.get(tariff.name),
      shift,
      capacity: toQuantity(input, [...path, 'capacity'], given.capacity ?? []),
      tags: toTags(given.skills),
      ...tariff.terms,
      ...(given.max_tasks !== undefined && (countsByRule ? { facts: { maxTasks } } : { maxStops: maxTasks })),
      ...(breaks.length > 0 && {
        startAt: shift[0],
        breaks: breaks.map(({ window, seconds }) => ({ window, seconds })),
      }),
    };
  });
  const routes = toPrevious(input, vehicles, calls);
  const problem: Problem = {
    version: 1,
    sites: [...spots].map(([id, { location }]) => toSite(id, location)),
    travel: Object.fromEntries([...travel].map(([name, tables]) => [profiles.get(name), tables])),
    vehicles,
    orders,
    rules: countsByRule ? [...rules, TASK_LIMIT] : rules,
    ...(routes.length > 0 && { previous: { routes } }),
  };
  return { problem, origin: clock.origin, spots, calls, fleet };
}

/** Longer than any route takes, apart from waiting. */
function mostWork({ vehicles }: VroomInput, tasks: Task[], tables: Tables[]): number {
  let longestLeg = 0;
  for (const { seconds } of tables) for (const leg of seconds) longestLeg = Math.max(longestLeg, leg);
  const rests = vehicles.map(({ breaks = [] }) => breaks.reduce((total, { service }) => total + service, 0));
  return tasks.reduce(
    (total, { setup, service }) => total + longestLeg + setup + service,
    longestLeg + Math.max(...rests),
  );
}
