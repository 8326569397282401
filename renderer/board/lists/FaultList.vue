<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { onCommand, runCommand } from '../../state/commands.ts';
import { useDay } from '../../state/day.ts';
import { worded } from '../../ui/format.ts';
import { placeOfFault } from '../selection.ts';
import ListSection from './ListSection.vue';
import SelectList from './SelectList.vue';

const day = useDay();
const items = computed(() => day.faults.map((fault, at) => ({ at, fault, place: placeOfFault(fault, day) })));
type Item = (typeof items.value)[number];
const isChosen = ({ place }: Item): boolean =>
  place !== undefined && day.selection.some((one) => JSON.stringify(one) === JSON.stringify(place));
const visited = ref(-1);

function step(by: number): void {
  const { length } = items.value;
  visited.value = (Math.max(visited.value + by, -1) + length) % length;
  const { place } = items.value[visited.value];
  if (place) day.reveal(place);
}

// Docks and meetings each have a timeline that shows the fault best.
watch(
  () => day.revealed,
  (revealed) => {
    const code = items.value.find(({ place }) => JSON.stringify(place) === JSON.stringify(revealed))?.fault.code;
    if (code === 'dock' || code === 'meeting') runCommand(code === 'dock' ? 'timeline-docks' : 'timeline-rendezvous');
  },
  { flush: 'sync' },
);
onCommand({ 'next-fault': () => step(1), 'previous-fault': () => step(-1) });
</script>

<template>
  <ListSection name="Broken rules" :size="items.length" tone="danger">
    <SelectList
      v-slot="{ item }"
      label="Broken rules"
      :items
      :row-height="44"
      :key-of="({ at }) => String(at)"
      :selection-of="({ place }) => place"
      :is-chosen
      reveals
    >
      <TriangleAlert :size="14" class="danger" />
      <span class="grow small">{{ worded(item.fault.message) }}</span>
    </SelectList>
  </ListSection>
</template>

<style scoped>
svg {
  align-self: start;
  margin-top: 1px;
}
span {
  overflow-wrap: anywhere;
}
</style>
