<script setup lang="ts">
import { computed, ref } from 'vue';
import type { DayEvent } from '../../main/api.ts';
import ChoiceField from './ChoiceField.vue';
import { hasLeft } from './choices.ts';
import EventDialog from './EventDialog.vue';
import { type Subject, useRunning } from './state.ts';
import { useVehicle } from './subject.ts';

const { subject } = defineProps<{ subject: Subject }>();
const { vehicles, vehicle } = useVehicle(subject.vehicle, (route) => !hasLeft(route));
const { freeDrivers } = useRunning().status;
const covers = [
  { value: 'share', label: 'Share the work out' },
  ...freeDrivers.map(({ name, off }, value) => ({
    value: String(value),
    label: `${name} takes the vehicle${off ? ` (${off.toLowerCase()})` : ''}`,
  })),
  { value: 'other', label: 'Someone else takes the vehicle' },
];
const cover = ref('share');
const name = ref('');
const bold = ref(false);

const event = computed((): DayEvent | undefined => {
  if (vehicle.value === undefined || (cover.value === 'other' && name.value.trim() === '')) return undefined;
  const driver = freeDrivers.find((_, index) => String(index) === cover.value);
  const standIn = cover.value === 'other' ? { name: name.value } : driver && { id: driver.id };
  return { type: 'sick', vehicle: vehicle.value, standIn, bold: bold.value };
});
</script>

<template>
  <EventDialog title="A driver is off sick" :event>
    <ChoiceField v-model="vehicle" label="Vehicle" :choices="vehicles" />
    <p v-if="vehicles.length === 0" class="muted">Every vehicle has left.</p>
    <ChoiceField v-model="cover" label="Cover" :choices="covers" />
    <label v-if="cover === 'other'" class="event-field"
      ><span>Name</span><input v-model="name" class="input" maxlength="200"
    /></label>
    <label v-if="cover === 'share'" class="tick"
      ><input v-model="bold" type="checkbox" /> Move other work too, to make room</label
    >
  </EventDialog>
</template>
