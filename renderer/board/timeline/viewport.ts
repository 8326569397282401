/** A timeline's scrolling and zoom. The browser scrolls; this keeps the hours in sight and its position in step. */
import { computed, onMounted, onUnmounted, ref, type Ref, watch } from 'vue';
import type { Span } from '../../../main/api.ts';
import type { Point } from '../drag/gesture.ts';
import { type Ruler, within, xOf, zoomed } from './ruler.ts';
import { useTimeline } from './timeline.ts';

export const AXIS_HEIGHT = 20;
const SPARE_LANES = 2;

export interface Layout {
  laneHeight: number;
  namesWidth: number;
  /** Until the user zooms, the clock is stretched to at least this many pixels a second. */
  leastScale?: number;
}

export function useViewport(scroller: Readonly<Ref<HTMLElement | null>>, layout: Layout) {
  const timeline = useTimeline();
  const size = ref({ width: 0, height: 0 });
  const firstLane = ref(0);
  const trackWidth = computed(() => Math.max(size.value.width - layout.namesWidth, 50));
  const pageLanes = computed(() => Math.max(Math.floor((size.value.height - AXIS_HEIGHT) / layout.laneHeight), 1));
  const laneRange = computed(() => [
    firstLane.value - SPARE_LANES,
    firstLane.value + pageLanes.value + 1 + SPARE_LANES,
  ]);

  const sight = computed(() => {
    const [from, to] = timeline.hours;
    const fitted: Span = [
      from,
      Math.min(to, from + trackWidth.value / ((timeline.mayStretch && layout.leastScale) || 0)),
    ];
    return within(timeline.sight ?? fitted, timeline.extent);
  });
  // Rounded, so that panning, which changes the sight's length in its last digits, leaves the ruler as it is.
  const scale = computed(() => trackWidth.value / Math.round(sight.value[1] - sight.value[0]));
  const ruler = computed<Ruler>(() => ({ extent: timeline.extent, pixelsPerSecond: scale.value }));
  /** Where it was last seen or put. Any other position is the user's doing. */
  let knownLeft = 0;

  function align(): void {
    const element = scroller.value;
    const left = xOf(ruler.value, sight.value[0]);
    if (!element || Math.abs(knownLeft - left) < 0.5) return;
    element.scrollLeft = left;
    knownLeft = element.scrollLeft;
  }

  function onScroll(): void {
    const { scrollLeft = 0, scrollTop = 0 } = scroller.value ?? {};
    firstLane.value = Math.floor(scrollTop / layout.laneHeight);
    if (Math.abs(scrollLeft - knownLeft) < 1) return;
    knownLeft = scrollLeft;
    const from = timeline.extent[0] + scrollLeft / scale.value;
    timeline.sight = [from, from + sight.value[1] - sight.value[0]];
  }

  /** About the window's `x`, else about `time` if that is in sight, else about the middle. */
  function zoom(factor: number, { x, time }: { x?: number; time?: number } = {}): void {
    const [from, to] = sight.value;
    const fixed = x === undefined ? time : locate({ x, y: 0 }).time;
    const share = fixed !== undefined && fixed >= from && fixed <= to ? (fixed - from) / (to - from) : 0.5;
    timeline.sight = zoomed(sight.value, factor, share, timeline.extent);
  }

  /** What lies at a point of the window. There is no lane on the axis, and no time on the names. */
  function locate({ x, y }: Point): { lane?: number; time?: number } {
    const element = scroller.value;
    if (!element) return {};
    const { left, top } = element.getBoundingClientRect();
    const [across, down] = [x - left - layout.namesWidth, y - top - AXIS_HEIGHT];
    return {
      lane: down < 0 ? undefined : Math.floor((down + element.scrollTop) / layout.laneHeight),
      time: across < 0 ? undefined : timeline.extent[0] + (across + element.scrollLeft) / scale.value,
    };
  }

  /** Scrolls no further than it must. */
  function reveal(lane: number, span?: Span): void {
    const element = scroller.value;
    if (!element) return;
    const top = lane * layout.laneHeight;
    const lowest = top + layout.laneHeight + AXIS_HEIGHT - element.clientHeight;
    element.scrollTop = Math.min(Math.max(element.scrollTop, lowest), top);
    if (span && (span[1] < sight.value[0] || span[0] > sight.value[1])) {
      element.scrollLeft = xOf(ruler.value, span[0]) - trackWidth.value / 3;
    }
    onScroll();
  }

  function measure(): void {
    const { clientWidth: width = 0, clientHeight: height = 0 } = scroller.value ?? {};
    if (width !== size.value.width || height !== size.value.height) size.value = { width, height };
  }

  const resizes = new ResizeObserver(measure);
  onMounted(() => {
    measure();
    if (scroller.value) resizes.observe(scroller.value);
  });
  onUnmounted(() => resizes.disconnect());
  watch([sight, ruler], align, { flush: 'post' });
  watch(() => layout.laneHeight, onScroll, { flush: 'post' });

  const isMeasured = computed(() => size.value.width > 0);
  return { ruler, isMeasured, firstLane, pageLanes, laneRange, onScroll, zoom, locate, reveal };
}
