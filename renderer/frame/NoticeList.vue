<script setup lang="ts">
import { Info, TriangleAlert, X } from '@lucide/vue';
import { useNotices } from '../state/notices.ts';
import { worded } from '../ui/format.ts';

const store = useNotices();
</script>

<template>
  <div class="notices">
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
  position: fixed;
  z-index: 10;
  top: 58px;
  left: 50%;
  display: flex;
  flex-direction: column;
  gap: 8px;
  align-items: center;
  width: 560px;
  translate: -50%;
  pointer-events: none;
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
