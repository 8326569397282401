<script setup lang="ts">
import { Lock, Pause } from '@lucide/vue';
import { ref } from 'vue';
import type { LockView } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import { whole, worded } from '../../ui/format.ts';

const PAGE = 20;

defineProps<{ locks: LockView[] }>();
const day = useDay();
const most = ref(PAGE);
</script>

<template>
  <ul v-if="locks.length" aria-label="Locks">
    <li v-for="{ id, lock, text } in locks.slice(0, most)" :key="id" class="small">
      <component :is="lock.type === 'hold' ? Pause : Lock" :size="13" :stroke-width="2.4" />
      <span class="grow">{{ worded(text) }}</span>
      <button class="link" :aria-label="`Release: ${worded(text)}`" @click="day.releaseLocks([id])">Release</button>
    </li>
  </ul>
  <button v-if="locks.length > most" class="link small" @click="most += 10 * PAGE">
    Show more of the {{ whole(locks.length) }}
  </button>
</template>

<style scoped>
ul {
  display: grid;
  gap: 3px;
}
li {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 4px 9px;
  border-radius: 6px;
  background: var(--hover);
  overflow-wrap: anywhere;
}
</style>
