<script setup lang="ts">
import { FileCheck, FileExclamationPoint } from '@lucide/vue';
import { computed } from 'vue';
import IconMark from '../ui/IconMark.vue';
import { usePrinting } from './state.ts';

const props = defineProps<{ vehicle: string }>();
const printing = usePrinting();
const sheet = computed(() => printing.sheets.get(props.vehicle));
const label = computed(
  () => `Sheet ${sheet.value?.changes.length ? 'out of date' : 'printed'}, revision ${sheet.value?.revision}`,
);
</script>

<template>
  <IconMark
    v-if="sheet"
    :class="sheet.changes.length ? 'caution' : 'muted'"
    :icon="sheet.changes.length ? FileExclamationPoint : FileCheck"
    :label
    :details="sheet.changes"
  />
</template>
