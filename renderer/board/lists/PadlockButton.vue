<script setup lang="ts">
/** The mark of what is locked. A click on it releases the locks; the keyboard has its own key for that. */
import { Lock, Pause } from '@lucide/vue';
import { computed } from 'vue';
import type { LockView } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import { worded } from '../../ui/format.ts';

const props = defineProps<{ locks: LockView[] }>();
const day = useDay();
const text = computed(() => worded(props.locks.map((lock) => lock.text).join('\n')));
</script>

<template>
  <button
    v-if="locks.length"
    tabindex="-1"
    :aria-label="`Release: ${text}`"
    :title="`${text}\nClick to release`"
    @mousedown.prevent
    @click.stop="day.releaseLocks(locks.map(({ id }) => id))"
  >
    <component :is="locks[0].lock.type === 'hold' ? Pause : Lock" :size="13" :stroke-width="2.4" />
  </button>
</template>

<style scoped>
button {
  display: inline-flex;
  flex: none;
  margin: -3px;
  padding: 3px;
  border-radius: 4px;
  color: var(--text);
}
button:hover {
  background: var(--edge);
}
</style>
