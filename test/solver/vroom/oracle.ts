/** VROOM's rules, applied directly to a file with matrices. It shares nothing with the reader. */
import type { Plan, VroomInput, VroomVehicle } from '../../../solver/index.ts';

/** Each job or shipment with its tasks, and what each task adds to the load. */
function workOf({ jobs = [], shipments = [], vehicles }: VroomInput) {
  const none = vehicles[0].capacity!.map(() => 0);
  const minus = (a, b) => a.map((amount, i) => amount - b[i]);
  return [
    ...jobs.map(({ delivery = none, pickup = none, ...job }) => ({
      ...job,
      order: String(job.id),
      tasks: [{ ...job, loaded: delivery, change: minus(pickup, delivery) }],
    })),
    ...shipments.map(({ pickup, delivery, amount = none, ...shipment }) => {
      const first = { ...pickup, skills: shipment.skills, loaded: none, change: amount };
      const second = { ...delivery, loaded: none, change: minus(none, amount), after: first };
      return { ...shipment, order: `${pickup.id}-${delivery.id}`, tasks: [first, second] };
    }),
  ];
}

/** The cost of these tasks in this order, or Infinity if they break a rule. */
function routeCost(input: VroomInput, vehicle: VroomVehicle, tasks): number {
  if (tasks.length === 0) return 0;
  const { durations, distances, costs } = input.matrices![vehicle.profile!];
  const slowness = Math.round(100 / (vehicle.speed_factor ?? 1)) / 100;
  const places = [vehicle.start_index, ...tasks.map((task) => task.location_index), vehicle.end_index];
  const legs = (matrix) => places.slice(1).map((to, i) => matrix[places[i]]?.[to] ?? 0);
  const total = (matrix) => legs(matrix).reduce((sum, leg) => sum + leg, 0);
  const drives = legs(durations).map((seconds) => seconds * slowness);
  const [opens, closes] = vehicle.time_window ?? [0, Infinity];
  const { breaks = [], skills = [], costs: { fixed = 0, per_hour = 3600, per_km = 0 } = {} } = vehicle;

  /** With `left` still to drive to task `next`, and `taken` breaks behind it. */
  function isOnTime(time: number, next: number, left: number, taken: number): boolean {
    if (taken < breaks.length) {
      const [from, to] = breaks[taken].time_windows?.[0] ?? [0, Infinity];
      const start = Math.max(time, from);
      if (start > to) return false;
      if (isOnTime(start + breaks[taken].service, next, Math.max(0, left - (start - time)), taken + 1)) return true;
    }
    if (next === tasks.length) return taken === breaks.length && time + left <= closes;
    const { time_windows = [[0, Infinity]], setup = 0, service } = tasks[next];
    const window = time_windows.find(([, to]) => time + left <= to);
    const busy = service + (places[next] === places[next + 1] ? 0 : setup);
    return !!window && isOnTime(Math.max(time + left, window[0]) + busy, next + 1, drives[next + 1], taken);
  }

  const fits = vehicle.capacity!.every((most, i) => {
    let load = tasks.reduce((sum, task) => sum + task.loaded[i], 0);
    return load <= most && tasks.every((task) => (load += task.change[i]) <= most);
  });
  const holds =
    fits &&
    tasks.every((task, i) => !task.after || tasks.slice(0, i).includes(task.after)) &&
    tasks.every((task) => (task.skills ?? []).every((skill) => skills.includes(skill))) &&
    tasks.length <= (vehicle.max_tasks ?? Infinity) &&
    total(durations) * slowness <= (vehicle.max_travel_time ?? Infinity) + 1e-6 &&
    total(distances) <= (vehicle.max_distance ?? Infinity) &&
    isOnTime(opens, 0, drives[0], 0);
  const driven = costs
    ? total(costs)
    : (per_hour * total(durations) * slowness) / 3600 + (per_km * total(distances)) / 1000;
  return holds ? fixed + Math.round(driven) : Infinity;
}

/** One order left out outweighs any number of lower priority, and any cost. */
const weightOf = ({ priority = 0 }): number => 1e6 * 10 ** priority;

/** The cost of the plan's routes as VROOM would drive them, and the weight of what it leaves out. */
export function judge(input: VroomInput, plan: Plan): { cost: number; left: number } {
  const work = workOf(input);
  const costs = plan.routes.map(({ vehicle, stops }) => {
    const tasks = stops.flatMap(({ order, type }) => {
      const own = work.find((it) => it.order === order)?.tasks ?? [];
      return own.at(type === 'pickup' ? 0 : -1) ?? [];
    });
    return routeCost(input, input.vehicles[Number(vehicle) - 1], tasks);
  });
  const left = work.filter(({ order }) => plan.unassigned.some((it) => it.order === order));
  return { cost: costs.reduce((sum, cost) => sum + cost, 0), left: left.reduce((sum, it) => sum + weightOf(it), 0) };
}

const orderings = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, i) => orderings(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

/** The least cost and weight together, by brute force. */
export function best(input: VroomInput, work = workOf(input), shares = input.vehicles.map(() => [])): number {
  if (work.length === 0) {
    const least = (tasks, i) =>
      Math.min(...orderings(tasks).map((route) => routeCost(input, input.vehicles[i], route)));
    return shares.map(least).reduce((sum, cost) => sum + cost, 0);
  }
  const [first, ...rest] = work;
  const planned = shares.map((share, i) => best(input, rest, shares.with(i, [...share, ...first.tasks])));
  return Math.min(weightOf(first) + best(input, rest, shares), ...planned);
}
