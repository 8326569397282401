<script setup lang="ts" generic="Row">
/** A table's headings, which sort it and size its columns, and its row of filters. */
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { valueOf } from '../value-of.ts';
import type { Column } from './columns.ts';
import type { Layout } from './layout.ts';

const NARROWEST_PIXELS = 44;
const FILTER_HELP = 'Contains this text. Also: =exactly, !without, >more, <less, = for empty, ! for filled';

const props = defineProps<{
  columns: Column<Row>[];
  sort: Layout['sort'];
  /** Absent while the filters are hidden. */
  filters?: Record<string, string>;
  ticks: 'none' | 'some' | 'all';
}>();
const emit = defineEmits<{
  sort: [key: string];
  resize: [key: string, pixels: number];
  filter: [key: string, text: string];
  tick: [on: boolean];
}>();

function direction(key: string): 'ascending' | 'descending' | undefined {
  if (props.sort?.key !== key) return undefined;
  return props.sort.isDescending ? 'descending' : 'ascending';
}

function drag(key: string, event: PointerEvent): void {
  const grip = event.currentTarget as HTMLElement;
  if (event.type === 'pointerdown') grip.setPointerCapture(event.pointerId);
  else if (grip.hasPointerCapture(event.pointerId)) {
    const { left } = grip.parentElement!.getBoundingClientRect();
    emit('resize', key, Math.max(Math.round(event.clientX - left), NARROWEST_PIXELS));
  }
}
</script>

<template>
  <div class="head" role="rowgroup">
    <div class="line" role="row" aria-rowindex="1">
      <span class="lead" role="columnheader">
        <input
          type="checkbox"
          aria-label="Select all"
          tabindex="-1"
          :checked="ticks === 'all'"
          :indeterminate="ticks === 'some'"
          @change="emit('tick', ticks !== 'all')"
        />
      </span>
      <div
        v-for="{ key, label, isNumber } in columns"
        :key
        class="title"
        role="columnheader"
        :aria-sort="direction(key)"
      >
        <button tabindex="-1" :class="{ number: isNumber }" :title="`Sort by ${label}`" @click="emit('sort', key)">
          <span class="clip">{{ label }}</span>
          <component :is="sort.isDescending ? ArrowDown : ArrowUp" v-if="sort?.key === key" :size="12" />
        </button>
        <span class="grip" @pointerdown="drag(key, $event)" @pointermove="drag(key, $event)" />
      </div>
    </div>
    <div v-if="filters" class="line" role="row" @keydown.stop>
      <span class="lead" role="gridcell" />
      <div v-for="{ key, label } in columns" :key class="filter" role="gridcell">
        <input
          class="input small"
          :value="filters[key]"
          :aria-label="`Filter ${label}`"
          :title="FILTER_HELP"
          @input="emit('filter', key, valueOf($event))"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.head {
  position: sticky;
  z-index: 4;
  top: 0;
  border-block: 1px solid var(--line);
}
.head .line {
  background: var(--sunken);
}
.title {
  position: relative;
  min-width: 0;
}
button {
  display: flex;
  gap: 3px;
  align-items: center;
  width: 100%;
  height: 100%;
  padding: 0 8px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
}
button:hover,
[aria-sort] button {
  color: var(--text);
}
.number {
  justify-content: flex-end;
}
.grip {
  position: absolute;
  z-index: 1;
  inset: 7px -3px 7px auto;
  width: 7px;
  background: linear-gradient(var(--line), var(--line)) center / 1px 100% no-repeat;
  cursor: col-resize;
}
.title:last-child .grip {
  right: 0;
}
.filter {
  min-width: 0;
  padding: 0 3px;
}
.filter input {
  width: 100%;
  height: 24px;
  padding: 0 5px;
}
</style>
