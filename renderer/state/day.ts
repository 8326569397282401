import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { DayEntries, DayView, LockView, Move, MoveEffect, Preview } from '../../main/api.ts';
import type { Plan } from '../../solver/format/plan.ts';
import { nameOf } from '../../solver/format/wording.ts';
import { indexDay } from '../board/day-index.ts';
import { indexLocks } from '../board/lock-index.ts';
import { applyDifference, stopsByOrder, unplannedOrders, withKnownRoutes } from '../board/plan-view.ts';
import { routeViewer, type StopView } from '../board/route-view.ts';
import { useSelecting } from '../board/selecting.ts';
import { steadySet } from '../board/steady.ts';
import { ownNames } from '../ui/format.ts';
import { call, on } from './bridge.ts';
import { useNotices } from './notices.ts';
import { useWorkspace } from './workspace.ts';

const NO_DAY: DayEntries = {
  date: '',
  basis: '',
  sites: [],
  vehicles: [],
  orders: [],
  rules: [],
  notes: [],
  hasOwnTimes: false,
  goal: 'cheapest',
};

/** The day on show. Its data is large and only ever replaced, so none of it is deeply reactive. */
export const useDay = defineStore('day', () => {
  const workspace = useWorkspace();
  const { attempt, show } = useNotices();
  /** Stays the same object through moves, so that they redraw only the routes that they change. */
  const view = shallowRef(NO_DAY);
  const revision = shallowRef(0);
  const locks = shallowRef<LockView[]>([]);
  /** The running search's proposal if there is one, else the stored plan. */
  const current = shallowRef<Plan | null>(null);
  /** Another plan, shown for comparison. It cannot be changed. */
  const peek = shallowRef<Plan>();
  const outcome = shallowRef<DayView['outcome']>(null);
  const snapshots = shallowRef<DayView['snapshots']>([]);
  const hasStandingRoutes = shallowRef(false);
  /** Whether the plan was timed with other roads than are in use now. */
  const isOutdated = shallowRef(false);
  /** Of the proposal on show, or 0 for the stored plan. */
  let serial = 0;

  const plan = computed(() => peek.value ?? current.value);
  const index = computed(() => indexDay(view.value));
  const viewRoute = computed(() => routeViewer(index.value));
  const routes = computed(() =>
    (plan.value?.routes ?? [])
      .flatMap((route) => viewRoute.value(route) ?? [])
      .sort((a, b) => a.vehicle.position - b.vehicle.position),
  );
  const routeOf = computed(() => new Map(routes.value.map((route) => [route.vehicle.id, route])));
  const stopsOf = computed(() => stopsByOrder(routes.value));
  const unplanned = computed(() => unplannedOrders(index.value, stopsOf.value));
  const selecting = useSelecting(index, routeOf, stopsOf);
  const isRunning = computed(() => workspace.run?.date === view.value.date);

  const lockIndex = computed(() => indexLocks(locks.value));
  const lockedRoutes = computed(() => lockIndex.value.routes);
  const locksOn = (stop: StopView): LockView[] => lockIndex.value.on(stop);
  const locksOf = (order: string): LockView[] => lockIndex.value.of(order);

  /** A lock that the plan does not keep yet is no fault of the plan: it waits for the next run. */
  const waitingLocks = computed(() => plan.value?.violations.filter(({ code }) => code === 'lock') ?? []);
  const faults = computed(() => plan.value?.violations.filter(({ code }) => code !== 'lock') ?? []);
  const faultyOrders = steadySet(() => faults.value.flatMap((fault) => fault.order ?? []));
  const faultyVehicles = steadySet(() => faults.value.flatMap((fault) => fault.vehicle ?? []));

  async function load(): Promise<void> {
    const day = workspace.date && (await attempt(call('getDay', { date: workspace.date })));
    if (!day || day.date !== workspace.date) return;
    const {
      revision: loaded,
      locks: own,
      plan: stored,
      proposal,
      outcome: result,
      snapshots: named,
      hasStandingRoutes: hasRounds,
      ...entries
    } = day;
    if (day.date !== view.value.date) {
      selecting.select();
      selecting.showAll();
    }
    if (day.date !== view.value.date || day.basis !== view.value.basis) view.value = entries;
    [snapshots.value, hasStandingRoutes.value] = [named, hasRounds];
    current.value = withKnownRoutes(proposal?.plan ?? stored, current.value);
    [revision.value, locks.value, outcome.value, serial] = [loaded, own, result, proposal?.serial ?? 0];
    // A day that cannot be opened says why when it is moved or optimised.
    const prepared = stored && (await call('prepareDay', { date: day.date }).catch(() => undefined));
    if (day.date === view.value.date && loaded === revision.value) isOutdated.value = prepared?.isOutdated ?? false;
  }

  /** Gives nothing if a later preview has taken its place. A run holds the plan on show still until `endPreview`. */
  async function preview(move: Move): Promise<Preview | undefined> {
    if (peek.value) return undefined;
    return (await attempt(call('preview', { date: view.value.date, move }))) ?? undefined;
  }

  /** While held, a run leaves the plan on show as it is, so that nothing moves under the pointer. */
  function holdProposals(isHeld: boolean): void {
    if (isRunning.value) void attempt(call('holdProposals', { isHeld }));
  }

  const endPreview = (): void => holdProposals(false);

  /** Gives nothing if it was refused, which a notice explains. */
  async function move(move: Move): Promise<MoveEffect | undefined> {
    if (peek.value) return void show('info', 'Another plan is on show. Go back to the day’s own plan to change it.');
    const parts = selecting.allSelected.value.flatMap(({ order, stop }) => (order && stop?.stop.part ? order.id : []));
    const effect = await attempt(call('move', { date: view.value.date, move }));
    // The selection follows a part that has become an order of its own.
    if (effect?.newOrders.length) {
      const others = selecting.selection.value.filter((one) => 'order' in one && !parts.includes(one.order));
      selecting.selectMany([...others, ...effect.newOrders.map((order) => ({ order }))]);
    }
    return effect;
  }

  async function releaseLocks(ids: string[]): Promise<void> {
    if (ids.length > 0) await move({ type: 'release', locks: ids });
  }

  watch(view, ({ sites, vehicles, orders }) => (ownNames.value = [...sites, ...vehicles, ...orders].map(nameOf)));
  watch(() => workspace.date, load, { immediate: true });
  watch([revision, () => view.value.date, isRunning], () => (peek.value = undefined), { flush: 'sync' });
  on('changed', (change) => {
    if (!change?.isMove) void load();
  });
  on('moved', (moved) => {
    if (moved.date !== view.value.date) return;
    if (moved.from.revision !== revision.value || moved.from.serial !== serial) return void load();
    current.value = applyDifference(current.value, moved.difference);
    [revision.value, locks.value, outcome.value, serial] = [moved.revision, moved.locks, null, 0];
    isOutdated.value = false;
  });
  on('proposal', (proposal) => {
    if (proposal.date !== view.value.date) return;
    if (proposal.from.revision !== revision.value || proposal.from.serial !== serial) return void load();
    serial = proposal.serial;
    current.value = applyDifference(current.value, proposal.difference);
  });

  return {
    ...{ view, revision, plan, current, peek, outcome, snapshots, index, routes, routeOf, stopsOf, unplanned },
    ...{
      isRunning,
      isOutdated,
      hasStandingRoutes,
      locks,
      lockedRoutes,
      locksOn,
      locksOf,
      waitingLocks,
      faults,
      faultyOrders,
      faultyVehicles,
    },
    ...selecting,
    ...{ load, preview, endPreview, holdProposals, move, releaseLocks },
  };
});
