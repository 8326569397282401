import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { BoardLock, DayView, LockView, Move, Preview } from '../../main/api.ts';
import type { Plan } from '../../solver/format/plan.ts';
import { indexDay } from '../board/day-index.ts';
import { indexLocks } from '../board/lock-index.ts';
import { applyProposal, stopsByOrder, unplannedOrders } from '../board/plan-view.ts';
import { routeViewer, type StopView } from '../board/route-view.ts';
import { resolveSelection, type Selection, type SelectMode, withSelected } from '../board/selection.ts';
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
  const locks = shallowRef<LockView[]>([]);
  const selection = shallowRef<Selection[]>([]);
  /** Vehicles whose routes the map and the timelines leave out. */
  const hidden = shallowRef<ReadonlySet<string>>(new Set());
  /** Replaced whenever map, timelines and lists should bring the selection into view. */
  const revealed = shallowRef<Selection>();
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
  const selected = computed(() => resolveSelection(selection.value.at(-1), index.value, routeOf.value, stopsOf.value));
  const selectedOrders = computed(() => new Set(selection.value.flatMap((one) => ('order' in one ? one.order : []))));
  const selectedVehicles = computed(
    () => new Set(selection.value.flatMap((one) => ('vehicle' in one ? one.vehicle : []))),
  );
  const lockIndex = computed(() => indexLocks(locks.value));
  const lockedRoutes = computed(() => lockIndex.value.routes);
  const isRunning = computed(() => workspace.run?.date === view.value.date);

  /** A lock that the plan does not keep yet is no fault of the plan: it waits for the next run. */
  const waitingLocks = computed(() => plan.value?.violations.filter(({ code }) => code === 'lock') ?? []);
  const faults = computed(() => plan.value?.violations.filter(({ code }) => code !== 'lock') ?? []);
  const faultyOrders = computed(() => new Set(faults.value.flatMap((fault) => fault.order ?? [])));
  const faultyVehicles = computed(() => new Set(faults.value.flatMap((fault) => fault.vehicle ?? [])));

  async function load(): Promise<void> {
    const day = workspace.date && (await attempt(call('getDay', { date: workspace.date })));
    if (!day || day.date !== workspace.date) return;
    if (day.date !== view.value.date) [selection.value, hidden.value] = [[], new Set()];
    view.value = day;
    locks.value = day.locks;
    plan.value = day.proposal?.plan ?? day.plan;
    serial = day.proposal?.serial ?? 0;
  }

  function select(next?: Selection, mode: SelectMode = 'replace'): void {
    selection.value = withSelected(selection.value, next, mode);
  }

  function selectOrders(ids: Iterable<string>, add = false): void {
    const kept = add ? selection.value.filter((one) => 'order' in one) : [];
    const added = [...new Set(ids)].filter((id) => !add || !selectedOrders.value.has(id));
    selection.value = [...kept, ...added.map((order) => ({ order }))];
  }

  function reveal(next: Selection): void {
    select(next);
    const vehicle = selected.value.vehicle?.id;
    if (vehicle !== undefined && hidden.value.has(vehicle)) hide([vehicle], false);
    revealed.value = { ...next };
  }

  function hide(vehicles: string[], isHidden = true): void {
    const others = [...hidden.value].filter((id) => !vehicles.includes(id));
    hidden.value = new Set(isHidden ? [...others, ...vehicles] : others);
  }

  function isolate(vehicles: string[]): void {
    hidden.value = new Set([...index.value.vehicles.keys()].filter((id) => !vehicles.includes(id)));
  }

  function showAll(): void {
    hidden.value = new Set();
  }

  const locksOn = (stop: StopView): LockView[] => lockIndex.value.on(stop);
  const locksOf = (order: string): LockView[] => lockIndex.value.of(order);

  /** Gives nothing if a later preview has taken its place. A run holds the plan on show still until `endPreview`. */
  async function preview(move: Move): Promise<Preview | undefined> {
    return (await attempt(call('preview', { date: view.value.date, move }))) ?? undefined;
  }

  function endPreview(): void {
    void attempt(call('endPreview'));
  }

  /** Whether it was made. A refusal is shown as a notice. */
  async function move(move: Move): Promise<boolean> {
    return (await attempt(call('move', { date: view.value.date, move }).then(() => true))) ?? false;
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
    locks,
    lockedRoutes,
    locksOn,
    locksOf,
    selection,
    selectedOrders,
    selectedVehicles,
    hidden,
    revealed,
    select,
    selectOrders,
    reveal,
    hide,
    isolate,
    showAll,
    preview,
    endPreview,
    move,
    addLock,
    releaseLocks,
  };
});
