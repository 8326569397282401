<script setup lang="ts">
import { Upload } from '@lucide/vue';
import type { ListName } from '../../main/api.ts';
import { useWorkspace } from '../state/workspace.ts';

defineProps<{ list: ListName; primary?: boolean }>();
const workspace = useWorkspace();
</script>

<template>
  <div class="buttons">
    <button class="link small" :aria-label="`Save a template for ${list}`" @click="workspace.saveTemplate(list)">
      Save a template
    </button>
    <button class="button" :class="{ primary }" :disabled="workspace.isImporting" @click="workspace.importFile(list)">
      <Upload :size="15" /> Import {{ list }}
    </button>
  </div>
</template>

<style scoped>
.buttons {
  display: flex;
  flex: none;
  gap: 14px;
  align-items: center;
}
.button {
  width: 136px;
}
</style>
