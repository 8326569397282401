<script setup lang="ts">
import { FileDown, Printer } from '@lucide/vue';
import { ref } from 'vue';
import { call } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';
import { count, dayName } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';

const props = defineProps<{ vehicle?: string }>();
const day = useDay();
const { attempt, show } = useNotices();
const chosen = ref(props.vehicle ?? null);
const paper = ref<'A4' | 'Letter'>(/-(US|CA|MX)$/.test(navigator.language) ? 'Letter' : 'A4');
const isBusy = ref(false);

async function print(to: 'printer' | 'pdf', close: () => void): Promise<void> {
  isBusy.value = true;
  const vehicles = chosen.value === null ? undefined : [chosen.value];
  const result = await attempt(call('printRunSheets', { date: day.view.date, vehicles, paper: paper.value, to }));
  isBusy.value = false;
  if (result) show('info', result.file ? `Saved ${result.file}.` : 'Sent to the printer.');
  if (result !== null) close();
}
</script>

<template>
  <ModalDialog :title="`Run sheets for ${dayName(day.view.date)}`">
    <label>
      <span>Drivers</span>
      <select v-model="chosen">
        <option :value="null">All ({{ count(day.routes.length, 'route') }})</option>
        <option v-for="{ vehicle: { id, label, driver } } in day.routes" :key="id" :value="id">
          {{ driver ? `${driver}, ${label}` : label }}
        </option>
      </select>
    </label>
    <label>
      <span>Paper</span>
      <select v-model="paper">
        <option>A4</option>
        <option>Letter</option>
      </select>
    </label>
    <p v-if="day.unplanned.length" class="callout">
      {{ count(day.unplanned.length, 'unplanned order') }} will be on no driver’s sheet.
    </p>
    <p v-if="day.waitingLocks.length" class="callout">These routes do not follow every lock yet. Optimise first.</p>
    <template #buttons="{ close }">
      <button class="button quiet" @click="close">Cancel</button>
      <button class="button" :disabled="isBusy" @click="print('pdf', close)">
        <FileDown :size="15" /> Save as PDF
      </button>
      <button class="button primary" :disabled="isBusy" @click="print('printer', close)">
        <Printer :size="15" /> Print
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
label {
  display: grid;
  grid-template-columns: 70px minmax(0, 1fr);
  align-items: center;
}
</style>
