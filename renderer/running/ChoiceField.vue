<script setup lang="ts" generic="Value">
import type { Choice } from './choices.ts';

defineProps<{ label: string; choices: Choice<Value>[] }>();
const chosen = defineModel<Value>();
</script>

<template>
  <label class="event-field">
    <span>{{ label }}</span>
    <select v-model="chosen" :aria-label="label" :disabled="choices.length === 0">
      <option v-for="(choice, index) in choices" :key="index" :value="choice.value">{{ choice.label }}</option>
    </select>
  </label>
</template>
