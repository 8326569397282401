<script setup lang="ts">
/** What goes with a column's meaning: its commodity, name or weekdays, its unit, and how an amount converts. */
import { ref } from 'vue';
import type { ColumnChoice, ImportColumn, ImportField } from '../../main/api.ts';
import { valueOf } from '../ui/value-of.ts';
import { choiceOf } from './choices.ts';

const { column } = defineProps<{ column: ImportColumn; each: ImportField['each']; typeColumn: string | undefined }>();
const emit = defineEmits<{ choose: [choice: ColumnChoice] }>();
const LEADS = { commodity: 'of', name: 'named', weekdays: 'on' };
const isConverting = ref(false);

const typed = (event: Event): string => valueOf(event).trim();
const change = (more: ColumnChoice): void => emit('choose', { ...choiceOf(column), ...more });

function convert(event: Event): void {
  if (!(event.target as HTMLInputElement).reportValidity()) return;
  const per = Number(typed(event)) || undefined;
  change({ per, into: per === undefined ? undefined : (column.into ?? 'pallets') });
}
</script>

<template>
  <div class="lines">
    <div v-if="each || column.units.length" class="line">
      <template v-if="each">
        <span class="muted">{{ LEADS[each] }}</span>
        <input
          class="input name"
          maxlength="200"
          :aria-label="`${each === 'weekdays' ? 'Weekdays' : each === 'name' ? 'Name' : 'Commodity'} of ${column.title}`"
          :list="each === 'commodity' ? 'import-commodities' : undefined"
          :value="column.of"
          @change="typed($event) && change({ of: typed($event) })"
        />
      </template>
      <template v-if="column.units.length">
        <span class="muted">{{ each ? 'written in' : 'in' }}</span>
        <select
          :aria-label="`Unit of ${column.title}`"
          :value="column.unit ?? ''"
          @change="change({ unit: typed($event) })"
        >
          <option v-if="!column.unit" value="" disabled>not stated</option>
          <option v-for="unit in column.units" :key="unit">{{ unit }}</option>
        </select>
      </template>
      <button
        v-if="column.field === 'amount' && !(isConverting || column.per || column.byType)"
        class="link small"
        :aria-label="`Convert ${column.title}`"
        @click="isConverting = true"
      >
        Convert…
      </button>
    </div>
    <template v-if="column.field === 'amount' && (isConverting || column.per || column.byType)">
      <div class="line">
        <input
          class="input per"
          type="number"
          min="0.001"
          max="1000000000"
          step="any"
          placeholder="1"
          :aria-label="`How many of ${column.title} make one`"
          :value="column.per"
          @change="convert"
        />
        <span class="muted clip">{{ column.of }} count as one of</span>
        <input
          class="input name"
          maxlength="200"
          list="import-commodities"
          placeholder="pallets"
          :aria-label="`What ${column.title} converts to`"
          :value="column.into"
          @change="change({ into: typed($event) || undefined })"
        />
      </div>
      <label v-if="typeColumn" class="tick">
        <input type="checkbox" :checked="column.byType" @change="change({ byType: !column.byType })" />
        Count each type of goods in “{{ typeColumn }}” apart
      </label>
    </template>
  </div>
</template>

<style scoped>
.lines {
  display: flex;
  flex-direction: column;
  gap: 5px;
}
.line {
  display: flex;
  gap: 7px;
  align-items: baseline;
  white-space: nowrap;
}
.input,
select {
  flex: none;
  height: 26px;
}
.name {
  width: 110px;
}
.per {
  width: 68px;
}
</style>
