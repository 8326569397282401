<script setup lang="ts">
import { Info, TriangleAlert, X } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import { useNotices } from '../state/notices.ts';
import { worded } from '../ui/format.ts';

const store = useNotices();
const list = useTemplateRef('list');

// Showing it anew puts it above a dialog that is open.
watch(
  () => [store.notices.at(-1)?.id ?? 0, list.value] as const,
  ([id], [lastId]) => {
    if (id > lastId) list.value?.togglePopover(false);
    list.value?.togglePopover(true);
  },
);
</script>

<template>
  <div ref="list" class="notices" popover="manual">
    <div
      v-for="{ id, kind, text } in store.notices"
      :key="id"
      class="notice"
      :role="kind === 'info' ? 'status' : 'alert'"
    >
      <Info v-if="kind === 'info'" :size="16" class="muted" />
      <TriangleAlert v-else :size="16" class="caution" />
      <p class="grow">{{ worded(text) }}</p>
      <button class="button quiet square" aria-label="Dismiss" @click="store.dismiss(id)"><X :size="15" /></button>
    </div>
  </div>
</template>

<style scoped>
.notices {
  inset: 58px auto auto 50%;
  display: flex;
  flex-direction: column;
  gap: 8px;
  align-items: center;
  width: 560px;
  padding: 0;
  overflow: visible;
  border: 0;
  background: none;
  color: inherit;
  translate: -50%;
  pointer-events: none;
}
/* The lists' pages have their tabs and tools at the top. */
body:has([role='grid']) .notices {
  inset: auto auto 44px 50%;
}
.notice {
  display: flex;
  gap: 10px;
  align-items: center;
  padding: 4px 4px 4px 14px;
  border: 1px solid var(--edge);
  border-radius: 8px;
  background: var(--surface);
  box-shadow: var(--shadow);
  pointer-events: auto;
}
p {
  max-height: 40vh;
  padding: 5px 0;
  overflow: auto;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
