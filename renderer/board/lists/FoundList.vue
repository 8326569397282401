<script setup lang="ts">
import { useDay } from '../../state/day.ts';
import { clock } from '../../ui/format.ts';
import type { BoardOrder } from '../day-index.ts';
import { mainVisit } from '../selection.ts';
import ListSection from './ListSection.vue';
import RowPadlock from './RowPadlock.vue';
import SelectList from './SelectList.vue';

defineProps<{ orders: BoardOrder[] }>();
const day = useDay();

function whereabouts({ id }: BoardOrder): string {
  const visit = mainVisit(day.stopsOf.get(id));
  return visit ? `${visit.vehicle.label}, ${clock(visit.stop.start)}` : 'Unplanned';
}
</script>

<template>
  <ListSection name="Found" :size="orders.length">
    <SelectList
      v-if="orders.length"
      v-slot="{ item }"
      label="Orders found"
      :items="orders"
      :row-height="45"
      :key-of="({ id }) => id"
      :selection-of="({ id }) => ({ order: id })"
      :is-chosen="({ id }) => day.selectedOrders.has(id)"
      :source-of="({ id, aside }) => (aside ? undefined : { order: id })"
      reveals
    >
      <span class="grow">
        <span class="line">
          <span class="clip grow name">{{ item.label }}</span>
          <RowPadlock :locks="day.locksOf(item.id)" />
          <span class="muted small clip end">{{ item.id }}</span>
        </span>
        <span class="line muted small">
          <span class="clip grow">{{ item.site?.address }}</span>
          <span class="clip end" :class="{ caution: !day.stopsOf.has(item.id) }">{{ whereabouts(item) }}</span>
        </span>
      </span>
    </SelectList>
  </ListSection>
</template>

<style scoped>
.end {
  max-width: 60%;
}
</style>
