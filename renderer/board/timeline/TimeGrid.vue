<script setup lang="ts" generic="Row extends Lane">
import { computed, nextTick, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { Span } from '../../../main/api.ts';
import { useRunning } from '../../running/state.ts';
import { onCommand } from '../../state/commands.ts';
import { useDay } from '../../state/day.ts';
import { clock } from '../../ui/format.ts';
import { openMenu } from '../context-menu.ts';
import type { Cargo, Drop } from '../drag/cargo.ts';
import { useDrag } from '../drag/drag.ts';
import { follow, type Point, pointOf } from '../drag/gesture.ts';
import { zones } from '../drag/zones.ts';
import FactsCard from './FactsCard.vue';
import { cursorOf, useLaneFocus } from './lane-focus.ts';
import { type Cursor, find, type Hint, type Lane, type Mark } from './lanes.ts';
import { usePicking } from './picking.ts';
import { place, type Ruler, ticksOf, xOf } from './ruler.ts';
import { useTimeline } from './timeline.ts';
import { AXIS_HEIGHT, useViewport } from './viewport.ts';

const props = defineProps<{
  label: string;
  lanes: Row[];
  laneHeight: number;
  namesWidth: number;
  leastScale?: number;
  hint?: Hint;
  /** Shaded across every lane. */
  bands?: Span[];
  /** `time` is where the mark was taken hold of. */
  pickUp: (mark: Mark, time: number) => Cargo | undefined;
  /** There is no `time` on the lane's name. */
  dropAt: (lane: Row, time: number | undefined, cargo: Cargo, ruler: Ruler) => Drop | undefined;
}>();
defineSlots<{
  name(props: { lane: Row }): unknown;
  tools?(props: { lane: Row }): unknown;
  track(props: { lane: Row; ruler: Ruler }): unknown;
}>();

const ZOOM_STEP = 1.6;

const day = useDay();
const drag = useDrag();
const timeline = useTimeline();
const running = useRunning();
const picking = usePicking();
const scroller = useTemplateRef('scroller');
const { ruler, isMeasured, firstLane, pageLanes, laneRange, onScroll, zoom, locate, reveal } = useViewport(
  scroller,
  props,
);
const hovered = shallowRef<{ at: Point; mark: Mark }>();

const ticks = computed(() =>
  ticksOf(ruler.value).map((time) => ({ time, left: `${Math.round(xOf(ruler.value, time))}px` })),
);
const now = computed(() =>
  running.now === undefined
    ? undefined
    : { text: clock(running.now), left: `${Math.round(xOf(ruler.value, running.now))}px` },
);
const current = computed(() => find(props.lanes, day.selected.stop, day.selected.vehicle));
const focusedLane = shallowRef<string>();
/** Only the lanes in sight are in the page, and those that the keyboard needs. */
const shown = computed(() =>
  props.lanes.flatMap((lane, at) => {
    const isInSight = at >= laneRange.value[0] && at < laneRange.value[1];
    return isMeasured.value && (isInSight || at === current.value?.lane || lane.key === focusedLane.value)
      ? { lane, at }
      : [];
  }),
);
const sizes = computed(() => ({
  '--names': `${props.namesWidth}px`,
  '--lane': `${props.laneHeight}px`,
  '--axis': `${AXIS_HEIGHT}px`,
  width: `${props.namesWidth + Math.floor(xOf(ruler.value, Infinity))}px`,
}));

const markAt = (cursor?: Cursor): Mark | undefined => cursor && props.lanes[cursor.lane].marks[cursor.mark];

function press(event: PointerEvent): void {
  const mark = markAt(cursorOf(event, props.lanes));
  const element = scroller.value;
  hovered.value = undefined;
  if (mark && event.button === 0 && !mark.stops[0].stop.recorded) {
    const { time = mark.span[0] } = locate(pointOf(event));
    drag.press(event, () => props.pickUp(mark, time));
  } else if (element && event.target !== element && event.button < 2 && event.pointerType !== 'touch') {
    const [left, top] = [element.scrollLeft + event.clientX, element.scrollTop + event.clientY];
    follow(event, { move: ({ x, y }) => element.scrollTo(left - x, top - y) });
  }
}

function click(event: MouseEvent): void {
  const cursor = cursorOf(event, props.lanes);
  if (cursor) picking.click(props.lanes[cursor.lane], cursor.mark, event);
  else if (!(event.target as Element).closest('.axis')) day.select();
}

function showMenu(event: MouseEvent): void {
  const cursor = cursorOf(event, props.lanes);
  if (cursor && picking.include(props.lanes[cursor.lane], cursor.mark)) openMenu(event);
}

function hover(event: PointerEvent): void {
  const mark = event.buttons === 0 ? markAt(cursorOf(event, props.lanes)) : undefined;
  hovered.value = mark && { at: pointOf(event), mark };
}

function wheel(event: WheelEvent): void {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  zoom(Math.exp(-Math.min(Math.max(event.deltaY, -60), 60) / 200), { x: event.clientX });
}

const revealMark = (cursor: Cursor): void => reveal(cursor.lane, markAt(cursor)?.span);
const key = useLaneFocus({ scroller, lanes: () => props.lanes, current, pageLanes, reveal: revealMark });

function revealSelection(): void {
  if (current.value && !drag.isActive) revealMark(current.value);
}

onMounted(() => {
  const element = scroller.value;
  if (!element) return;
  void nextTick(revealSelection);
  zones.set(element, {
    dropAt(point, cargo) {
      const { lane = -1, time } = locate(point);
      return lane in props.lanes ? props.dropAt(props.lanes[lane], time, cargo, ruler.value) : undefined;
    },
    scrolling: {
      box(pointer) {
        const { left, top } = element.getBoundingClientRect();
        const [right, bottom] = [left + element.clientWidth, top + element.clientHeight];
        const names = left + props.namesWidth;
        return { left: pointer.x < names ? -Infinity : names, top: top + AXIS_HEIGHT / 2, right, bottom };
      },
      scrollBy: ({ x, y }) => element.scrollBy(x, y),
    },
  });
});

watch([() => day.selection, () => day.revealed], revealSelection, { flush: 'post' });
watch(
  () => day.revealed,
  () => !current.value && day.selected.vehicle && (timeline.view = 'Vehicles'),
);
watch(
  () => props.lanes,
  () => (hovered.value = undefined),
);
onCommand({
  'timeline-zoom-in': () => zoom(ZOOM_STEP, { time: markAt(current.value)?.span[0] }),
  'timeline-zoom-out': () => zoom(1 / ZOOM_STEP, { time: markAt(current.value)?.span[0] }),
  'timeline-fit': timeline.showWholeDay,
});
</script>

<template>
  <div
    ref="scroller"
    class="time-grid"
    tabindex="-1"
    @scroll.passive="(onScroll(), (hovered = undefined))"
    @wheel="wheel"
    @pointerdown="press"
    @mousedown.middle.prevent
    @pointermove="hover"
    @pointerleave="hovered = undefined"
    @click="click"
    @contextmenu.prevent="showMenu"
    @keydown="key"
    @focusin="focusedLane = lanes[cursorOf($event, lanes)?.lane ?? -1]?.key"
  >
    <div class="sheet" :style="sizes">
      <div class="axis muted figures" aria-hidden="true">
        <span class="corner" />
        <div class="track">
          <span v-for="{ time, left } in ticks" :key="time" class="hour" :style="{ left }">{{ clock(time) }}</span>
          <span v-if="now" class="now-time" :style="{ left: now.left }">{{ now.text }}</span>
        </div>
      </div>
      <div class="backdrop" aria-hidden="true">
        <span v-for="{ time, left } in ticks" :key="time" class="hour" :style="{ left }" />
        <span v-for="band in bands" :key="band[0]" class="window" :style="place(ruler, band)" />
      </div>
      <ul class="lanes" :aria-label="label" :style="{ height: `${lanes.length * laneHeight}px` }">
        <li
          v-for="{ lane, at } in shown"
          :key="lane.key"
          class="lane"
          :class="{ target: hint?.lane === lane.key, whole: hint?.lane === lane.key && hint.isWhole }"
          :style="{ top: `${at * laneHeight}px`, '--colour': lane.vehicle?.colour }"
          :data-lane="at"
          :aria-label="lane.label"
          :aria-posinset="at + 1"
          :aria-setsize="lanes.length"
          :aria-current="at === current?.lane || (!!lane.vehicle && day.selectedVehicles.has(lane.vehicle.id))"
        >
          <div class="head">
            <button class="name small" :title="lane.label" :tabindex="at === (current?.lane ?? firstLane) ? 0 : -1">
              <slot name="name" :lane />
            </button>
            <slot name="tools" :lane />
          </div>
          <div class="track">
            <slot name="track" :lane :ruler />
            <template v-if="hint?.lane === lane.key">
              <span
                v-for="(span, which) in hint.spans"
                :key="which"
                :class="span[0] < span[1] ? 'ghost' : 'caret'"
                :style="place(ruler, span)"
              />
            </template>
          </div>
        </li>
      </ul>
      <div v-if="now" class="backdrop over">
        <span class="now" role="img" :aria-label="`Now, ${now.text}`" :style="{ left: now.left }" />
      </div>
    </div>
    <FactsCard v-if="hovered && !drag.isActive" :at="hovered.at" :stops="hovered.mark.stops" />
  </div>
</template>

<style src="./grid.css"></style>
<style src="./bars.css"></style>
