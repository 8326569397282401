/** The vehicles' `steps` as an earlier plan, from which search starts. */
import type { Stop } from '../format/plan.ts';
import type { PreviousRoute, Vehicle } from '../format/problem.ts';
import { refuse } from '../format/refuse.ts';
import type { VroomInput } from './input.ts';
import type { Call } from './orders.ts';
import type { Task } from './tasks.ts';

export function toPrevious(input: VroomInput, vehicles: Vehicle[], calls: Map<Task, Call[]>): PreviousRoute[] {
  const byName = new Map([...calls].map(([{ type, id }, own]) => [`${type} ${id}`, own]));
  const named = new Set<string>();
  return input.vehicles.flatMap(({ steps = [], breaks = [] }, place) => {
    let needsLoad = false;
    const made = steps.flatMap(({ type, id }, index) => {
      const path = ['vehicles', place, 'steps', index];
      if (type === 'start' || type === 'end') {
        if (index === (type === 'start' ? 0 : steps.length - 1)) return [];
        refuse(input, path, `The ${type} is out of place. Put it ${type === 'start' ? 'first' : 'last'}.`);
      }
      if (id === undefined) refuse(input, [...path, 'id'], 'This is missing. Add it.');
      const name = `${type} ${id}`;
      const own = type === 'break' ? breaks.some((it) => it.id === id) && [] : byName.get(name);
      if (!own) refuse(input, [...path, 'id'], `There is no ${name}. Correct the id, or remove the step.`);
      if (type !== 'break' && named.has(name)) refuse(input, path, `An earlier step makes ${name} too. Remove one.`);
      named.add(name);
      needsLoad ||= type === 'job' && own[0].type === 'delivery';
      return own;
    });
    if (made.length === 0) return [];
    const { id, start, end } = vehicles[place];
    const stops: Omit<Stop, 'start' | 'end'>[] = [
      { type: 'start', site: start },
      ...(needsLoad ? [{ type: 'load' as const, site: start }] : []),
      ...made,
      { type: 'end', site: end ?? made[made.length - 1].site },
    ];
    // Search works the times out anew.
    return { vehicle: id, stops: stops.map((stop) => ({ ...stop, start: 0, end: 0 })) };
  });
}
