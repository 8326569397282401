/** What can be done with the selection. The menu, the keys, the context menu and the panel's buttons all come here. */
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Lock } from '../../solver/format/problem.ts';
import type { LockView, Move, SelectionCommand } from '../../main/api.ts';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { effectText } from './effect-text.ts';
import { subjectsOf } from './subjects.ts';
import { stopName } from './route-view.ts';
import { useRuns } from './runs.ts';
import { selectionOf } from './selection.ts';
import { nudge } from './slots.ts';

export interface Action {
  label: string;
  /** Absent if it does not apply to the selection. */
  run?: () => unknown;
  /** For a lock: whether it is set, so that `run` releases it. */
  isOn?: boolean;
}

export type BoardDialog = 'move' | 'time' | 'swap' | 'run' | 'snapshots' | 'keys';

export const useActions = defineStore('actions', () => {
  const day = useDay();
  const workspace = useWorkspace();
  const runs = useRuns();
  const { show } = useNotices();
  const dialog = shallowRef<BoardDialog>();
  const subjects = computed(() => subjectsOf(day.allSelected));
  let last: Promise<unknown> = Promise.resolve();

  const when = (applies: unknown, run: () => unknown): Action['run'] => (applies ? run : undefined);
  const open = (next: BoardDialog) => () => (dialog.value = next);
  const release = (locks: LockView[]) => () => day.releaseLocks([...new Set(locks.map(({ id }) => id))]);

  /** For a move that had no preview: says what it did. */
  const make = (move: Move) => async (): Promise<void> => {
    const effect = await day.move(move);
    if (effect) show('info', effectText(move, effect));
  };

  /** A lock that all the subjects have is released, and otherwise set. */
  function toggle(labels: [set: string, release: string], each: LockView[][], move: Move): Action {
    const isOn = each.length > 0 && each.every((locks) => locks.length > 0);
    return {
      label: labels[Number(isOn)],
      isOn,
      run: when(each.length, isOn ? release(each.flat()) : () => day.move(move)),
    };
  }

  const ofType = (locks: LockView[], type: Lock['type']): LockView[] => locks.filter(({ lock }) => lock.type === type);

  const table = computed((): Record<SelectionCommand, Action> => {
    const { orders, stops, visits, routes, vehicles, carried } = subjects.value;
    const [route] = routes;
    const ids = vehicles.map(({ id }) => id);
    const names = (views: typeof stops) => views.flatMap((view) => stopName(view) ?? []);
    const nudged = (by: -1 | 1): Action['run'] => {
      const move = routes.length === 1 && day.selectedOrders.size > 0 ? nudge(route, visits, by) : undefined;
      return move && make(move);
    };
    const whole = (type: 'reverse' | 'reorder'): Action['run'] =>
      routes.length === 1 && route.visits > 1 ? make({ type, vehicle: route.vehicle.id }) : undefined;
    const locks =
      day.selectedOrders.size > 0
        ? orders.flatMap(day.locksOf)
        : stops.length > 0
          ? stops.flatMap(day.locksOn)
          : [
              ...ids.flatMap((id) => day.lockedRoutes.get(id) ?? []),
              ...routes.flatMap((one) => one.stops.flatMap(day.locksOn)),
            ];
    const areHidden = ids.length > 0 && ids.every((id) => day.hidden.has(id));
    const areAlone = day.hidden.size === day.index.vehicles.size - ids.length && !ids.some((id) => day.hidden.has(id));
    return {
      'move-to': { label: 'Move to…', run: when(carried.length, open('move')) },
      'move-earlier': { label: 'One stop earlier', run: nudged(-1) },
      'move-later': { label: 'One stop later', run: nudged(1) },
      'set-time': {
        label: stops.length > 0 ? 'Set the time…' : 'Set the start…',
        run: when(stops.length === 1 || (day.selectedVehicles.size === 1 && route), open('time')),
      },
      'edit-order': {
        label: 'Edit the order…',
        run: when(
          day.selectedOrders.size === 1,
          () => (workspace.dialog = { kind: 'order', id: [...day.selectedOrders][0] }),
        ),
      },
      unplan: { label: 'Unplan', run: when(routes.length && orders.length, make({ type: 'unplan', orders })) },
      hold: toggle(
        ['Hold back', 'Release the hold'],
        orders.map((id) => ofType(day.locksOf(id), 'hold')),
        { type: 'hold', orders },
      ),
      'lock-vehicle': toggle(
        ['Lock to its vehicle', 'Release from its vehicle'],
        visits.map(({ stop }) => ofType(day.locksOf(stop.order ?? ''), 'vehicle')),
        { type: 'lock', to: 'vehicle', stops: names(visits) },
      ),
      'lock-place': toggle(
        ['Lock in place', 'Release from its place'],
        visits.map((view) => ofType(day.locksOn(view), 'sequence')),
        { type: 'lock', to: 'place', stops: names(visits) },
      ),
      'lock-time': toggle(
        ['Lock the time', 'Release the time'],
        stops.map((view) => ofType(day.locksOn(view), 'time')),
        { type: 'lock', to: 'time', stops: names(stops) },
      ),
      'lock-route': toggle(
        ['Lock the route', 'Release the route'],
        ids.map((id) => [day.lockedRoutes.get(id) ?? []].flat()),
        { type: 'lockRoutes', vehicles: ids },
      ),
      release: { label: 'Release its locks', run: when(locks.length, release(locks)) },
      'release-all': { label: 'Release all locks', run: when(day.locks.length, release(day.locks)) },
      reverse: { label: 'Reverse the route', run: whole('reverse') },
      reorder: { label: 'Put the route in its best order', run: whole('reorder') },
      swap: {
        label: ids.length === 2 ? 'Swap their work' : 'Swap work with…',
        run: when(
          routes.length && ids.length <= 2 && day.index.vehicles.size > 1,
          ids.length === 2 ? make({ type: 'swap', vehicles: [ids[0], ids[1]] }) : open('swap'),
        ),
      },
      'optimise-routes': {
        label: ids.length > 1 ? 'Optimise these routes' : 'Optimise this route',
        run: when(ids.length && runs.canStart, () => runs.optimise({ vehicles: ids })),
      },
      'select-stops': {
        label: 'Select the route’s stops',
        run: when(routes.length, () =>
          day.selectMany(routes.flatMap((one) => one.stops.filter(({ number }) => number).map(selectionOf))),
        ),
      },
      hide: {
        label: areHidden ? 'Show the route' : 'Hide the route',
        run: when(ids.length, () => day.hide(ids, !areHidden)),
      },
      isolate: {
        label: areAlone ? 'Show the other routes' : 'Show it alone',
        run: when(ids.length, () => (areAlone ? day.showAll() : day.isolate(ids))),
      },
      'show-all': { label: 'Show all routes', run: when(day.hidden.size, day.showAll) },
    };
  });

  function decline(command: SelectionCommand): void {
    const needsSelection = day.selection.length === 0 && command !== 'release-all' && command !== 'show-all';
    const name = table.value[command].label.replace('…', '');
    show('info', needsSelection ? 'Select a stop or a route first.' : `“${name}” does not apply here.`);
  }

  /** One after another, so that a key that is pressed twice acts the second time on what the first left. */
  function perform(command: SelectionCommand): void {
    last = last.then(() => (table.value[command].run ?? (() => decline(command)))()).catch(reportError);
  }

  return { dialog, subjects, table, perform };
});
