<script setup lang="ts">
import { computed } from 'vue';
import { useDay } from '../../state/day.ts';
import { whole } from '../../ui/format.ts';
import { isLowWindow } from '../../ui/low-window.ts';
import ListSection from './ListSection.vue';
import RouteRow from './RouteRow.vue';
import SelectList from './SelectList.vue';

/** A low window has room for so many rows of two lines, beside a few broken rules. */
const FEW_VEHICLES = 3;

const day = useDay();

/** Vehicles without work come last. They are listed so that orders can be dropped on them. */
const items = computed(() =>
  [...day.index.vehicles.values()]
    .map((vehicle) => ({ id: vehicle.id, vehicle, route: day.routeOf.get(vehicle.id) }))
    .sort((a, b) => Number(!a.route) - Number(!b.route)),
);
const isOneLine = computed(() => isLowWindow.value && items.value.length > FEW_VEHICLES);
</script>

<template>
  <ListSection name="Routes" :size="day.routes.length">
    <template #action>
      <button v-if="day.hidden.size" class="link small" @click="day.showAll()">
        Show {{ whole(day.hidden.size) }} hidden
      </button>
    </template>
    <SelectList
      :key="String(isOneLine)"
      v-slot="{ item: { vehicle, route } }"
      label="Routes"
      :class="{ dense: isOneLine }"
      :items
      :row-height="isOneLine ? 24 : 45"
      :key-of="({ id }) => id"
      :selection-of="({ id }) => ({ vehicle: id })"
      :is-chosen="({ id }) => day.selectedVehicles.has(id)"
      :target-of="({ id }) => ({ vehicle: id })"
    >
      <RouteRow :vehicle :route :is-one-line />
    </SelectList>
  </ListSection>
</template>

<style scoped>
.dense {
  --row-padding: 3px;
}
</style>
