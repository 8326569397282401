<script setup lang="ts">
import { Check } from '@lucide/vue';

defineProps<{ number: number; isDone: boolean }>();
</script>

<template>
  <span v-if="isDone" class="mark done" role="img" aria-label="Done"><Check :size="13" :stroke-width="3" /></span>
  <span v-else class="mark">{{ number }}</span>
</template>

<style scoped>
.mark {
  display: grid;
  flex: none;
  place-items: center;
  width: var(--mark-size, 26px);
  height: var(--mark-size, 26px);
  border: 1px solid var(--edge);
  border-radius: 50%;
  font-weight: 600;
}
[aria-current='step'] .mark {
  border: 2px solid var(--focus);
}
.done {
  border: 0;
  background: var(--text);
  color: var(--surface);
}
</style>
