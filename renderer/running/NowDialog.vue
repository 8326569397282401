<script setup lang="ts">
import { ref } from 'vue';
import type { Command } from '../../main/api.ts';
import { runCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import ModalDialog from '../ui/ModalDialog.vue';
import { readTime, timeText } from '../ui/typing/times.ts';
import './fields.css';
import { clockOn, onTheDay, workingHours } from './night.ts';
import { useRunning } from './state.ts';
import TypedField from './TypedField.vue';

const props = defineProps<{ then?: Command }>();
const running = useRunning();
const day = useDay();
const hours = workingHours(day.plan, running.now);
const usual = Math.max(running.now ?? 0, clockOn(day.view.date, hours) ?? 0);
const read = (text: string): number => onTheDay(readTime(text), hours);
const time = ref<number>();
const isBusy = ref(false);

async function set(now: number | null | undefined): Promise<void> {
  if (now === undefined || isBusy.value) return;
  isBusy.value = true;
  const isSet = await running.setNow(now);
  running.dialog = undefined;
  if (isSet && now !== null && props.then) runCommand(props.then);
}
</script>

<template>
  <ModalDialog title="What time is it?">
    <form id="now" @submit.prevent="set(time)">
      <TypedField v-model="time" label="It is now" :start="usual ? timeText(usual) : ''" autofocus :read />
    </form>
    <p class="muted">
      Every stop that was to begin before then counts as done, and is never moved again. You can then say what went
      otherwise.
    </p>
    <template #buttons="{ close }">
      <button v-if="running.now !== undefined" class="link grow" @click="set(null)">
        Forget it all, and go back to planning
      </button>
      <button class="button quiet" @click="close">Cancel</button>
      <button class="button primary" form="now" :disabled="time === undefined || isBusy">Set the time</button>
    </template>
  </ModalDialog>
</template>
