<script setup lang="ts">
/** Stands in for the board of a day that lacks vehicles or orders. A new depot sees the whole way to its first sheet. */
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import { useFirstSteps } from '../help/first-steps.ts';
import { useHelp } from '../help/state.ts';
import StepMark from '../help/StepMark.vue';
import { GUIDE } from '../help/topics.ts';
import ImportButtons from '../importing/ImportButtons.vue';
import MapSettings from '../roads/MapSettings.vue';
import { runCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import { useWorkspace } from '../state/workspace.ts';
import EmptyState from '../ui/EmptyState.vue';
import { dayName } from '../ui/format.ts';

const day = useDay();
const workspace = useWorkspace();
const help = useHelp();
const firstSteps = useFirstSteps();
const { steps, next, isOpen } = storeToRefs(firstSteps);

const nearestDate = computed(() => {
  const { date } = day.view;
  const dates = workspace.depot?.datesWithOrders.filter((other) => other !== date) ?? [];
  return dates.findLast((other) => other < date) ?? dates.at(0);
});
</script>

<template>
  <EmptyState class="page" :title="isOpen ? 'First steps' : `Nothing to plan yet for ${dayName(day.view.date)}`">
    <ol aria-label="First steps">
      <li v-for="(step, at) in steps" :key="step.id" :aria-current="step === next ? 'step' : undefined">
        <StepMark :number="at + 1" :is-done="!!step.result" />
        <div class="grow">
          <h3>{{ step.title }}</h3>
          <p class="muted clip">{{ step.result || step.hint }}</p>
        </div>
        <template v-if="step.id === 'map' && !step.result">
          <button v-if="step === next" class="button" @click="firstSteps.skipMap">Skip for now</button>
          <button v-else class="button" @click="firstSteps.open">Add one</button>
          <MapSettings v-if="step === next" class="map" />
        </template>
        <button v-if="step.id === 'fleet'" class="button" @click="runCommand('show-fleet')">Go to Fleet</button>
        <button v-if="step.id === 'orders'" class="button" @click="runCommand('new-order')">New order</button>
        <ImportButtons v-if="step.id === 'fleet' || step.id === 'orders'" :list="step.id" :primary="step === next" />
      </li>
    </ol>
    <p class="links">
      <button v-if="nearestDate" class="link" @click="workspace.date = nearestDate">
        Go to {{ dayName(nearestDate) }}, which has orders
      </button>
      <template v-if="isOpen">
        <button class="link" @click="help.show(GUIDE)">Read the guide</button>
        <button class="link" title="Help › First Steps brings them back" @click="firstSteps.close">
          Hide the first steps
        </button>
      </template>
    </p>
  </EmptyState>
</template>

<style scoped>
.page.empty {
  justify-content: safe center;
  padding-bottom: 24px;
  overflow: auto;
}
ol {
  width: 740px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
}
li {
  display: flex;
  flex-wrap: wrap;
  gap: 10px 14px;
  align-items: center;
  padding: 12px 18px;
}
li + li {
  border-top: 1px solid var(--line);
}
h3 {
  font-size: 14px;
  font-weight: 600;
}
.map {
  width: 100%;
  margin-left: 40px;
}
.links {
  display: flex;
  gap: 20px;
}
</style>
