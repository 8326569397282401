<script setup lang="ts">
import { Clock, Columns3, Timer } from '@lucide/vue';
import { computed } from 'vue';
import type { Span } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import type { BoardVehicle } from '../day-index.ts';
import type { RouteView } from '../route-view.ts';
import { steadySet } from '../steady.ts';
import MarkBar from './MarkBar.vue';
import { notesOf } from './notes.ts';
import { type Bar, barsOf, gapsOf, levelsOf } from './route-bars.ts';
import { place, type Ruler, xOf } from './ruler.ts';
import { textWidth } from './text-width.ts';

const props = defineProps<{
  vehicle: BoardVehicle;
  route?: RouteView;
  ruler: Ruler;
  /** Those of the selected stop, if it is on this route. */
  windows?: Span[];
  isCompact: boolean;
}>();

const ICONS = { late: Clock, ride: Timer, partition: Columns3 };
const DIGIT_PIXELS = 6;

const day = useDay();
const offDuty = computed((): Span[] => {
  const { extent } = props.ruler;
  const [from, to] = props.vehicle.shiftSpan ?? extent;
  return [
    [extent[0], from],
    [to, extent[1]],
  ];
});
const bars = computed(() => (props.route ? barsOf(props.route) : []));
const gaps = computed(() => (props.route ? gapsOf(props.route) : []));
const hasDetail = computed(() => props.route && !props.isCompact && props.route);
const faulty = steadySet(
  () => props.route?.stops.flatMap(({ order }) => (order && day.faultyOrders.has(order.id) ? order.id : [])) ?? [],
);
const notes = computed(() => (hasDetail.value ? notesOf(hasDetail.value, props.ruler, faulty.value, textWidth) : []));

/** The load as two outlines, in pixels across and shares up: where it is within the limits, and where it is over. */
const load = computed(() => {
  const paths = { within: '', over: '' };
  for (const { span, share } of hasDetail.value ? levelsOf(hasDetail.value) : []) {
    const [left, right] = span.map((time) => Math.round(xOf(props.ruler, time)));
    paths[share > 1 ? 'over' : 'within'] += `M${left} 10V${(10 - 10 * Math.min(share, 1)).toFixed(1)}H${right}V10Z`;
  }
  return paths;
});

/** The stop's number, with a tick or a cross once it has been made, as far as there is room. */
function textOf({ stops: [{ number, stop }], span }: Bar): string | undefined {
  const room = (span[1] - span[0]) * props.ruler.pixelsPerSecond;
  const sign = stop.failed !== undefined ? '✕' : stop.recorded ? '✓' : '';
  const wordings = number ? [`${sign}${number}`, sign] : [];
  return wordings.find((text) => text.length * DIGIT_PIXELS + (sign ? 4 : 1.5) <= room);
}

const lateness = ({ stops: [{ stop }] }: Bar): string | undefined => (stop.lateSeconds ? 'late' : undefined);
</script>

<template>
  <span v-for="(off, at) in offDuty" :key="at" class="off" :style="place(ruler, off)" />
  <span v-for="window in windows" :key="window[0]" class="window" :style="place(ruler, window)" />
  <svg v-if="hasDetail" class="load" aria-hidden="true">
    <path :d="load.within" />
    <path class="over" :d="load.over" />
  </svg>
  <span v-for="({ kind, span }, at) in gaps" :key="at" class="gap" :class="kind" :style="place(ruler, span)" />
  <MarkBar v-for="(bar, index) in bars" :key="bar.key" :class="[bar.kind, lateness(bar)]" :mark="bar" :index :ruler>
    {{ textOf(bar) }}
  </MarkBar>
  <span
    v-for="({ kind, tone, text, left }, at) in notes"
    :key="at"
    class="remark"
    :class="tone"
    :style="{ left: `${Math.round(left)}px` }"
  >
    <component :is="ICONS[kind]" :size="10" :stroke-width="2.5" />{{ text }}
  </span>
</template>
