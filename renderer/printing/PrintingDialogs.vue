<script setup lang="ts">
import { onCommand } from '../state/commands.ts';
import PrintDialog from './PrintDialog.vue';
import { usePrinting } from './state.ts';

const printing = usePrinting();
onCommand({ print: () => printing.open() });
</script>

<template>
  <PrintDialog v-if="printing.dialog" :vehicle="printing.dialog.vehicle" @close="printing.dialog = undefined" />
</template>
