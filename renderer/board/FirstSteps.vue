<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed } from 'vue';
import ImportButtons from '../importing/ImportButtons.vue';
import { runCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import { useWorkspace } from '../state/workspace.ts';
import EmptyState from '../ui/EmptyState.vue';
import { count, dayName } from '../ui/format.ts';

const day = useDay();
const workspace = useWorkspace();

const steps = computed(() => [
  {
    list: 'fleet' as const,
    title: 'Fleet',
    noun: 'vehicle',
    size: day.view.vehicles.length,
    hint: 'None is on duty on this day',
    command: 'show-fleet' as const,
    action: 'Go to Fleet',
  },
  {
    list: 'orders' as const,
    title: 'Orders',
    noun: 'order',
    size: day.view.orders.length,
    hint: 'None for this day',
    command: 'new-order' as const,
    action: 'New order',
  },
]);
const nextStep = computed(() => steps.value.find((step) => step.size === 0));

const nearestDate = computed(() => {
  const { date } = day.view;
  const dates = workspace.depot?.datesWithOrders.filter((other) => other !== date) ?? [];
  return dates.findLast((other) => other < date) ?? dates.at(0);
});
</script>

<template>
  <EmptyState :title="`Nothing to plan yet for ${dayName(day.view.date)}`">
    <p class="muted">Import the fleet and the orders from CSV or Excel, or type them in.</p>
    <ol>
      <li v-for="(step, at) in steps" :key="step.list">
        <span class="number" :class="{ done: step.size }">
          <Check v-if="step.size" :size="14" :stroke-width="3" />
          <template v-else>{{ at + 1 }}</template>
        </span>
        <div class="grow">
          <h3>{{ step.title }}</h3>
          <p class="muted">{{ step.size ? count(step.size, step.noun) : step.hint }}</p>
        </div>
        <button class="button" @click="runCommand(step.command)">{{ step.action }}</button>
        <ImportButtons :list="step.list" :primary="step === nextStep" />
      </li>
    </ol>
    <button v-if="nearestDate" class="link" @click="workspace.date = nearestDate">
      Go to {{ dayName(nearestDate) }}, which has orders
    </button>
  </EmptyState>
</template>

<style scoped>
ol {
  width: 640px;
  margin: 8px 0;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
}
li {
  display: flex;
  gap: 14px;
  align-items: center;
  padding: 16px 18px;
}
li + li {
  border-top: 1px solid var(--line);
}
h3 {
  font-size: 14px;
  font-weight: 600;
}
.number {
  display: grid;
  place-items: center;
  width: 26px;
  height: 26px;
  border: 1px solid var(--edge);
  border-radius: 50%;
  font-weight: 600;
}
.done {
  border: 0;
  background: var(--text);
  color: var(--surface);
}
</style>
