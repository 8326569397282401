<script setup lang="ts">
import { computed, ref } from 'vue';
import type { DayEvent, Position } from '../../main/api.ts';
import AddressSearch from '../places/AddressSearch.vue';
import { useDay } from '../state/day.ts';
import { readPosition } from '../ui/typing/numbers.ts';
import { readDuration } from '../ui/typing/times.ts';
import ChoiceField from './ChoiceField.vue';
import EventDialog from './EventDialog.vue';
import { type Subject, useRunning } from './state.ts';
import { useVehicle } from './subject.ts';
import TypedField from './TypedField.vue';

const PLACES = [
  { value: 'on the way', label: 'Where the plan has it now' },
  { value: 'last stop', label: 'At its last stop' },
  { value: 'address', label: 'At an address' },
  { value: 'position', label: 'At a latitude and longitude' },
] as const;

const { subject } = defineProps<{ subject: Subject }>();
const { vehicles, vehicle } = useVehicle(subject.vehicle);
const { hasOwnTimes } = useDay().view;
const spares = [
  { value: '', label: 'None' },
  ...useRunning().status.spares.map(({ id, name, off }) => ({ value: id, label: `${name} (${off.toLowerCase()})` })),
];
const place = ref<(typeof PLACES)[number]['value']>(hasOwnTimes ? 'last stop' : 'on the way');
const position = ref<Position>();
const transferSeconds = ref(hasOwnTimes ? 0 : undefined);
const address = ref('');
const spare = ref('');
const readySeconds = ref<number>();
const bold = ref(false);

const event = computed((): DayEvent | undefined => {
  const where = place.value === 'address' || place.value === 'position' ? position.value : place.value;
  const called =
    spare.value && readySeconds.value !== undefined
      ? { vehicle: spare.value, readySeconds: readySeconds.value }
      : undefined;
  if (vehicle.value === undefined || !where || transferSeconds.value === undefined || (spare.value && !called))
    return undefined;
  return {
    type: 'breakdown',
    vehicle: vehicle.value,
    where,
    transferSeconds: transferSeconds.value,
    spare: called,
    bold: bold.value,
  };
});
</script>

<template>
  <EventDialog title="A vehicle breaks down" :event>
    <ChoiceField v-model="vehicle" label="Vehicle" :choices="vehicles" />
    <p v-if="hasOwnTimes" class="muted small">
      This day has travel times of its own, so the vehicle is taken to stand at its last stop.
    </p>
    <ChoiceField
      v-else
      v-model="place"
      label="Where it stands"
      :choices="[...PLACES]"
      @update:model-value="position = undefined"
    />
    <AddressSearch
      v-if="place === 'address'"
      v-model="address"
      aria-label="Address"
      @pick="position = { lat: $event.lat, lon: $event.lon }"
    />
    <TypedField v-if="place === 'position'" v-model="position" label="Position" start="" :read="readPosition" />
    <TypedField
      v-if="!hasOwnTimes"
      v-model="transferSeconds"
      label="Moving its goods takes"
      start="15 min"
      :read="(text) => readDuration(text)"
    />
    <ChoiceField v-if="spares.length > 1" v-model="spare" label="Call in a spare" :choices="spares" />
    <TypedField
      v-if="spare"
      v-model="readySeconds"
      label="Ready in"
      start="30 min"
      :read="(text) => readDuration(text)"
    />
    <label class="tick"><input v-model="bold" type="checkbox" /> Move other work too, to make room</label>
    <p class="muted small">Vehicles on duty that have no work are used without being called in.</p>
  </EventDialog>
</template>
