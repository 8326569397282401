/** Jobs and shipments as orders. */
import type { Order, Quantity, Rule, Visit } from '../format/problem.ts';
import { refuse, type Path } from '../format/refuse.ts';
import { toQuantity, toTags } from './amounts.ts';
import type { Clock } from './clock.ts';
import type { VroomInput, VroomJob, VroomShipment } from './input.ts';
import type { Locations } from './locations.ts';
import type { Task, Tasks } from './tasks.ts';

/** A stop that a task makes. */
export interface Call {
  order: string;
  type: 'pickup' | 'delivery';
  site: string;
}

export interface Work {
  orders: Order[];
  rules: Rule[];
  calls: Map<Task, Call[]>;
}

/**
 * A task's set-up is saved after another stop at its location. Where that can happen it is part of the way there, and
 * the task's windows open that much later. If one is too short for that, it is part of the task, and always paid.
 */
export function setupOnTheWay({ setup, location, windows = [] }: Task): number {
  const isShared = location.tasks > 1 || location.isStart;
  return isShared && windows.every(([start, end]) => end - start >= setup) ? setup : 0;
}

export function toOrders(input: VroomInput, tasks: Tasks, locations: Locations, clock: Clock): Work {
  const work: Work = { orders: [], rules: [], calls: new Map() };

  function toVisit(task: Task): Visit & { seconds: number } {
    const onTheWay = setupOnTheWay(task);
    const windows = task.windows?.map(([start, end], place) =>
      clock.span([start + onTheWay, end], [...task.path, 'time_windows', place]),
    );
    const seconds = task.setup - onTheWay + task.service;
    return { site: locations.site(task.location, onTheWay), seconds, ...(windows && { windows }) };
  }

  function add(order: Order, ...ofTasks: Task[]): void {
    work.orders.push(order);
    const calls = (['pickup', 'delivery'] as const).flatMap((type) =>
      order[type] ? { order: order.id, type, site: order[type].site } : [],
    );
    ofTasks.forEach((task, place) => work.calls.set(task, [...(work.calls.get(task) ?? []), calls[place]]));
  }

  function goods(amounts: number[] | undefined, path: Path): { quantity: Quantity } | undefined {
    const quantity = amounts && toQuantity(input, path, amounts);
    return quantity && amounts.some(Boolean) ? { quantity } : undefined;
  }

  function addJob(job: VroomJob, task: Task): void {
    if (job.amount && (job.delivery ?? job.pickup)) {
      refuse(input, [...task.path, 'amount'], 'This is the older name of delivery. Use delivery and pickup alone.');
    }
    const [brought, fetched] = ([job.amount ? 'amount' : 'delivery', 'pickup'] as const).map((key) =>
      goods(job[key], [...task.path, key]),
    );
    const id = String(job.id);
    const visit = toVisit(task);
    const order = { id, name: job.description || `job ${id}`, ...terms(job) };
    if (fetched && !brought) return add({ ...order, ...fetched, pickup: visit }, task);
    add({ ...order, ...brought, delivery: visit }, task);
    if (!fetched) return;
    // An order's goods go one way, so a second one collects as the first ends. Alone, it is worth nothing.
    const second = `${id} pickup`;
    add({ ...order, id: second, ...fetched, pickup: { site: visit.site }, value: 0, facts: { tasks: 0 } }, task);
    work.rules.push(
      { type: 'together', orders: [id, second] },
      { type: 'lag', first: id, then: second, minSeconds: visit.seconds, maxSeconds: visit.seconds },
    );
  }

  function addShipment(shipment: VroomShipment, place: number): void {
    const ends = [tasks.pickup[place], tasks.delivery[place]];
    const id = ends.map((end) => end.id).join('-');
    const name = ends.flatMap(({ description }) => description || []).join(' to ') || `shipment ${id}`;
    const [pickup, delivery] = ends.map(toVisit);
    const carried = goods(shipment.amount, ['shipments', place, 'amount']);
    add({ id, name, ...terms(shipment), ...carried, pickup, delivery, facts: { tasks: 2 } }, ...ends);
  }

  input.jobs?.forEach((job, place) => addJob(job, tasks.job[place]));
  input.shipments?.forEach(addShipment);
  return work;
}

function terms({ skills, priority }: VroomJob | VroomShipment): Pick<Order, 'needs' | 'priority' | 'facts'> {
  return { needs: toTags(skills), priority: priority ?? 0, facts: { tasks: 1 } };
}
