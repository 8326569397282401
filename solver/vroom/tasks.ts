/** Jobs and the two ends of shipments, in one list. */
import { refuse, type Path } from '../format/refuse.ts';
import type { VroomInput, VroomTask, VroomWindow } from './input.ts';
import type { Location, Locations } from './locations.ts';
import { demandOwnIds } from './vet-input.ts';

export interface Task {
  type: 'job' | 'pickup' | 'delivery';
  id: number;
  description?: string;
  path: Path;
  location: Location;
  setup: number;
  service: number;
  windows?: VroomWindow[];
}

/** Each list is in the file's order. */
export type Tasks = Record<Task['type'], Task[]>;

export function readTasks(input: VroomInput, locations: Locations): Tasks {
  const { jobs = [], shipments = [] } = input;
  const types = [...new Set(input.vehicles.map(({ type }) => type ?? ''))];

  function secondsOf(task: VroomTask, path: Path, key: 'setup' | 'service'): number {
    const perType = new Map(Object.entries(task[`${key}_per_type`] ?? {}));
    if (perType.size === 0) return task[key] ?? 0;
    const [first, ...others] = types.map((type) => perType.get(type) ?? task[key] ?? 0);
    if (Number.isInteger(first) && others.every((seconds) => seconds === first)) return first;
    refuse(input, [...path, `${key}_per_type`], `Waybill gives a task one ${key} for all vehicles. Use ${key} alone.`);
  }

  const read = (type: Task['type'], task: VroomTask, path: Path): Task => ({
    type,
    id: task.id,
    description: task.description,
    path,
    location: locations.ofTask(task, path),
    setup: secondsOf(task, path, 'setup'),
    service: secondsOf(task, path, 'service'),
    windows: task.time_windows,
  });
  const [pickup, delivery] = (['pickup', 'delivery'] as const).map((type) =>
    shipments.map((shipment, place) => read(type, shipment[type], ['shipments', place, type])),
  );
  const tasks = { job: jobs.map((job, place) => read('job', job, ['jobs', place])), pickup, delivery };
  for (const list of Object.values(tasks)) demandOwnIds(input, list);
  return tasks;
}
