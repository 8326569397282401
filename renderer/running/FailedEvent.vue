<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { DayEvent } from '../../main/api.ts';
import { useDay } from '../state/day.ts';
import { addDays } from '../ui/format.ts';
import { dateText, readDate } from '../ui/typing/calendar.ts';
import { readSpan, type Span, spanText } from '../ui/typing/times.ts';
import ChoiceField from './ChoiceField.vue';
import { canFail, offered, retrySpan, sharesCall, stopChoices } from './choices.ts';
import EventDialog from './EventDialog.vue';
import { spanOnTheDay, workingHours } from './night.ts';
import { type Subject, useRunning } from './state.ts';
import { useVehicle } from './subject.ts';
import TypedField from './TypedField.vue';

const REASONS = ['Closed', 'Nobody there', 'Refused', 'No access', 'Goods damaged', 'Not ready'];
const WHEN = [
  { value: 'today', label: 'Try again later today' },
  { value: 'carry', label: 'Carry it to another day' },
];

const { subject } = defineProps<{ subject: Subject }>();
const { date } = useDay().view;
const { vehicles, vehicle, route } = useVehicle(subject.vehicle, ({ stops }) => stops.some(canFail));
const stops = computed(() => stopChoices(route.value, canFail));
const latest = (): number | undefined =>
  stops.value.findLast(({ value }) => route.value?.stops[value].stop.recorded)?.value;
const stop = ref(offered(stops.value, subject.stop ?? latest()));
const reason = ref(REASONS[0]);
const when = ref('today');
const whole = ref(true);
const span = ref<Span>();
const carryTo = ref<string>();
watch(vehicle, () => (stop.value = offered(stops.value, latest())));

const hours = workingHours(useDay().plan, useRunning().now);
const readRetry = (text: string): Span => spanOnTheDay(readSpan(text), hours);
const usualSpan = spanText(retrySpan(useRunning().now ?? 0, route.value?.vehicle.shiftSpan?.[1]));

const event = computed((): DayEvent | undefined => {
  const retry =
    when.value === 'today'
      ? span.value && { from: span.value[0], to: span.value[1] }
      : carryTo.value && { date: carryTo.value };
  if (vehicle.value === undefined || stop.value === undefined || !retry) return undefined;
  return { type: 'failed', vehicle: vehicle.value, stop: stop.value, reason: reason.value, retry, whole: whole.value };
});
</script>

<template>
  <EventDialog title="A stop has failed" :event>
    <ChoiceField v-model="vehicle" label="Vehicle" :choices="vehicles" />
    <ChoiceField v-model="stop" label="Stop" :choices="stops" />
    <label v-if="sharesCall(route, stop)" class="tick">
      <input v-model="whole" type="checkbox" /> So have the other orders here
    </label>
    <label class="event-field">
      <span>Reason</span>
      <input v-model.lazy="reason" class="input" list="failure-reasons" maxlength="1000" />
      <datalist id="failure-reasons"><option v-for="text in REASONS" :key="text" :value="text" /></datalist>
    </label>
    <ChoiceField v-model="when" label="Then" :choices="WHEN" />
    <TypedField v-if="when === 'today'" v-model="span" label="Between" :start="usualSpan" :read="readRetry" />
    <TypedField
      v-else
      v-model="carryTo"
      label="On"
      :start="dateText(addDays(date, 1))"
      :read="(text) => readDate(text, date)"
    />
  </EventDialog>
</template>
