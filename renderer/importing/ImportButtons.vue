<script setup lang="ts">
import { Upload } from '@lucide/vue';
import type { ListName } from '../../main/api.ts';
import { useImporting } from './state.ts';

defineProps<{ list: ListName; primary?: boolean }>();
const importing = useImporting();
</script>

<template>
  <div class="buttons">
    <button class="link small" :aria-label="`Save a template for ${list}`" @click="importing.saveTemplate(list)">
      Save a template
    </button>
    <button class="button" :class="{ primary }" :disabled="importing.isImporting" @click="importing.importFile(list)">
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
