<script setup lang="ts">
import { useDay } from '../../state/day.ts';
import PlacementList from '../PlacementList.vue';
import { usePlacements } from '../placements.ts';
import { mainVisit } from '../selection.ts';

const props = defineProps<{ order: string }>();
const day = useDay();
const answer = usePlacements(() => ({ order: props.order }));
</script>

<template>
  <PlacementList
    roomy
    :answer
    :present="mainVisit(day.stopsOf.get(order))?.vehicle.id"
    @choose="day.move({ type: 'place', stops: [{ order }], vehicle: $event })"
  />
</template>
