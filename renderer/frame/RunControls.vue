<script setup lang="ts">
import { Play, SlidersHorizontal, Square } from '@lucide/vue';
import { computed, onUnmounted, ref } from 'vue';
import { BUDGETS, GOALS, useRuns } from '../board/runs.ts';
import { runCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import { useWorkspace } from '../state/workspace.ts';
import { dayName } from '../ui/format.ts';

const workspace = useWorkspace();
const day = useDay();
const runs = useRuns();
const now = ref(Date.now());
const ticker = setInterval(() => workspace.run && (now.value = Date.now()), 250);
onUnmounted(() => clearInterval(ticker));

const options = computed(() => `${GOALS[runs.goal].short}${runs.fewChanges ? ', few changes' : ''}`);
const elapsed = computed(() => Math.max(now.value - (workspace.run?.startedAt ?? 0), 0) / 1000);
const status = computed(() => {
  const { run } = workspace;
  if (!run || run.stopping) return 'Stopping…';
  const left = Math.max(Math.ceil(run.seconds - elapsed.value), 1);
  const time = left > 90 ? `${Math.round(left / 60)} min` : `${left} s`;
  return `Optimising${day.isRunning ? '' : ` ${dayName(run.date)}`}, ${time} left`;
});
</script>

<template>
  <template v-if="workspace.run">
    <span class="muted figures">{{ status }}</span>
    <progress aria-label="Optimising" :max="workspace.run.seconds" :value="elapsed" />
  </template>
  <template v-else>
    <button
      class="button"
      :aria-label="`${options}: options for optimising`"
      title="The goal, and what to optimise (Ctrl+Shift+Enter)"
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
    :title="workspace.run ? 'Stop with the best plan so far (Ctrl+.)' : 'Optimise everything (Ctrl+Enter)'"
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
