<script setup lang="ts" generic="Row">
import { Columns3 } from '@lucide/vue';
import PopoverButton from '../PopoverButton.vue';
import type { Column } from './columns.ts';

defineProps<{ all: Column<Row>[]; shown: Column<Row>[] }>();
defineEmits<{ choose: [key: string, isShown: boolean]; reset: [] }>();
</script>

<template>
  <PopoverButton label="Columns" class="quiet square">
    <template #button><Columns3 :size="16" /></template>
    <button class="row link" @click="$emit('reset')">Back to the usual columns</button>
    <label v-for="column in all" :key="column.key" class="row">
      <input
        type="checkbox"
        :checked="shown.includes(column)"
        :disabled="shown.length === 1 && shown.includes(column)"
        @change="$emit('choose', column.key, !shown.includes(column))"
      />
      {{ column.label }}
    </label>
  </PopoverButton>
</template>
