<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { DayEvent } from '../../main/api.ts';
import { readDuration } from '../ui/typing/times.ts';
import ChoiceField from './ChoiceField.vue';
import { madeChoices, offered } from './choices.ts';
import EventDialog from './EventDialog.vue';
import type { Subject } from './state.ts';
import { useVehicle } from './subject.ts';
import TypedField from './TypedField.vue';

const { subject } = defineProps<{ subject: Subject }>();
const { vehicles, vehicle, route } = useVehicle(subject.vehicle);
const counts = computed(() => madeChoices(route.value));
const made = ref<number>();
const seconds = ref<number>();
const bold = ref(false);
watch(vehicle, () => (made.value = offered(counts.value)), { immediate: true });

const event = computed((): DayEvent | undefined => {
  if (vehicle.value === undefined || made.value === undefined || seconds.value === undefined) return undefined;
  return { type: 'late', vehicle: vehicle.value, made: made.value, seconds: seconds.value, bold: bold.value };
});
</script>

<template>
  <EventDialog title="A vehicle runs late" :event>
    <ChoiceField v-model="vehicle" label="Vehicle" :choices="vehicles" />
    <TypedField v-model="seconds" label="Late by" start="30 min" autofocus :read="(text) => readDuration(text)" />
    <ChoiceField v-model="made" label="Last stop really made" :choices="counts" />
    <label class="tick"><input v-model="bold" type="checkbox" /> Plan again to save what can be saved</label>
  </EventDialog>
</template>
