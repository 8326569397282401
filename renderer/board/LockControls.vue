<script setup lang="ts">
import { ListOrdered, Lock } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useDay } from '../state/day.ts';
import type { BoardOrder } from './day-index.ts';
import LockList from './LockList.vue';
import { placeLock } from './place-lock.ts';
import { mainVisit } from './selection.ts';

const props = defineProps<{ order: BoardOrder }>();
const day = useDay();
const picked = ref<string>();

const locks = computed(() => props.order.locks.map(({ lock }) => lock));
const lockedVehicle = computed(() => locks.value.find((lock) => lock.type === 'vehicle')?.vehicle);
const plannedVehicle = computed(() => {
  const { stop } = day.selected;
  return (stop?.stop.part ? stop : mainVisit(day.stopsOf.get(props.order.id)))?.vehicle.id;
});
const isWaiting = computed(() => !day.plan || day.waitingLocks.some((fault) => fault.order === props.order.id));
const vehicle = computed({
  get: () => picked.value ?? lockedVehicle.value ?? plannedVehicle.value ?? day.view.vehicles[0].id,
  set: (id) => (picked.value = id),
});

const place = computed(() => {
  const { route, stop } = day.selected;
  return route && stop && placeLock(route, stop);
});
const isInPlace = computed(() => {
  const wanted = place.value?.lock;
  return locks.value.some(
    (lock) => lock.type === 'sequence' && wanted?.type === 'sequence' && isSame(lock.visits, wanted.visits),
  );
});
const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
</script>

<template>
  <LockList v-if="order.locks.length" :locks="order.locks" />
  <p v-if="lockedVehicle !== undefined && isWaiting && !day.isRunning" class="callout small">
    It moves there when you optimise.
  </p>
  <div class="controls">
    <button
      class="button"
      :disabled="vehicle === lockedVehicle"
      @click="day.addLock({ type: 'vehicle', order: order.id, vehicle })"
    >
      <Lock :size="14" /> Lock to vehicle
    </button>
    <select v-model="vehicle" aria-label="Vehicle to lock to">
      <option v-for="{ id, label } in day.index.vehicles.values()" :key="id" :value="id">{{ label }}</option>
    </select>
    <template v-if="day.selected.stop">
      <button class="button" :disabled="!place || isInPlace" @click="place && day.addLock(place.lock)">
        <ListOrdered :size="14" /> Lock in place
      </button>
      <span class="muted place" :title="place?.place">{{ place?.place ?? 'not for an order that may be split' }}</span>
    </template>
  </div>
</template>

<style scoped>
.controls {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 6px 8px;
  align-items: center;
}
.button {
  justify-content: start;
}
.place {
  display: -webkit-box;
  overflow: hidden;
  font-size: 11.5px;
  line-height: 1.25;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
