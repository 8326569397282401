<script setup lang="ts">
import { Camera, Printer, Redo2, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import EventsButton from '../running/EventsButton.vue';
import { runCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import { useWorkspace } from '../state/workspace.ts';
import { keysText } from '../ui/keys-text.ts';
import { dayTotals } from './day-totals.ts';
import DaySwitcher from './DaySwitcher.vue';
import RunControls from './RunControls.vue';

const STEPS = [
  { direction: 'undo', label: 'Undo', icon: Undo2 },
  { direction: 'redo', label: 'Redo', icon: Redo2 },
] as const;

const workspace = useWorkspace();
const day = useDay();

const totals = computed(() => dayTotals(day));
</script>

<template>
  <header>
    <DaySwitcher />
    <span v-if="day.peek" class="callout small peek">Another plan is on show</span>
    <p class="grow clip figures totals" data-testid="totals">
      <strong>{{ totals[0] }}</strong>
      <span v-for="total in totals.slice(1)" :key="total" class="muted"> · {{ total }}</span>
    </p>
    <div>
      <button
        v-for="{ direction, label, icon } in STEPS"
        :key="direction"
        class="button quiet square"
        :aria-label="label"
        :title="workspace.depot?.[direction] ? `${label}: ${workspace.depot[direction].label}` : label"
        :disabled="!workspace.depot?.[direction]"
        @click="workspace.replay(direction)"
      >
        <component :is="icon" :size="16" />
      </button>
      <button
        class="button quiet square"
        aria-label="Snapshots"
        :title="`Snapshots of this day (${keysText('Ctrl+Shift+H')})`"
        :disabled="!day.view.orders.length"
        @click="runCommand('snapshots')"
      >
        <Camera :size="16" />
      </button>
    </div>
    <EventsButton />
    <RunControls />
    <button class="button" :disabled="day.isRunning || !day.routes.length" @click="runCommand('print')">
      <Printer :size="15" /> Print
    </button>
  </header>
</template>

<style scoped>
header {
  position: relative;
  display: flex;
  flex: none;
  gap: 8px;
  align-items: center;
  height: 48px;
  padding: 0 12px 0 8px;
  border-bottom: 1px solid var(--line);
}
header > div {
  display: flex;
}
.totals {
  margin-left: 10px;
}
.peek {
  padding-block: 3px;
}
strong {
  font-weight: 600;
}
</style>
