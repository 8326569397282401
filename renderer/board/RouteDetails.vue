<script setup lang="ts">
import { Printer } from '@lucide/vue';
import { computed } from 'vue';
import { useDay } from '../state/day.ts';
import { usePrinting } from '../printing/state.ts';
import { count, distance, duration, goods, spans, whole } from '../ui/format.ts';
import type { BoardVehicle } from './day-index.ts';
import type { RouteView } from './route-view.ts';

const props = defineProps<{ vehicle: BoardVehicle; route?: RouteView }>();
const day = useDay();
const printing = usePrinting();
const faults = computed(() => day.faults.filter((fault) => fault.vehicle === props.vehicle.id));
const overtimeAfter = computed(() => props.vehicle.cost?.overtimeAfterSeconds ?? Infinity);
</script>

<template>
  <header>
    <h2><span class="swatch" :style="{ '--colour': vehicle.colour }" /> {{ vehicle.label }}</h2>
    <p class="muted">{{ [vehicle.driver, ...(vehicle.tags ?? [])].filter(Boolean).join(' · ') }}</p>
  </header>
  <p v-for="(fault, at) in faults" :key="at" class="callout danger small">{{ fault.message }}</p>
  <dl class="facts">
    <template v-if="route">
      <dt>Out</dt>
      <dd>{{ spans([[route.start, route.end]]) }}, {{ duration(route.route.seconds) }}</dd>
      <template v-if="route.route.seconds > overtimeAfter">
        <dt>Overtime</dt>
        <dd>After {{ duration(overtimeAfter) }}</dd>
      </template>
      <dt>Work</dt>
      <dd>{{ count(route.visits, 'stop') }}, {{ distance(route.route.metres) }}, cost {{ whole(route.route.cost) }}</dd>
    </template>
    <template v-else>
      <dt>Work</dt>
      <dd>None planned</dd>
      <dt>Shift</dt>
      <dd>{{ vehicle.shiftSpan ? spans([vehicle.shiftSpan]) : 'Any time' }}</dd>
    </template>
    <template v-if="goods(vehicle.capacity)">
      <dt>Holds</dt>
      <dd>{{ goods(vehicle.capacity) }}</dd>
    </template>
    <template v-for="(walls, trip) in route?.route.partitions" :key="trip">
      <dt>{{ route?.route.partitions?.length === 1 ? 'Walls' : `Walls, trip ${trip + 1}` }}</dt>
      <dd>{{ goods(walls) }}</dd>
    </template>
  </dl>
  <button v-if="route" class="button" :disabled="day.isRunning" @click="printing.open(vehicle.id)">
    <Printer :size="15" /> Print this run sheet
  </button>
</template>

<style scoped>
.swatch {
  margin-right: 3px;
}
</style>
