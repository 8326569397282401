<script setup lang="ts" generic="Row extends { id: string }">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, useTemplateRef } from 'vue';

const ROW_PIXELS = 31;

const props = defineProps<{
  title: string;
  summary: string;
  /** Each column's heading, and its share of the width. */
  columns: Record<string, number>;
  rows: Row[];
}>();

// Only the rows in sight are in the page, so a day of thousands of orders opens at once.
const scroller = useTemplateRef<HTMLElement>('scroller');
const virtualiser = useVirtualizer(
  computed(() => ({
    count: props.rows.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_PIXELS,
    overscan: 15,
  })),
);
const shown = computed(() => virtualiser.value.getVirtualItems().filter(({ index }) => index < props.rows.length));
const above = computed(() => shown.value.at(0)?.start ?? 0);
const below = computed(() => props.rows.length * ROW_PIXELS - (shown.value.at(-1)?.end ?? 0));
</script>

<template>
  <section class="page" :aria-label="title">
    <header>
      <h1>{{ title }}</h1>
      <span class="muted grow">{{ summary }}</span>
      <slot name="actions" />
    </header>
    <div ref="scroller" class="scroll" tabindex="0">
      <table :aria-rowcount="rows.length + 1">
        <thead>
          <tr>
            <th
              v-for="(share, column) in columns"
              :key="column"
              class="heading"
              scope="col"
              :style="{ width: `${share}%` }"
            >
              {{ column }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden="true" :style="{ height: `${above}px` }" />
          <tr
            v-for="{ index, size } in shown"
            :key="rows[index].id"
            :aria-rowindex="index + 2"
            :style="{ height: `${size}px` }"
          >
            <slot :row="rows[index]" />
          </tr>
          <tr aria-hidden="true" :style="{ height: `${below}px` }" />
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.page {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
header {
  display: flex;
  gap: 12px;
  align-items: center;
  padding: 12px 16px;
}
h1 {
  font-size: 16px;
  font-weight: 600;
}
.scroll {
  flex: 1;
  overflow: auto;
  overflow-anchor: none;
}
table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
}
th {
  position: sticky;
  top: 0;
  height: 28px;
  border-top: 1px solid var(--line);
  background: var(--sunken);
  text-align: start;
}
th,
tbody :deep(td) {
  padding: 0 0 0 16px;
  overflow: hidden;
  border-bottom: 1px solid var(--line);
  text-overflow: ellipsis;
  white-space: nowrap;
}
tbody :deep(tr:hover) {
  background: var(--hover);
}
tbody :deep(.cell) {
  display: flex;
  gap: 7px;
  align-items: center;
}
</style>
