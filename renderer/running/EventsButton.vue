<script setup lang="ts">
import { Clock } from '@lucide/vue';
import { computed } from 'vue';
import { runCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import { clock } from '../ui/format.ts';
import PopoverButton from '../ui/PopoverButton.vue';
import { useRunning } from './state.ts';

const ENTRIES = [
  ['set-now', 'Say what time it is…'],
  ['event-done', 'A stop is done…'],
  ['event-failed', 'A stop has failed…'],
  ['event-late', 'A vehicle runs late…'],
  ['urgent-order', 'An urgent order…'],
  ['event-cancelled', 'An order is cancelled…'],
  ['event-sick', 'A driver is off sick…'],
  ['event-breakdown', 'A vehicle breaks down…'],
  ['close-day', 'Close the day…'],
] as const;

const day = useDay();
const running = useRunning();
const label = computed(() => {
  if (running.status.isClosed) return 'Events: closed';
  return running.now === undefined ? 'Events' : `Events: ${clock(running.now)}`;
});
</script>

<template>
  <PopoverButton v-if="day.routes.length" :label>
    <template #button>
      <Clock :size="15" />
      <span class="figures">{{ label }}</span>
    </template>
    <template #default="{ close }">
      <button v-for="[command, entry] in ENTRIES" :key="command" class="row" @click="(close(), runCommand(command))">
        {{ entry }}
      </button>
    </template>
  </PopoverButton>
</template>
