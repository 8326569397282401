<script setup lang="ts">
import { FileDown, Printer } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { PaperRequest, SheetKind } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';
import { count, dayName } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';
import PaperPreview from './PaperPreview.vue';
import { usePreview } from './preview.ts';
import { usePrinting } from './state.ts';

const KINDS: Record<SheetKind, string> = {
  'run-sheets': 'Run sheets',
  'change-slips': 'Slips of changes',
  'loading-lists': 'Loading lists',
  docks: 'Dock schedule',
  rendezvous: 'Rendezvous sheet',
  summary: 'Day summary',
};

const props = defineProps<{ vehicles?: string[]; kinds: SheetKind[] }>();
const day = useDay();
const printing = usePrinting();
const { attempt, show } = useNotices();
const outdated = printing.outdated.map(({ vehicle }) => vehicle);
const groups = [
  { label: `All (${count(day.routes.length, 'route')})`, vehicles: undefined },
  ...(outdated.length ? [{ label: `Out of date (${outdated.length})`, vehicles: outdated }] : []),
  ...day.routes.map(({ vehicle: { id, label, driver } }) => ({
    label: driver ? `${driver}, ${label}` : label,
    vehicles: [id],
  })),
];
const group = ref(
  Math.max(
    0,
    groups.findIndex(({ vehicles }) => JSON.stringify(vehicles) === JSON.stringify(props.vehicles)),
  ),
);
const chosenKinds = ref([...props.kinds]);
const paper = ref<PaperRequest['paper']>();
void attempt(call('getSettings')).then((settings) => (paper.value = settings?.paper ?? 'A4'));
const isBusy = ref(false);

const request = computed((): PaperRequest | undefined => {
  const kinds = [...chosenKinds.value];
  const { vehicles } = groups[group.value];
  return kinds.length && paper.value
    ? { date: day.view.date, kinds, vehicles, paper: paper.value, ...printing.parts }
    : undefined;
});
const { pages, counts, outdated: outdatedKinds, failure, isStale } = usePreview(request);
const isEmpty = computed(() => chosenKinds.value.every((kind) => counts.value?.[kind] === 0));

async function print(to: 'printer' | 'pdf', close: () => void): Promise<void> {
  if (!request.value) return;
  isBusy.value = true;
  const result = await attempt(call('print', { ...request.value, to }));
  isBusy.value = false;
  if (result) printing.notePrinted(request.value);
  if (result) show('info', result.file ? `Saved ${result.file}.` : 'Sent to the printer.');
  if (result !== null) close();
}
</script>

<template>
  <ModalDialog class="print" :title="`Print for ${dayName(day.view.date)}`">
    <div class="panes">
      <div class="choices">
        <fieldset>
          <legend class="heading">Sheets</legend>
          <label v-for="(label, kind) in KINDS" :key="kind" class="tick" :class="{ muted: counts?.[kind] === 0 }">
            <input
              v-model="chosenKinds"
              type="checkbox"
              :value="kind"
              :aria-label="label"
              :disabled="counts?.[kind] === 0 && !chosenKinds.includes(kind)"
            />
            <span class="grow">{{ label }}</span>
            <span v-if="outdatedKinds.includes(kind)" class="caution small">out of date</span>
            <span class="muted figures">{{ counts?.[kind] }}</span>
          </label>
        </fieldset>
        <label class="field">
          <span class="heading">Drivers</span>
          <select v-model="group">
            <option v-for="({ label }, index) in groups" :key="index" :value="index">{{ label }}</option>
          </select>
        </label>
        <label class="field">
          <span class="heading">Paper</span>
          <select v-model="paper">
            <option>A4</option>
            <option>Letter</option>
          </select>
        </label>
        <fieldset>
          <legend class="heading">On run sheets</legend>
          <label class="tick"><input v-model="printing.parts.map" type="checkbox" /> Route map</label>
          <label class="tick"><input v-model="printing.parts.codes" type="checkbox" /> QR code for each stop</label>
        </fieldset>
        <p v-if="day.unplanned.length" class="callout">
          {{ count(day.unplanned.length, 'unplanned order') }} will be on no driver’s sheet.
        </p>
        <p v-if="day.waitingLocks.length" class="callout">These routes do not follow every lock yet. Optimise first.</p>
        <p v-if="failure" class="callout danger" role="alert">{{ failure }}</p>
      </div>
      <PaperPreview :pages="isEmpty ? undefined : pages" :is-stale="isStale" />
    </div>
    <template #buttons="{ close }">
      <button class="link" @click="printing.openExport()">Export instead…</button>
      <span class="grow muted total">{{ pages && !isEmpty && !isStale ? count(pages.count, 'page') : '' }}</span>
      <button class="button quiet" @click="close">Cancel</button>
      <button class="button" :disabled="isBusy || isEmpty" @click="print('pdf', close)">
        <FileDown :size="15" /> Save as PDF
      </button>
      <button class="button primary" autofocus :disabled="isBusy || isEmpty" @click="print('printer', close)">
        <Printer :size="15" /> Print
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.print {
  --dialog-width: 960px;
}
.panes {
  display: grid;
  grid-template-rows: minmax(0, 1fr);
  grid-template-columns: 240px minmax(0, 1fr);
  gap: 20px;
  height: 72vh;
  min-height: 0;
}
.choices,
.field,
fieldset {
  display: flex;
  flex-direction: column;
  gap: 5px;
}
.choices {
  gap: 14px;
  overflow-y: auto;
}
fieldset {
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  margin-bottom: 5px;
  padding: 0;
}
.total {
  align-self: center;
  text-align: end;
}
</style>
