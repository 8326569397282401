<script setup lang="ts">
/** A row of buttons for those of the named actions that apply. */
import { Lock, LockOpen } from '@lucide/vue';
import { computed } from 'vue';
import type { SelectionCommand } from '../../../main/api.ts';
import { useActions } from '../actions.ts';
import { KEYS } from '../keys.ts';

const LOCKS: Partial<Record<SelectionCommand, string>> = {
  'lock-vehicle': 'Vehicle lock',
  'lock-place': 'Place lock',
  'lock-time': 'Time lock',
  'lock-route': 'Route lock',
};

const props = defineProps<{ title?: string; buttons: Partial<Record<SelectionCommand, string>> }>();
const actions = useActions();
const shown = computed(() =>
  (Object.keys(props.buttons) as SelectionCommand[])
    .map((command) => ({ command, ...actions.table[command] }))
    .filter(({ run }) => run),
);
</script>

<template>
  <div v-if="shown.length" class="buttons">
    <span v-if="title" class="muted small" aria-hidden="true">{{ title }}</span>
    <button
      v-for="{ command, label, isOn } in shown"
      :key="command"
      class="button small"
      :aria-pressed="isOn"
      :aria-label="LOCKS[command]"
      :title="`${label} (${KEYS[command]})`"
      @click="actions.perform(command)"
    >
      <component :is="isOn ? Lock : LockOpen" v-if="LOCKS[command]" :size="12" />
      {{ buttons[command] }}
    </button>
  </div>
</template>

<style scoped>
.buttons {
  display: flex;
  gap: 4px;
  align-items: center;
}
span {
  margin-right: 4px;
}
.button {
  flex: 1 1 auto;
  gap: 4px;
  min-width: 0;
  padding: 0 4px;
}
.button[aria-pressed='true'],
.button[aria-pressed='true']:hover {
  border-color: var(--text);
  background: var(--chosen);
  font-weight: 600;
}
</style>
