<script setup lang="ts">
import { Printer } from '@lucide/vue';
import { computed } from 'vue';
import { usePrinting } from '../../printing/state.ts';
import { useDay } from '../../state/day.ts';
import { count, goods, spans, worded } from '../../ui/format.ts';
import type { BoardVehicle } from '../day-index.ts';
import { type RouteView, STOP_NAMES } from '../route-view.ts';
import { tripLoads } from '../totals.ts';
import ActionButtons from './ActionButtons.vue';
import LockList from './LockList.vue';
import { timesOf } from './order-facts.ts';
import TotalFigures from './TotalFigures.vue';
import { unbroken } from './unbroken.ts';

const props = defineProps<{ vehicle: BoardVehicle; route?: RouteView }>();
const day = useDay();
const printing = usePrinting();
const stop = computed(() => day.selected.stop);
const faults = computed(() => day.faults.filter((fault) => fault.vehicle === props.vehicle.id));
const trips = computed(() => (props.route ? tripLoads(props.route) : []));
const locks = computed(() => [
  ...[day.lockedRoutes.get(props.vehicle.id) ?? []].flat(),
  ...new Set(props.route?.stops.flatMap(day.locksOn)),
]);
</script>

<template>
  <header>
    <h2><span class="swatch" :style="{ '--colour': vehicle.colour }" /> {{ vehicle.label }}</h2>
    <p class="muted small">{{ [vehicle.driver, ...(vehicle.tags ?? [])].filter(Boolean).join(' · ') }}</p>
  </header>
  <ul v-if="faults.length" class="callout danger small faults">
    <li v-for="(fault, at) in faults" :key="at">{{ worded(fault.message) }}</li>
  </ul>
  <TotalFigures v-if="route" :routes="[route]" />
  <dl class="facts">
    <template v-if="stop">
      <dt>{{ STOP_NAMES[stop.stop.type] }}</dt>
      <dd>{{ timesOf(stop) }}</dd>
    </template>
    <dt>Work</dt>
    <dd>{{ route ? `${count(route.visits, 'stop')}, ${spans([[route.start, route.end]])}` : 'None planned' }}</dd>
    <dt>Shift</dt>
    <dd>{{ vehicle.shiftSpan ? spans([vehicle.shiftSpan]) : 'Any time' }}</dd>
    <template v-if="goods(vehicle.capacity)">
      <dt>Holds</dt>
      <dd>{{ unbroken(goods(vehicle.capacity)) }}</dd>
    </template>
    <template v-for="{ trip, peak, walls } in trips" :key="trip">
      <dt>{{ trips.length > 1 ? `Trip ${trip}` : 'Carries' }}</dt>
      <dd>
        {{ unbroken(goods(peak)) || 'No goods' }}
        <span v-if="walls" class="walls">Partition: {{ unbroken(goods(walls)) || 'any' }}</span>
      </dd>
    </template>
  </dl>
  <div class="actions">
    <ActionButtons
      :buttons="{ reorder: 'Best order', reverse: 'Reverse', swap: 'Swap…', 'set-time': stop ? 'Time…' : 'Start…' }"
    />
    <div class="last">
      <ActionButtons
        class="grow"
        :buttons="{ 'lock-route': 'Route lock', 'lock-time': 'Time lock', 'optimise-routes': 'Re-optimise' }"
      />
      <button
        v-if="route"
        class="button small"
        aria-label="Print this run sheet"
        title="Print this run sheet"
        :disabled="day.isRunning"
        @click="printing.open(vehicle.id)"
      >
        <Printer :size="13" />
      </button>
    </div>
    <LockList :key="vehicle.id" :locks :first-few="2" />
  </div>
</template>

<style scoped>
.swatch {
  margin-right: 3px;
}
.faults {
  display: grid;
  flex: none;
  gap: 4px;
  max-height: 100px;
  overflow-y: auto;
}
.walls {
  display: block;
  color: var(--muted);
}
.actions {
  display: grid;
  gap: 4px;
}
.last {
  display: flex;
  gap: 4px;
}
</style>
