<script setup lang="ts">
/** The Help menu. Its dialogs open over any other, since that is where help is most often wanted. */
import { defineAsyncComponent, ref } from 'vue';
import { on } from '../state/bridge.ts';
import { type Actions, onCommand } from '../state/commands.ts';
import { useFirstSteps } from './first-steps.ts';
import ReportDialog from './ReportDialog.vue';
import { useHelp } from './state.ts';
import { GUIDE, SHORTCUTS } from './topics.ts';

// It brings the whole manual with it, which the start need not wait for.
const HelpDialog = defineAsyncComponent(() => import('./HelpDialog.vue'));

const help = useHelp();
const isReporting = ref(false);
const actions: Actions = {
  help: help.showWhatFits,
  'help-guide': () => help.show(GUIDE),
  'help-shortcuts': () => help.show(SHORTCUTS),
  'save-report': () => (isReporting.value = true),
};
on('command', (command) => actions[command]?.());
onCommand({ 'first-steps': useFirstSteps().open });
</script>

<template>
  <HelpDialog v-if="help.shown" />
  <ReportDialog v-if="isReporting" @close="isReporting = false" />
</template>
