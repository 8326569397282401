<script setup lang="ts">
import { X } from '@lucide/vue';
import { useDay } from '../state/day.ts';
import DayDetails from './DayDetails.vue';
import OrderDetails from './OrderDetails.vue';
import RouteDetails from './RouteDetails.vue';
import StopList from './StopList.vue';

const day = useDay();
</script>

<template>
  <aside aria-label="Selection">
    <div class="details">
      <OrderDetails v-if="day.selected.order" :order="day.selected.order" />
      <RouteDetails v-else-if="day.selected.vehicle" :vehicle="day.selected.vehicle" :route="day.selected.route" />
      <DayDetails v-else />
    </div>
    <button
      v-if="day.selected.order || day.selected.vehicle"
      class="button quiet square close"
      aria-label="Clear the selection"
      title="Clear the selection (Esc)"
      @click="day.select()"
    >
      <X :size="15" />
    </button>
    <StopList v-if="day.selected.route" :route="day.selected.route" />
  </aside>
</template>

<style scoped>
aside {
  position: relative;
  display: flex;
  flex-direction: column;
  min-height: 0;
  border-left: 1px solid var(--line);
}
.details {
  display: flex;
  flex-direction: column;
  gap: 10px;
  padding: 11px 12px 12px;
  overflow-y: auto;
}
.details :deep(h2) {
  padding-right: 26px;
  font-size: 15px;
  font-weight: 600;
  overflow-wrap: anywhere;
}
.close {
  position: absolute;
  top: 6px;
  right: 8px;
}
</style>
