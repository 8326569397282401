<script setup lang="ts">
import type { ColumnChoice, ImportColumn, ImportPreview } from '../../main/api.ts';
import { valueOf } from '../ui/value-of.ts';
import { choiceFor, withColumn } from './choices.ts';
import ColumnDetails from './ColumnDetails.vue';
import { useImporting } from './state.ts';

const { preview } = defineProps<{ preview: ImportPreview }>();
const importing = useImporting();

const fieldOf = (key?: string): ImportPreview['fields'][number] | undefined =>
  preview.fields.find((it) => it.key === key);

function choose({ key }: ImportColumn, choice: ColumnChoice): void {
  void importing.revise(withColumn(importing.choices, preview.columns, key, choice));
}
</script>

<template>
  <table>
    <colgroup>
      <col class="title" />
      <col />
      <col class="meaning" />
      <col class="details" />
    </colgroup>
    <thead>
      <tr>
        <th>Column</th>
        <th>In the file</th>
        <th colspan="2">{{ preview.isRemembered ? 'Read as, like the last time' : 'Read as' }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="column in preview.columns" :key="column.key">
        <th scope="row" :class="{ muted: !column.field }" :title="column.title">
          <span class="clip">{{ column.title }}</span>
        </th>
        <td class="muted">
          <span class="clip">{{ column.samples.join('  ·  ') || 'empty' }}</span>
        </td>
        <td>
          <select
            :aria-label="`Meaning of ${column.title}`"
            :class="{ caution: !column.field && column.samples.length }"
            :value="column.field ?? ''"
            @change="choose(column, choiceFor(fieldOf(valueOf($event)), column))"
          >
            <option value="">Not used</option>
            <option v-for="field in preview.fields" :key="field.key" :value="field.key">{{ field.label }}</option>
          </select>
        </td>
        <td>
          <span v-if="column.rival" class="muted clip">“{{ column.rival }}” means the same.</span>
          <ColumnDetails
            v-else
            :column="column"
            :each="fieldOf(column.field)?.each"
            :type-column="preview.columns.find(({ field }) => field === 'goodsType')?.title"
            @choose="choose(column, $event)"
          />
        </td>
      </tr>
    </tbody>
  </table>
  <datalist id="import-commodities">
    <option
      v-for="commodity in new Set([...preview.commodities, 'kg', 'pallets'])"
      :key="commodity"
      :value="commodity"
    />
  </datalist>
</template>

<style scoped src="./preview-table.css" />
<style scoped>
.title {
  width: 160px;
}
.meaning {
  width: 220px;
}
.details {
  width: 380px;
}
select {
  width: 100%;
}
option {
  color: var(--text);
}
</style>
