<script setup lang="ts">
import { ref } from 'vue';
import type { CallArgument } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';
import { dayName } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';

type Request = CallArgument<'exportDay'>;

const CONTENTS: Record<Request['what'], [label: string, about: string]> = {
  stops: ['Stops', 'Every stop of every route, with times and goods'],
  arrivals: ['Arrival times', 'When to expect the driver, by customer'],
  routes: ['GPX routes', 'For a sat-nav'],
};

const day = useDay();
const { attempt, show } = useNotices();
const what = ref<Request['what']>('stops');
const format = ref<Request['format']>('xlsx');
const vehicle = ref<string | null>(null);

async function save(close: () => void): Promise<void> {
  const vehicles = vehicle.value === null ? undefined : [vehicle.value];
  const saved = await attempt(
    call('exportDay', { date: day.view.date, what: what.value, format: format.value, vehicles }),
  );
  if (saved) show('info', `Saved ${saved.file}.`);
  if (saved !== null) close();
}
</script>

<template>
  <ModalDialog :title="`Export ${dayName(day.view.date)}`">
    <div class="contents" role="radiogroup" aria-label="What to export">
      <label v-for="([label, about], id) in CONTENTS" :key="id" class="tick">
        <input v-model="what" type="radio" name="what" :value="id" :aria-label="label" />
        <span
          >{{ label }} <span class="muted">· {{ about }}</span></span
        >
      </label>
    </div>
    <label class="field">
      <span>Vehicles</span>
      <select v-model="vehicle">
        <option :value="null">All</option>
        <option v-for="{ vehicle: { id, label } } in day.routes" :key="id" :value="id">{{ label }}</option>
      </select>
    </label>
    <label v-if="what !== 'routes'" class="field">
      <span>Format</span>
      <select v-model="format" aria-label="Format">
        <option value="xlsx">Excel workbook</option>
        <option value="csv">CSV with commas</option>
        <option value="csv-semicolons">CSV with semicolons and decimal commas</option>
      </select>
    </label>
    <template #buttons="{ close }">
      <button class="button quiet" @click="close">Cancel</button>
      <button class="button primary" @click="save(close)">Save…</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.contents {
  display: grid;
  gap: 7px;
}
.field {
  display: grid;
  grid-template-columns: 70px minmax(0, 1fr);
  align-items: center;
}
</style>
