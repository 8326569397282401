<script setup lang="ts">
import { computed } from 'vue';
import { useDay } from '../../state/day.ts';
import { count, distance, goods, spans, worded } from '../../ui/format.ts';
import { useReasons } from '../reasons.ts';
import type { Point } from '../drag/gesture.ts';
import PointerCard from '../drag/PointerCard.vue';
import type { RouteView } from '../route-view.ts';
import FactsCard from '../timeline/FactsCard.vue';
import type { Marker } from './scene.ts';

const props = defineProps<{ at: Point; marker?: Marker; route?: RouteView }>();

const day = useDay();
const reasons = useReasons();
const call = computed(() => props.marker?.calls[0]);
const reason = computed(() => {
  const order = call.value?.order;
  return order && !day.stopsOf.has(order.id) ? reasons.of(order)?.message : undefined;
});
const others = computed(() => (props.marker?.calls.length ?? 1) - 1);
</script>

<template>
  <FactsCard v-if="call?.stop" :at :stops="[call.stop]">
    <p v-if="others" class="muted">{{ count(others, 'more stop') }} here. Click again for the next.</p>
  </FactsCard>
  <PointerCard v-else-if="call" :at role="tooltip">
    <p>
      <b>{{ call.order.label }}</b> <span class="caution">· unplanned</span>
    </p>
    <p class="muted">{{ goods(call.order.quantity) }}</p>
    <p v-if="reason">{{ worded(reason) }}</p>
    <p v-if="others" class="muted">{{ count(others, 'more order') }} here. Click again for the next.</p>
  </PointerCard>
  <PointerCard v-else-if="route" :at role="tooltip">
    <p>
      <b>{{ route.vehicle.label }}</b> {{ route.vehicle.driver }}
    </p>
    <p class="muted">
      {{ count(route.visits, 'stop') }} · {{ distance(route.route.metres) }} · {{ spans([[route.start, route.end]]) }}
    </p>
  </PointerCard>
</template>
