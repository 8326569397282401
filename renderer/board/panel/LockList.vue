<script setup lang="ts">
import { Lock, Pause } from '@lucide/vue';
import { ref } from 'vue';
import type { LockView } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import { count, worded } from '../../ui/format.ts';

const PAGE = 200;

const { locks, firstFew = 12 } = defineProps<{ locks: LockView[]; firstFew?: number }>();
const day = useDay();
const most = ref(firstFew);
</script>

<template>
  <ul v-if="locks.length" aria-label="Locks">
    <li v-for="{ id, lock, text } in locks.slice(0, most)" :key="id" class="small">
      <component :is="lock.type === 'hold' ? Pause : Lock" :size="13" :stroke-width="2.4" />
      <span class="grow">{{ worded(text) }}</span>
      <button class="link" :aria-label="`Release: ${worded(text)}`" @click="day.releaseLocks([id])">Release</button>
    </li>
  </ul>
  <button v-if="locks.length > most" class="link small" @click="most += PAGE">
    {{ count(locks.length - most, 'more lock') }}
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
