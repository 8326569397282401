<script setup lang="ts">
import { Play, SlidersHorizontal, Square } from '@lucide/vue';
import { computed } from 'vue';
import { BUDGETS, GOALS, useRuns } from '../board/runs.ts';
import { runCommand } from '../state/commands.ts';
import { useWorkspace } from '../state/workspace.ts';
import { keysText } from '../ui/keys-text.ts';
import { useRunClock } from './run-clock.ts';

const START_HINT = `Optimise everything (${keysText('Ctrl+Enter')})`;
const STOP_HINT = `Stop with the best plan so far (${keysText('Ctrl+.')})`;

const workspace = useWorkspace();
const runs = useRuns();
const { elapsedSeconds, status } = useRunClock();

const options = computed(() => `${GOALS[runs.goal].short}${runs.fewChanges ? ', few changes' : ''}`);
</script>

<template>
  <template v-if="workspace.run">
    <span class="muted figures">{{ status }}</span>
    <progress aria-label="Optimising" :max="workspace.run.seconds" :value="elapsedSeconds" />
  </template>
  <template v-else>
    <button
      class="button"
      :aria-label="`${options}: options for optimising`"
      :title="`The goal, and what to optimise (${keysText('Ctrl+Shift+Enter')})`"
      @click="runCommand('run-options')"
    >
      <SlidersHorizontal :size="14" /> {{ options }}
    </button>
    <select v-model="runs.seconds" aria-label="Time to optimise for" title="Time to optimise for">
      <option v-for="{ seconds, label } in BUDGETS" :key="seconds" :value="seconds">{{ label }}</option>
    </select>
  </template>
  <!-- One button for both, so that the keyboard's focus stays on it. -->
  <button
    class="button primary"
    :title="workspace.run ? STOP_HINT : START_HINT"
    :disabled="!workspace.run && !runs.canStart"
    @click="workspace.run ? runs.stop() : runs.optimise()"
  >
    <component :is="workspace.run ? Square : Play" :size="12" fill="currentColor" />
    {{ workspace.run ? 'Stop' : 'Optimise' }}
  </button>
</template>

<style scoped>
.primary {
  width: 102px;
}
progress {
  position: absolute;
  inset: auto 0 -1px;
  width: 100%;
  height: 2px;
  appearance: none;
}
progress::-webkit-progress-bar {
  background: none;
}
progress::-webkit-progress-value {
  background: var(--focus);
}
</style>
