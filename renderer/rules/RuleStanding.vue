<script setup lang="ts">
/** In a word, whether the day's routes keep a rule. */
import type { RuleRecord } from '../../main/api.ts';
import { count, worded } from '../ui/format.ts';
import { failingRoutes, useRuleTrial } from './trial.ts';

const { rule } = defineProps<{ rule: RuleRecord }>();
const trial = useRuleTrial(() => rule);
</script>

<template>
  <span v-if="trial?.mistakes.length" class="clip danger" :title="trial.mistakes[0].message">Cannot be checked</span>
  <span
    v-else-if="trial?.failing.length"
    class="clip caution"
    :title="trial.failing.map(({ message }) => worded(message)).join('\n')"
  >
    {{ count(failingRoutes(trial), 'route') }} {{ failingRoutes(trial) > 1 ? 'break' : 'breaks' }} it
  </span>
  <span v-else-if="trial?.checked" class="muted">Kept</span>
</template>
