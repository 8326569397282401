<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Move, Preview } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import { clock, count } from '../../ui/format.ts';
import { useActions } from '../actions.ts';
import { stopName } from '../route-view.ts';
import { slotsOf } from '../slots.ts';
import MoveForm from './MoveForm.vue';

const day = useDay();
const { carried, orders, visits, vehicles } = useActions().subjects;
const title = `Move ${orders.length === 1 ? day.index.orders.get(orders[0])?.label : count(orders.length, 'order')}`;
const vehicle = ref(vehicles.at(0)?.id ?? day.view.vehicles[0].id);
/** The key of the stop to follow, or none for the best position. */
const after = ref('');

const slots = computed(() => {
  const route = day.routeOf.get(vehicle.value);
  return route ? slotsOf(route).filter(({ key }) => !visits.some((visit) => visit.key === key)) : [];
});
const move = computed((): Move => {
  const slot = slots.value.find(({ key }) => key === after.value);
  return { type: 'place', stops: carried, vehicle: vehicle.value, after: slot && stopName(slot) };
});

function arrival(preview?: Preview): string | undefined {
  const stops = preview?.routes.find((route) => route.vehicle === vehicle.value)?.stops;
  const stop = stops?.findLast(({ order, type }) => order === orders[0] && type === (carried[0].stop ?? type));
  return stop && clock(stop.start);
}

watch(vehicle, () => (after.value = ''));
</script>

<template>
  <MoveForm v-slot="{ preview }" :title verb="Move" :move>
    <label>
      Vehicle
      <select v-model="vehicle" aria-label="Vehicle" autofocus>
        <option v-for="{ id, label, driver } in day.index.vehicles.values()" :key="id" :value="id">
          {{ driver ? `${label} (${driver})` : label }}
        </option>
      </select>
    </label>
    <label>
      Position
      <select v-model="after" aria-label="Position">
        <option value="">Wherever is best</option>
        <option v-for="({ key, number, label, stop, order }, at) in slots" :key :value="key">
          {{ at === 0 && !order ? 'First' : `${number ? `${number}: after` : 'After'} ${label}, ${clock(stop.start)}` }}
        </option>
      </select>
    </label>
    <span />
    <p class="muted small">
      {{ after ? 'It will be locked in that place.' : 'It will be locked to that vehicle.' }}
      <template v-if="arrival(preview)">There at {{ arrival(preview) }}.</template>
    </p>
  </MoveForm>
</template>
