import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import type { Explanation } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import type { BoardOrder } from './day-index.ts';
import { useDrag } from './drag/drag.ts';

type Reason = Pick<Explanation, 'message'> & Partial<Explanation>;

/** Lets a move be drawn, and the next of a quick series be made, before any question is asked. */
const PAUSE_MS = 150;

const canBePlanned = (order?: BoardOrder): boolean => order !== undefined && order.aside === undefined;

/** Why orders are unplanned. Any change can alter that, so it is asked anew, for the orders in view, one at a time. */
export const useReasons = defineStore('reasons', () => {
  const day = useDay();
  const drag = useDrag();
  const answers = shallowReactive(new Map<string, Reason & { revision: number }>());
  const inView = shallowRef<string[]>([]);
  let isAsking = false;

  const stored = computed(
    () => new Map(day.plan?.unassigned.map((entry) => [entry.order, { message: entry.message }])),
  );
  const hasBeenPlanned = computed(() => day.plan !== null);
  const isCurrent = (id: string): boolean => answers.get(id)?.revision === day.revision;
  const next = computed(() => {
    // An answer takes a while, which a drag's previews must not wait for.
    if (day.isRunning || day.peek || drag.isActive) return undefined;
    // Before the first plan every order is unplanned, and only the selected one is worth the question.
    const ids = [day.selected.order?.id ?? [], hasBeenPlanned.value ? inView.value : []].flat();
    return ids.find((id) => !isCurrent(id) && !day.stopsOf.has(id) && canBePlanned(day.index.orders.get(id)));
  });

  /** An outdated reason stands until the new one comes, so that the list does not flicker. */
  function of({ id, aside }: BoardOrder): Reason | undefined {
    if (aside) return { message: aside };
    if (day.isRunning || day.peek) return stored.value.get(id);
    return hasBeenPlanned.value || day.selected.order?.id === id ? answers.get(id) : undefined;
  }

  function want(ids: string[]): void {
    inView.value = ids;
  }

  async function ask(): Promise<void> {
    if (isAsking) return;
    isAsking = true;
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    for (let order = next.value; order !== undefined; order = next.value) {
      const { revision, view } = day;
      const reason = await call('explain', { date: view.date, order }).catch(({ message }: Error) => ({ message }));
      if (view.date === day.view.date) answers.set(order, { ...reason, revision });
    }
    isAsking = false;
  }

  watch(next, ask, { immediate: true });
  watch(
    () => day.view.date,
    () => answers.clear(),
  );
  watch(
    () => day.stopsOf,
    (planned) => [...answers.keys()].filter((id) => planned.has(id)).forEach((id) => answers.delete(id)),
  );
  return { of, want, isCurrent };
});
