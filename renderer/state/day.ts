import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { BoardLock, DayView } from '../../main/api.ts';
import type { Plan } from '../../solver/format/plan.ts';
import { indexDay } from '../board/day-index.ts';
import { applyProposal, stopsByOrder, unplannedOrders } from '../board/plan-view.ts';
import { routeViewer } from '../board/route-view.ts';
import { resolveSelection, type Selection } from '../board/selection.ts';
import { call, on } from './bridge.ts';
import { useNotices } from './notices.ts';
import { useWorkspace } from './workspace.ts';

const NO_DAY: DayView = {
  date: '',
  revision: 0,
  sites: [],
  vehicles: [],
  orders: [],
  rules: [],
  locks: [],
  plan: null,
  proposal: null,
};

/** The day on show. Its data is large and only ever replaced, so none of it is deeply reactive. */
export const useDay = defineStore('day', () => {
  const workspace = useWorkspace();
  const { attempt } = useNotices();
  const view = shallowRef(NO_DAY);
  /** The running search's proposal if there is one, else the stored plan. */
  const plan = shallowRef<Plan | null>(null);
  const selection = shallowRef<Selection>();
  let serial = 0;

  const index = computed(() => indexDay(view.value));
  const viewRoute = computed(() => routeViewer(index.value));
  const routes = computed(() =>
    (plan.value?.routes ?? [])
      .flatMap((route) => viewRoute.value(route) ?? [])
      .sort((a, b) => a.vehicle.position - b.vehicle.position),
  );
  const routeOf = computed(() => new Map(routes.value.map((route) => [route.vehicle.id, route])));
  const stopsOf = computed(() => stopsByOrder(routes.value));
  const unplanned = computed(() => unplannedOrders(index.value, plan.value, stopsOf.value));
  const selected = computed(() => resolveSelection(selection.value, index.value, routeOf.value, stopsOf.value));
  const isRunning = computed(() => workspace.run?.date === view.value.date);

  /** A lock that the plan does not keep yet is no fault of the plan: it waits for the next run. */
  const waitingLocks = computed(() => plan.value?.violations.filter(({ code }) => code === 'lock') ?? []);
  const faults = computed(() => plan.value?.violations.filter(({ code }) => code !== 'lock') ?? []);
  const faultyOrders = computed(() => new Set(faults.value.flatMap((fault) => fault.order ?? [])));
  const faultyVehicles = computed(() => new Set(faults.value.flatMap((fault) => fault.vehicle ?? [])));

  async function load(): Promise<void> {
    const day = workspace.date && (await attempt(call('getDay', { date: workspace.date })));
    if (!day || day.date !== workspace.date) return;
    if (day.date !== view.value.date) selection.value = undefined;
    view.value = day;
    plan.value = day.proposal?.plan ?? day.plan;
    serial = day.proposal?.serial ?? 0;
  }

  function select(next?: Selection): void {
    selection.value = next;
  }

  async function addLock(lock: BoardLock): Promise<void> {
    await attempt(call('addLock', { date: view.value.date, lock }));
  }

  async function releaseLocks(ids: string[]): Promise<void> {
    await attempt(call('releaseLocks', { date: view.value.date, ids }));
  }

  watch(() => workspace.date, load, { immediate: true });
  on('changed', () => void load());
  on('proposal', (proposal) => {
    if (proposal.date !== view.value.date) return;
    if (proposal.serial !== serial + 1) return void load();
    serial = proposal.serial;
    plan.value = applyProposal(plan.value, proposal);
  });

  return {
    view,
    plan,
    index,
    routes,
    routeOf,
    stopsOf,
    unplanned,
    selected,
    isRunning,
    waitingLocks,
    faults,
    faultyOrders,
    faultyVehicles,
    select,
    addLock,
    releaseLocks,
  };
});
