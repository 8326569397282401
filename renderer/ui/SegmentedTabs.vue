<script setup lang="ts" generic="Key extends string">
import { nextTick, useTemplateRef } from 'vue';
import { whole } from './format.ts';

const props = defineProps<{ label: string; tabs: readonly { key: Key; label: string; badge?: string | number }[] }>();
const chosen = defineModel<Key>({ required: true });
const list = useTemplateRef('list');

async function step(by: number): Promise<void> {
  const at = props.tabs.findIndex(({ key }) => key === chosen.value);
  chosen.value = props.tabs[(at + by + props.tabs.length) % props.tabs.length].key;
  await nextTick();
  list.value?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
}
</script>

<template>
  <div ref="list" role="tablist" :aria-label="label" @keydown.right="step(1)" @keydown.left="step(-1)">
    <button
      v-for="tab in tabs"
      :key="tab.key"
      type="button"
      role="tab"
      :aria-selected="tab.key === chosen"
      :tabindex="tab.key === chosen ? 0 : -1"
      @click="chosen = tab.key"
    >
      {{ tab.label }}
      <span v-if="tab.badge" class="muted small figures" aria-hidden="true">{{
        typeof tab.badge === 'number' ? whole(tab.badge) : tab.badge
      }}</span>
    </button>
  </div>
</template>

<style scoped>
div {
  display: flex;
  flex: none;
  gap: 2px;
}
button {
  display: flex;
  gap: 6px;
  align-items: baseline;
  padding: 5px 10px;
  border-radius: 6px;
  color: var(--muted);
  font-weight: 500;
  white-space: nowrap;
}
button:hover,
button[aria-selected='true'] {
  color: var(--text);
}
button[aria-selected='true'] {
  background: var(--chosen);
}
</style>
