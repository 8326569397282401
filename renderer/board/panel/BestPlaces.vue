<script setup lang="ts">
import { useDay } from '../../state/day.ts';
import type { BoardOrder } from '../day-index.ts';
import PlacementList from '../PlacementList.vue';
import { usePlacements } from '../placements.ts';

const props = defineProps<{ order: BoardOrder }>();
const day = useDay();
const answer = usePlacements(() => ({ order: props.order.id }));
</script>

<template>
  <PlacementList
    roomy
    :answer
    :order
    :present="day.stopsOf.get(order.id)?.findLast(({ number }) => number)?.vehicle.id"
    @choose="day.move({ type: 'place', stops: [{ order: order.id }], vehicle: $event })"
  />
</template>
