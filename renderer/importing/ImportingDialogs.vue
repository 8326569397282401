<script setup lang="ts">
import { onCommand } from '../state/commands.ts';
import ImportDialog from './ImportDialog.vue';
import { useImporting } from './state.ts';

const importing = useImporting();
onCommand({
  'import-orders': () => importing.importFile('orders'),
  'import-fleet': () => importing.importFile('fleet'),
});
</script>

<template>
  <ImportDialog v-if="importing.lastReport" :report="importing.lastReport" @close="importing.lastReport = undefined" />
</template>
