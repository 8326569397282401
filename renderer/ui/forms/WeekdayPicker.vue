<script setup lang="ts">
import { computed } from 'vue';
import { WEEKDAYS } from '../format.ts';
import { readWeekdays, weekdaysText } from '../typing/calendar.ts';

/** No text stands for every day, so the last day cannot be switched off. */
const text = defineModel<string>({ required: true });
const days = computed(() => readWeekdays(text.value || 'daily'));

function toggle(day: number): void {
  const next = days.value.includes(day) ? days.value.filter((other) => other !== day) : [...days.value, day];
  if (next.length > 0) text.value = next.length === 7 ? '' : weekdaysText(next);
}
</script>

<template>
  <div role="group">
    <button
      v-for="(name, day) in WEEKDAYS"
      :key="name"
      type="button"
      class="button"
      :aria-pressed="days.includes(day)"
      @click="toggle(day)"
    >
      {{ name }}
    </button>
  </div>
</template>

<style scoped>
div {
  display: flex;
  gap: 3px;
}
.button {
  flex: 1;
  padding: 0;
}
.button[aria-pressed='true'] {
  background: var(--chosen);
}
.button[aria-pressed='false'] {
  border-style: dashed;
  color: var(--muted);
  font-weight: 400;
  text-decoration: line-through;
}
</style>
