<script setup lang="ts">
import { FileCheck, FileExclamationPoint } from '@lucide/vue';
import { computed } from 'vue';
import { usePrinting } from './state.ts';

const props = defineProps<{ vehicle: string }>();
const printing = usePrinting();
const sheet = computed(() => printing.sheets.get(props.vehicle));
const label = computed(
  () => `Sheet ${sheet.value?.changes.length ? 'out of date' : 'printed'}, revision ${sheet.value?.revision}`,
);
</script>

<template>
  <span v-if="sheet" class="mark" role="img" :aria-label="label" :title="[label, ...sheet.changes].join('\n')">
    <FileExclamationPoint v-if="sheet.changes.length" class="caution" :size="14" />
    <FileCheck v-else class="muted" :size="14" />
  </span>
</template>

<style scoped>
.mark {
  display: inline-flex;
}
</style>
