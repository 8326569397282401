<script setup lang="ts">
import { Lock } from '@lucide/vue';
import type { LockView } from '../../main/api.ts';
import { useDay } from '../state/day.ts';

defineProps<{ locks: LockView[] }>();
const day = useDay();
</script>

<template>
  <ul aria-label="Locks">
    <li v-for="{ id, text } in locks" :key="id" class="small">
      <Lock :size="13" :stroke-width="2.4" />
      <span class="grow">{{ text }}</span>
      <button class="link" :aria-label="`Release: ${text}`" @click="day.releaseLocks([id])">Release</button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: 4px;
}
li {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 6px 9px;
  border-radius: 6px;
  background: var(--hover);
  overflow-wrap: anywhere;
}
</style>
