/** What is selected and what is hidden: the part of the day's state that belongs to the window alone. */
import { computed, type Ref, shallowRef } from 'vue';
import type { DayIndex } from './day-index.ts';
import type { RouteView, StopView } from './route-view.ts';
import { resolveSelection, type Selection, type SelectMode, subjectOf, withSelected } from './selection.ts';

export function useSelecting(
  index: Readonly<Ref<DayIndex>>,
  routeOf: Readonly<Ref<Map<string, RouteView>>>,
  stopsOf: Readonly<Ref<Map<string, StopView[]>>>,
) {
  const chosen = shallowRef<Selection[]>([]);
  /** Vehicles whose routes the map and the timelines leave out. */
  const hidden = shallowRef<ReadonlySet<string>>(new Set());
  /** Replaced whenever map, timelines and lists should bring the selection into view. */
  const revealed = shallowRef<Selection>();

  const selection = computed(() =>
    chosen.value.filter((one) => index.value['order' in one ? 'orders' : 'vehicles'].has(subjectOf(one))),
  );
  const allSelected = computed(() =>
    selection.value.map((one) => resolveSelection(one, index.value, routeOf.value, stopsOf.value)),
  );
  const selected = computed(() => allSelected.value.at(-1) ?? {});
  const selectedOrders = computed(() => new Set(selection.value.filter((one) => 'order' in one).map(subjectOf)));
  const selectedVehicles = computed(() => new Set(selection.value.filter((one) => 'vehicle' in one).map(subjectOf)));

  function select(next?: Selection, mode: SelectMode = 'replace'): void {
    chosen.value = withSelected(chosen.value, next, mode);
  }

  /** Of orders and routes, takes the orders; of an order that is named twice, the first. */
  function selectMany(many: Selection[]): void {
    const orders = many.filter((one) => 'order' in one);
    const seen = new Set<string>();
    chosen.value = (orders.length > 0 ? orders : many).filter(
      (one) => !seen.has(subjectOf(one)) && seen.add(subjectOf(one)),
    );
  }

  function selectOrders(ids: Iterable<string>, add = false): void {
    selectMany([...(add ? chosen.value : []), ...[...ids].map((order) => ({ order }))]);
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

  return {
    ...{ selection, allSelected, selected, selectedOrders, selectedVehicles, hidden, revealed },
    ...{ select, selectMany, selectOrders, reveal, hide, isolate, showAll },
  };
}
