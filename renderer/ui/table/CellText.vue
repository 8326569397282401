<script setup lang="ts" generic="Row">
import { computed } from 'vue';
import type { Column } from './columns.ts';

const { row, column } = defineProps<{ row: Row; column: Column<Row> }>();
const own = computed(() => column.text(row));
const text = computed(() => own.value || (column.fallback?.(row) ?? ''));
</script>

<template>
  <span class="clip" :class="{ fallback: !own }" :title="text">{{ text }}</span>
</template>
