<script setup lang="ts">
import { onCommand } from '../state/commands.ts';
import ExportDialog from './ExportDialog.vue';
import PrintDialog from './PrintDialog.vue';
import { usePrinting } from './state.ts';

const printing = usePrinting();
const close = (): void => (printing.dialog = undefined);
onCommand({ print: () => printing.open(), reprint: printing.reprint, export: printing.openExport });
</script>

<template>
  <PrintDialog
    v-if="printing.dialog?.kind === 'print'"
    :vehicles="printing.dialog.vehicles"
    :kinds="printing.dialog.kinds"
    @close="close"
  />
  <ExportDialog v-if="printing.dialog?.kind === 'export'" @close="close" />
</template>
