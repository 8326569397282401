<script setup lang="ts">
/** What the file holds, where its table is, and the day that it is for. */
import type { ImportChoices, ImportList, ImportPreview } from '../../main/api.ts';
import { valueOf } from '../ui/value-of.ts';
import { firstChoices } from './choices.ts';
import { useImporting } from './state.ts';
import { LIST_NAMES } from './summary.ts';

const { preview } = defineProps<{ preview: ImportPreview }>();
const importing = useImporting();

const change = (more: Partial<ImportChoices>): Promise<void> => importing.revise({ ...importing.choices, ...more });

/** What was settled for one sheet does not hold for another. */
function chooseSheet(sheet: string): void {
  void importing.revise({ ...firstChoices(importing.choices.date), list: importing.choices.list, answers: { sheet } });
}

function whenValid({ target }: Event, act: (value: string) => unknown): void {
  const input = target as HTMLInputElement;
  if (input.checkValidity()) act(input.value);
}
</script>

<template>
  <div class="controls">
    <label>
      Holds
      <select :value="preview.list" @change="change({ list: valueOf($event) as ImportList, columns: {} })">
        <option v-for="(name, list) in LIST_NAMES" :key="list" :value="list">{{ name }}</option>
      </select>
    </label>
    <label v-if="preview.sheets.length > 1">
      Sheet
      <select :value="preview.sheet" @change="chooseSheet(valueOf($event))">
        <option v-for="sheet in preview.sheets" :key="sheet" :value="sheet">{{ sheet }}</option>
      </select>
    </label>
    <label title="0 if the columns have no names">
      Names in row
      <input
        class="input row-number"
        type="number"
        min="0"
        max="1000"
        required
        :value="preview.headerRow"
        @change="whenValid($event, (value) => change({ headerRow: Number(value), columns: {} }))"
      />
    </label>
    <label v-if="preview.usesDate">
      For
      <input
        class="input"
        type="date"
        min="2000-01-01"
        max="2999-12-31"
        required
        :value="importing.choices.date"
        @change="whenValid($event, (date) => change({ date }))"
      />
    </label>
  </div>
</template>

<style scoped>
.controls,
label {
  display: flex;
  gap: 14px;
  align-items: center;
}
label {
  gap: 6px;
  color: var(--muted);
  white-space: nowrap;
}
select,
input {
  max-width: 240px;
  color: var(--text);
}
.row-number {
  width: 56px;
}
</style>
