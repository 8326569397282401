<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue';

defineProps<{ title: string }>();
defineEmits<{ close: [] }>();
const dialog = useTemplateRef('dialog');
const titleId = useId();
onMounted(() => dialog.value?.showModal());
// Only closing gives the focus back, and a dialog that has done its work is simply taken away.
onBeforeUnmount(() => dialog.value?.close());
</script>

<template>
  <dialog ref="dialog" :aria-labelledby="titleId" @close="$emit('close')">
    <h2 :id="titleId">{{ title }}</h2>
    <div class="content"><slot /></div>
    <footer><slot name="buttons" :close="() => dialog?.close()" /></footer>
  </dialog>
</template>

<style scoped>
dialog {
  display: flex;
  flex-direction: column;
  gap: 14px;
  width: var(--dialog-width, 440px);
  max-height: 84vh;
  padding: 20px 22px;
}
h2 {
  font-size: 16px;
  font-weight: 600;
  overflow-wrap: anywhere;
}
.content {
  display: flex;
  flex-direction: column;
  gap: 14px;
  min-height: 0;
}
footer {
  display: flex;
  gap: 8px;
  justify-content: flex-end;
  margin-top: 4px;
}
</style>
