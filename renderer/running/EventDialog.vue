<script setup lang="ts">
/** An event's form beside what it would do. Nothing changes until it is accepted. */
import type { DayEvent } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { clock } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';
import EventOutcome from './EventOutcome.vue';
import './fields.css';
import { useEventTrial } from './preview.ts';
import { useRunning } from './state.ts';

const props = defineProps<{ title: string; event: DayEvent | undefined }>();
const running = useRunning();
const { preview, refusal, isBusy } = useEventTrial(useDay().view.date, () => props.event);

async function accept(close: () => void): Promise<void> {
  preview.value = undefined;
  await call('acceptEvent').then(close, (error: Error) => (refusal.value = error.message));
}
</script>

<template>
  <ModalDialog class="event" :title>
    <div class="sides">
      <div class="form"><slot /></div>
      <section class="outcome" aria-label="What would change" aria-live="polite" :aria-busy="isBusy" tabindex="0">
        <EventOutcome v-if="preview" :preview />
        <p v-else-if="refusal" class="callout danger" role="alert">{{ refusal }}</p>
        <p v-else class="muted">{{ isBusy ? 'Working it out…' : 'Fill in the form to see what would change.' }}</p>
      </section>
    </div>
    <template #buttons="{ close }">
      <p v-if="running.now !== undefined" class="grow muted now">
        It is {{ clock(running.now) }}. <button class="link" @click="running.askTimeAgain">Change the time…</button>
      </p>
      <button class="button quiet" @click="close">Cancel</button>
      <button class="button primary" :disabled="!preview" @click="accept(close)">Accept</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.event {
  --dialog-width: 880px;
}
.sides {
  display: grid;
  grid-template-rows: minmax(0, 1fr);
  grid-template-columns: 290px minmax(0, 1fr);
  gap: 18px;
  height: min(440px, 62vh);
}
.now {
  align-self: center;
}
.form {
  display: flex;
  flex-direction: column;
  gap: 11px;
  margin: -2px;
  padding: 2px;
  overflow: hidden auto;
}
.outcome {
  display: flex;
  flex-direction: column;
  gap: 12px;
  padding: 12px 14px;
  overflow: hidden auto;
  border-radius: 8px;
  background: var(--sunken);
}
</style>
