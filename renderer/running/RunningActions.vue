<script setup lang="ts">
/** What can happen to the selection, once the day is under way. */
import { computed } from 'vue';
import type { Command } from '../../main/api.ts';
import { runCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import { canBeDone, canFail, hasLeft } from './choices.ts';
import { useRunning } from './state.ts';

const day = useDay();
const running = useRunning();
const actions = computed(() => {
  const { order, stop, route } = day.selected;
  const isMoving = route !== undefined && !running.status.broken.includes(route.vehicle.id);
  const all: [Command, string, unknown][] = [
    ['event-done', 'Done', stop && isMoving && canBeDone(stop)],
    ['event-failed', 'Failed', stop && isMoving && canFail(stop)],
    ['event-cancelled', 'Cancelled', order && !stop?.stop.recorded],
    ['event-late', 'Runs late', isMoving && !order],
    ['event-breakdown', 'Broken down', isMoving && !order],
    ['event-sick', 'Driver sick', isMoving && !order && !hasLeft(route)],
  ];
  return running.now === undefined ? [] : all.filter(([, , isOffered]) => isOffered);
});
</script>

<template>
  <div v-if="actions.length" class="actions" role="group" aria-label="Report">
    <button v-for="[command, label] in actions" :key="command" class="button small" @click="runCommand(command)">
      {{ label }}…
    </button>
  </div>
</template>

<style scoped>
.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
</style>
