<script setup lang="ts">
/** The mark of what is locked. A click on it releases the locks. */
import { Lock, Pause } from '@lucide/vue';
import { computed } from 'vue';
import type { LockView } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import { worded } from '../../ui/format.ts';
import RowControl from './RowControl.vue';

const props = defineProps<{ locks: LockView[] }>();
const day = useDay();
const text = computed(() => worded(props.locks.map((lock) => lock.text).join('\n')));
</script>

<template>
  <RowControl
    v-if="locks.length"
    class="padlock"
    :icon="locks[0].lock.type === 'hold' ? Pause : Lock"
    :label="`Locked: ${text}`"
    hint="Click to release (X)"
    @press="day.releaseLocks(locks.map(({ id }) => id))"
  />
</template>

<style scoped>
.padlock {
  color: var(--text);
}
</style>
