import { defineStore } from 'pinia';
import { computed, ref, shallowRef, toRefs, watch } from 'vue';
import type { Span } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import { remembered } from '../../state/remembered.ts';
import { around, routeSpans, shiftSpans, union } from './ruler.ts';

export type ViewName = 'Vehicles' | 'Docks' | 'Rendezvous';

export const LANE_HEIGHTS = { full: 33, compact: 23 };

/** How the timelines are set. It outlives a visit to another page, and their size a restart. */
export const useTimeline = defineStore('timeline', () => {
  const day = useDay();
  const view = ref<ViewName>('Vehicles');
  /** The height is in pixels, once the user has chosen one. */
  const { isCompact, height } = toRefs(
    remembered('timeline', { isCompact: false, height: undefined as number | undefined }),
  );
  /** The hours in sight, once the user has zoomed or panned. */
  const sight = shallowRef<Span>();

  /** Whether a view may stretch the clock for its names' sake. Asking for the whole day ends that. */
  const mayStretch = ref(true);

  const shifts = computed(() => shiftSpans(day.index.vehicles.values()));
  /** The routes' hours. They only widen during a run, so that the clock holds still while routes come and go. */
  const hours = computed<Span>((before) => {
    const now = around(day.routes.length > 0 ? routeSpans(day.routes) : shifts.value);
    return steady(before, day.isRunning && before ? union(before, now) : now);
  });
  const extent = computed<Span>((before) =>
    steady(before, shifts.value.length > 0 ? union(hours.value, around(shifts.value)) : hours.value),
  );

  function showWholeDay(): void {
    [sight.value, mayStretch.value] = [undefined, false];
  }

  watch([() => day.view.date, () => around(shifts.value).join()], () => (sight.value = undefined));
  watch(view, () => (mayStretch.value = true));

  return { view, isCompact, height, sight, mayStretch, hours, extent, showWholeDay };
});

/** While the hours stay the same so does the array, and lanes whose routes have not changed are not drawn again. */
function steady(before: Span | undefined, next: Span): Span {
  return before?.[0] === next[0] && before[1] === next[1] ? before : next;
}
