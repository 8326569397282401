<script setup lang="ts">
import { onCommand } from '../state/commands.ts';
import DropTarget from './DropTarget.vue';
import ImportDialog from './ImportDialog.vue';
import { useImporting } from './state.ts';

const importing = useImporting();
onCommand({
  'import-orders': () => importing.importFile('orders'),
  'import-rounds': () => importing.importFile('rounds'),
  'import-sites': () => importing.importFile('sites'),
  'import-fleet': () => importing.importFile('fleet'),
  'import-drivers': () => importing.importFile('drivers'),
  'import-clipboard': () => importing.importClipboard(),
});
</script>

<template>
  <DropTarget />
  <ImportDialog v-if="importing.preview" :preview="importing.preview" />
</template>
