<script setup lang="ts">
/** For an order's form: where the order would fit as it is typed, saved or not. The model is the chosen vehicle. */
import { watch } from 'vue';
import type { Order, Site } from '../../solver/format/problem.ts';
import PlacementList from './PlacementList.vue';
import { usePlacements } from './placements.ts';

const TYPING_PAUSE_MS = 200;

const props = defineProps<{ order: Order; sites?: Site[] }>();
const chosen = defineModel<string>();
const answer = usePlacements(() => {
  const id = props.order.id || 'new';
  return { order: id, draft: { order: { ...props.order, id }, sites: props.sites ?? [] } };
}, TYPING_PAUSE_MS);

watch(answer, ({ ranking, isOutdated }) => {
  if (!isOutdated && !ranking?.placements.some(({ vehicle }) => vehicle === chosen.value)) chosen.value = undefined;
});
</script>

<template>
  <PlacementList :answer :order :chosen @choose="chosen = $event === chosen ? undefined : $event" />
</template>
