<script setup lang="ts">
import { ref } from 'vue';
import { call } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';
import { addDays, count, dayName } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';
import { dateText, readDate } from '../ui/typing/calendar.ts';
import { canBeDone } from './choices.ts';
import './fields.css';
import TypedField from './TypedField.vue';

const day = useDay();
const { attempt, show } = useNotices();
const { date } = day.view;
const ahead = day.routes.flatMap(({ stops }) =>
  stops.filter((stop) => stop.number !== undefined && canBeDone(stop)),
).length;
const carryTo = ref<string>();

async function closeDay(close: () => void): Promise<void> {
  if (carryTo.value === undefined) return;
  const closed = await attempt(call('closeDay', { date, carryTo: carryTo.value }));
  if (closed)
    show(
      'info',
      closed.carried
        ? `Closed. ${count(closed.carried, 'order')} carried to ${dayName(carryTo.value)}.`
        : 'Closed. No order was open.',
    );
  close();
}
</script>

<template>
  <ModalDialog :title="`Close ${dayName(date)}`">
    <p v-if="ahead" class="callout">
      {{ count(ahead, 'stop') }} still ahead will count as done. Mark any that failed first.
    </p>
    <TypedField
      v-model="carryTo"
      label="Carry open orders to"
      :start="dateText(addDays(date, 1))"
      :read="(text) => readDate(text, date)"
    />
    <p class="muted">Open orders are those that are unplanned or held, and not cancelled.</p>
    <template #buttons="{ close }">
      <button class="button quiet" @click="close">Cancel</button>
      <button class="button primary" :disabled="carryTo === undefined" @click="closeDay(close)">Close the day</button>
    </template>
  </ModalDialog>
</template>
