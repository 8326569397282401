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
import { type Bar, barsOf, barText, gapsOf, levelsOf, loadPaths } from './route-bars.ts';
import { place, type Ruler } from './ruler.ts';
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
const detailed = computed(() => props.route && !props.isCompact && props.route);
const faulty = steadySet(
  () => props.route?.stops.flatMap(({ order }) => (order && day.faultyOrders.has(order.id) ? order.id : [])) ?? [],
);
const notes = computed(() => (detailed.value ? notesOf(detailed.value, props.ruler, faulty.value, textWidth) : []));

const load = computed(() => detailed.value && loadPaths(levelsOf(detailed.value), props.ruler));

const lateness = ({ stops: [{ stop }] }: Bar): string | undefined => (stop.lateSeconds ? 'late' : undefined);
</script>

<template>
  <span v-for="(off, at) in offDuty" :key="at" class="off" :style="place(ruler, off)" />
  <span v-for="window in windows" :key="window[0]" class="window" :style="place(ruler, window)" />
  <svg v-if="load" class="load" aria-hidden="true">
    <path :d="load.within" />
    <path class="over" :d="load.over" />
  </svg>
  <span v-for="({ kind, span }, at) in gaps" :key="at" class="gap" :class="kind" :style="place(ruler, span)" />
  <MarkBar v-for="(bar, index) in bars" :key="bar.key" :class="[bar.kind, lateness(bar)]" :mark="bar" :index :ruler>
    {{ barText(bar, ruler) }}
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
