<script setup lang="ts">
import { Play, Square } from '@lucide/vue';
import { computed, onUnmounted, ref } from 'vue';
import { useRuns } from '../board/runs.ts';
import { useDay } from '../state/day.ts';
import { useWorkspace } from '../state/workspace.ts';
import { dayName } from '../ui/format.ts';

const BUDGETS = [
  { seconds: 10, label: '10 s' },
  { seconds: 30, label: '30 s' },
  { seconds: 120, label: '2 min' },
  { seconds: 600, label: '10 min' },
];

const workspace = useWorkspace();
const runs = useRuns();
const day = useDay();
const now = ref(Date.now());
const ticker = setInterval(() => workspace.run && (now.value = Date.now()), 250);
onUnmounted(() => clearInterval(ticker));

const elapsed = computed(() => Math.max(now.value - (workspace.run?.startedAt ?? 0), 0) / 1000);
const status = computed(() => {
  const { run } = workspace;
  if (!run || run.stopping) return 'Stopping…';
  const left = Math.max(Math.ceil(run.seconds - elapsed.value), 1);
  const time = left > 90 ? `${Math.round(left / 60)} min` : `${left} s`;
  return `Optimising${day.isRunning ? '' : ` ${dayName(run.date)}`}, ${time} left`;
});
const canStart = computed(() => day.view.orders.length > 0 && day.view.vehicles.length > 0);
</script>

<template>
  <template v-if="workspace.run">
    <span class="muted figures">{{ status }}</span>
    <progress aria-label="Optimising" :max="workspace.run.seconds" :value="elapsed" />
  </template>
  <select v-else v-model="runs.runSeconds" aria-label="Time to optimise for" title="Time to optimise for">
    <option v-for="{ seconds, label } in BUDGETS" :key="seconds" :value="seconds">{{ label }}</option>
  </select>
  <!-- One button for both, so that the keyboard's focus stays on it. -->
  <button
    class="button primary"
    :title="workspace.run ? 'Stop, and keep the best plan so far' : undefined"
    :disabled="!workspace.run && !canStart"
    @click="workspace.run ? runs.stop() : runs.optimise()"
  >
    <component :is="workspace.run ? Square : Play" :size="12" fill="currentColor" />
    {{ workspace.run ? 'Stop' : 'Optimise' }}
  </button>
</template>

<style scoped>
button {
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
