<script setup lang="ts">
import { dayName } from '../ui/format.ts';

defineProps<{ label: string; min?: string }>();
const date = defineModel<string>({ required: true });
</script>

<template>
  <p class="field">
    <label
      >{{ label }} <input v-model="date" class="input" type="date" :min max="2999-12-31" required autofocus
    /></label>
    <span v-if="date.length === 10" class="muted">{{ dayName(date) }}</span>
  </p>
</template>

<style scoped>
.field,
label {
  display: flex;
  gap: 10px;
  align-items: center;
  white-space: nowrap;
}
input {
  width: 150px;
}
</style>
