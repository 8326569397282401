<script setup lang="ts">
import { Lock } from '@lucide/vue';
import { computed } from 'vue';
import { useDay } from '../../state/day.ts';
import { worded } from '../../ui/format.ts';
import { isCarried } from '../drag/cargo.ts';
import { useDrag } from '../drag/drag.ts';
import { steadySet } from '../steady.ts';
import type { Mark } from './lanes.ts';
import { place, type Ruler, xOf } from './ruler.ts';
import { summaryOf } from './stop-facts.ts';

defineOptions({ inheritAttrs: false });
const props = defineProps<{
  mark: Mark;
  /** Its place in the lane. */
  index: number;
  ruler: Ruler;
  /** Read out before the stop's own summary. */
  lead?: string;
  isFaulty?: boolean;
}>();

const day = useDay();
const drag = useDrag();
const locks = steadySet(() => props.mark.stops.flatMap(day.locksOn));
const breaksRule = computed(
  () => props.isFaulty || props.mark.stops.some(({ order }) => order && day.faultyOrders.has(order.id)),
);
const isChosen = computed(() =>
  props.mark.stops.some(
    ({ key, order }) => key === day.selected.stop?.key || (order && day.selectedOrders.has(order.id)),
  ),
);
const isLifted = computed(() => {
  const { cargo } = drag;
  const [first] = props.mark.stops;
  return cargo?.kind === 'orders' ? isCarried(first, cargo) : cargo?.stops[0].key === first.key;
});
const summary = computed(() => summaryOf(props.mark.stops, locks.value.size > 0, breaksRule.value));
const release = computed(() => `Release: ${[...locks.value].map(({ text }) => worded(text)).join('; ')}`);
</script>

<template>
  <button
    class="bar"
    tabindex="-1"
    v-bind="$attrs"
    :class="{
      faulty: breaksRule,
      lifted: isLifted,
      made: mark.stops[0].stop.recorded,
      failed: mark.stops[0].stop.failed !== undefined,
    }"
    :style="place(ruler, mark.span)"
    :data-mark="index"
    :aria-label="lead ? `${lead}, ${summary}` : summary"
    :aria-pressed="isChosen"
  >
    <slot />
  </button>
  <button
    v-if="locks.size"
    class="padlock"
    tabindex="-1"
    :style="{ left: `${Math.round(xOf(ruler, mark.span[1]))}px` }"
    :data-mark="index"
    :aria-label="release"
    title="Release"
    @click.stop="day.releaseLocks([...locks].map(({ id }) => id))"
  >
    <Lock :size="8" :stroke-width="3.5" />
  </button>
</template>
