<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { DayEvent } from '../../main/api.ts';
import ChoiceField from './ChoiceField.vue';
import { canBeDone, offered, stopChoices } from './choices.ts';
import EventDialog from './EventDialog.vue';
import type { Subject } from './state.ts';
import { useVehicle } from './subject.ts';

const { subject } = defineProps<{ subject: Subject }>();
const { vehicles, vehicle, route } = useVehicle(subject.vehicle, ({ stops }) => stops.some(canBeDone));
const stops = computed(() => stopChoices(route.value, canBeDone));
const stop = ref(offered(stops.value, subject.stop));
const earlier = ref(true);
watch(vehicle, () => (stop.value = offered(stops.value)));

const event = computed((): DayEvent | undefined =>
  vehicle.value === undefined || stop.value === undefined
    ? undefined
    : { type: 'done', vehicle: vehicle.value, stop: stop.value, earlier: earlier.value },
);
</script>

<template>
  <EventDialog title="A stop is done" :event>
    <ChoiceField v-model="vehicle" label="Vehicle" :choices="vehicles" />
    <ChoiceField v-model="stop" label="Just finished" :choices="stops" />
    <label v-if="stop !== stops[0]?.value" class="tick"
      ><input v-model="earlier" type="checkbox" /> The stops before it are done too</label
    >
    <p class="muted small">
      Stops that were to begin before now count as done already. This is for a driver who is ahead of the plan.
    </p>
  </EventDialog>
</template>
