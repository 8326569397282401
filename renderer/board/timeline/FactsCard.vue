<script setup lang="ts">
import { Lock, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { useDay } from '../../state/day.ts';
import { worded } from '../../ui/format.ts';
import type { Point } from '../drag/gesture.ts';
import PointerCard from '../drag/PointerCard.vue';
import type { StopView } from '../route-view.ts';
import { factsOf, titleOf } from './stop-facts.ts';

const props = defineProps<{ at: Point; stops: StopView[] }>();

const MOST_NOTES = 3;

const day = useDay();
const facts = computed(() => factsOf(props.stops, day.routeOf.get(props.stops[0].vehicle.id)));
const locks = computed(() => [...new Set(props.stops.flatMap(day.locksOn))].slice(0, MOST_NOTES));
const faults = computed(() =>
  day.faults
    .filter(({ order }) => props.stops.some((view) => view.order && view.order.id === order))
    .slice(0, MOST_NOTES),
);
</script>

<template>
  <PointerCard :at role="tooltip">
    <b>{{ titleOf(stops) }}</b>
    <dl class="facts">
      <template v-for="[term, value] in facts" :key="term">
        <dt>{{ term }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
    <p v-for="lock in locks" :key="lock.id" class="note"><Lock :size="13" />{{ worded(lock.text) }}</p>
    <p v-for="(fault, which) in faults" :key="which" class="note danger">
      <TriangleAlert :size="13" />{{ worded(fault.message) }}
    </p>
    <slot />
  </PointerCard>
</template>

<style scoped>
.facts {
  grid-template-columns: max-content minmax(0, 1fr);
  row-gap: 1px;
}
</style>
