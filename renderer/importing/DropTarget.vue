<script setup lang="ts">
/** Takes a file that is dropped anywhere on the window. */
import { Upload } from '@lucide/vue';
import { onScopeDispose, ref } from 'vue';
import { isDialogOpen } from '../state/commands.ts';
import { useNotices } from '../state/notices.ts';
import { useImporting } from './state.ts';

const importing = useImporting();
const { show } = useNotices();
const isOver = ref(false);
const ending = new AbortController();
onScopeDispose(() => ending.abort());

function listen(type: 'dragover' | 'dragleave' | 'drop', act: (event: DragEvent, files: DataTransfer) => void): void {
  const listener = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    act(event, event.dataTransfer);
  };
  addEventListener(type, listener, { signal: ending.signal });
}

listen('dragover', (_, transfer) => {
  isOver.value = !isDialogOpen();
  transfer.dropEffect = isOver.value ? 'copy' : 'none';
});
listen('dragleave', ({ relatedTarget }) => (isOver.value &&= relatedTarget !== null));
listen('drop', (_, { files }) => {
  isOver.value = false;
  if (files.length > 1) show('warning', 'Drop one file at a time.');
  else if (files.length === 1 && !isDialogOpen()) void importing.importDropped(files[0]);
});
</script>

<template>
  <div v-if="isOver" class="target">
    <p><Upload :size="20" /> Drop a spreadsheet to import it</p>
  </div>
</template>

<style scoped>
.target {
  position: fixed;
  inset: 8px;
  z-index: 2000;
  display: grid;
  place-items: center;
  border: 2px dashed var(--focus);
  border-radius: 12px;
  background: color-mix(in srgb, var(--surface) 82%, transparent);
  pointer-events: none;
}
p {
  display: flex;
  gap: 10px;
  align-items: center;
  font-size: 16px;
  font-weight: 600;
}
</style>
