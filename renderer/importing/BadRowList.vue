<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue';
import type { BadRow, ImportPreview, RowRemedy } from '../../main/api.ts';
import { whole } from '../ui/format.ts';
import { valueOf } from '../ui/value-of.ts';
import { withMend } from './choices.ts';
import { useImporting } from './state.ts';

const { preview } = defineProps<{ preview: ImportPreview }>();
const importing = useImporting();
const list = useTemplateRef('list');
/** The row whose every cell is shown. */
const unfolded = ref<number>();

const titleOf = (index: number): string => preview.columns.at(index)?.title ?? 'Extra cell';
const cellsOf = ({ cells }: BadRow): string[] =>
  Array.from({ length: Math.max(cells.length, preview.columns.length) }, (_, at) => cells.at(at) ?? '');

/** A mended row leaves the list, and the keyboard goes on to the one that takes its place. */
async function mend(bad: BadRow, remedy: Omit<RowRemedy, 'label'>): Promise<void> {
  const place = preview.badRows.indexOf(bad);
  await importing.revise(withMend(importing.choices, bad.row, remedy));
  await nextTick();
  if (document.activeElement === document.body) {
    const inputs = list.value?.querySelectorAll<HTMLElement>('.fault input') ?? [];
    [...inputs].at(Math.min(place, inputs.length - 1))?.focus();
  }
}

function retype(bad: BadRow, index: number, event: Event): void {
  void mend(bad, { cells: [{ index, text: valueOf(event) }] });
}
</script>

<template>
  <p v-if="preview.badRowCount === 0" class="nothing">
    {{ preview.refusal ? 'No row has been read.' : 'Every row can be read.' }}
  </p>
  <table v-else ref="list">
    <colgroup>
      <col class="number" />
      <col class="column" />
      <col class="cell" />
      <col />
      <col class="actions" />
    </colgroup>
    <thead>
      <tr>
        <th>Row</th>
        <th>Column</th>
        <th>Mend it here</th>
        <th colspan="2">Cause</th>
      </tr>
    </thead>
    <tbody v-for="bad in preview.badRows" :key="bad.row">
      <tr class="fault">
        <th scope="row" class="figures">{{ bad.row }}</th>
        <td :title="bad.column">
          <span class="clip">{{ bad.column }}</span>
        </td>
        <td>
          <input
            v-if="bad.index !== undefined"
            class="input"
            maxlength="10000"
            aria-invalid="true"
            :aria-label="`Row ${bad.row}, ${bad.column}`"
            :value="bad.cells.at(bad.index)"
            @change="retype(bad, bad.index, $event)"
          />
        </td>
        <td class="cause">
          {{ bad.cause }}
          <span class="muted small clip">{{ bad.cells.filter(Boolean).join('  ·  ') }}</span>
        </td>
        <td class="end">
          <button v-if="bad.remedy" class="button small" @click="mend(bad, bad.remedy)">{{ bad.remedy.label }}</button>
          <button
            class="link small"
            :aria-label="`All cells of row ${bad.row}`"
            :aria-expanded="unfolded === bad.row"
            @click="unfolded = unfolded === bad.row ? undefined : bad.row"
          >
            All cells
          </button>
        </td>
      </tr>
      <tr v-if="unfolded === bad.row">
        <td colspan="5" class="unfolded">
          <div class="cells">
            <label v-for="(cell, index) in cellsOf(bad)" :key="index">
              <span class="muted small clip">{{ titleOf(index) }}</span>
              <input class="input" maxlength="10000" :value="cell" @change="retype(bad, index, $event)" />
            </label>
          </div>
        </td>
      </tr>
    </tbody>
  </table>
  <p v-if="preview.badRowCount > preview.badRows.length" class="nothing">
    And {{ whole(preview.badRowCount - preview.badRows.length) }} more. So many may have one cause, under Columns.
  </p>
</template>

<style scoped src="./preview-table.css" />
<style scoped>
.number {
  width: 64px;
}
.column {
  width: 130px;
}
.cell {
  width: 170px;
}
.actions {
  width: 200px;
}
.input {
  width: 100%;
}
.cause {
  overflow-wrap: anywhere;
}
.end {
  text-align: end;
}
.end .link {
  margin-left: 10px;
}
.unfolded {
  padding-block: 8px;
  background: var(--sunken);
}
.cells {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(118px, 1fr));
  gap: 6px 8px;
}
</style>
