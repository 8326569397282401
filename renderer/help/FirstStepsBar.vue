<script setup lang="ts">
/** The first steps in one line, which follows the user from page to page. */
import { X } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { runCommand } from '../state/commands.ts';
import { useFirstSteps } from './first-steps.ts';
import { useHelp } from './state.ts';
import StepMark from './StepMark.vue';
import { GUIDE } from './topics.ts';

const firstSteps = useFirstSteps();
const help = useHelp();
const { steps, next } = storeToRefs(firstSteps);
</script>

<template>
  <section aria-label="First steps">
    <ol>
      <li v-for="(step, at) in steps" :key="step.id" :aria-current="step === next ? 'step' : undefined">
        <StepMark :number="at + 1" :is-done="!!step.result" /> {{ step.title }}
      </li>
    </ol>
    <p class="clip" aria-live="polite">
      {{ next?.hint ?? 'That is a day’s work. Tomorrow, begin with the orders.' }}
    </p>
    <button v-if="next?.action" class="button small" @click="runCommand(next.action.command)">
      {{ next.action.label }}
    </button>
    <button v-if="next?.id === 'map'" class="link" @click="firstSteps.skipMap">Skip</button>
    <button v-if="!next" class="button small" @click="help.show(GUIDE)">Read the guide</button>
    <button
      class="button quiet square"
      aria-label="Hide the first steps"
      title="Hide. Help › First Steps brings them back"
      @click="firstSteps.close"
    >
      <X :size="15" />
    </button>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex: none;
  gap: 12px;
  align-items: center;
  height: 36px;
  padding: 0 6px 0 16px;
  border-top: 1px solid var(--line);
  background: var(--sunken);
  --mark-size: 20px;
}
ol {
  display: flex;
  flex: none;
  gap: 14px;
  padding-right: 14px;
  border-right: 1px solid var(--edge);
  font-size: 12px;
}
li {
  display: flex;
  gap: 6px;
  align-items: center;
  color: var(--muted);
}
li[aria-current] {
  color: var(--text);
  font-weight: 600;
}
.square {
  margin-left: auto;
}
</style>
