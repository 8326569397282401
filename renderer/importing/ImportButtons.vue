<script setup lang="ts">
import { ChevronDown, ClipboardPaste, FileDown, Upload } from '@lucide/vue';
import type { ImportList } from '../../main/api.ts';
import PopoverButton from '../ui/PopoverButton.vue';
import { useImporting } from './state.ts';

defineProps<{ list: ImportList; primary?: boolean }>();
const importing = useImporting();
</script>

<template>
  <div class="import-buttons">
    <button class="button" :class="{ primary }" :disabled="importing.isOpening" @click="importing.importFile(list)">
      <Upload :size="15" /> Import {{ list }}
    </button>
    <PopoverButton :label="`More ways to import ${list}`" class="more" :class="{ primary }">
      <template #button><ChevronDown :size="15" /></template>
      <template #default="{ close }">
        <button class="row" @click="(close(), importing.importClipboard(list))">
          <ClipboardPaste :size="15" /> Paste from the clipboard
        </button>
        <button class="row" @click="(close(), importing.saveTemplate(list))">
          <FileDown :size="15" /> Save a template to fill in
        </button>
      </template>
    </PopoverButton>
  </div>
</template>

<style scoped>
.import-buttons {
  display: flex;
  flex: none;
}
.import-buttons > .button {
  border-radius: 6px 0 0 6px;
}
.import-buttons :deep(.more) {
  padding: 0 4px;
  border-left: 0;
  border-radius: 0 6px 6px 0;
}
.import-buttons :deep(.more.primary) {
  margin-left: 1px;
}
</style>
