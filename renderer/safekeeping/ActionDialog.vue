<script setup lang="ts">
/** A question with one action. If that fails, the dialog stays open and says why. */
import { ref, useId } from 'vue';
import ModalDialog from '../ui/ModalDialog.vue';

/** An action that resolves to `null` was called off, and leaves the dialog open. */
type Action = () => Promise<unknown>;

withDefaults(
  defineProps<{
    title: string;
    label?: string;
    action: Action;
    cancel?: string;
    danger?: boolean;
    disabled?: boolean;
  }>(),
  {
    cancel: 'Cancel',
  },
);
const emit = defineEmits<{ close: [] }>();
const form = useId();
const failure = ref('');
const isBusy = ref(false);

async function run(action: Action): Promise<void> {
  if (isBusy.value) return;
  [isBusy.value, failure.value] = [true, ''];
  try {
    if ((await action()) !== null) emit('close');
  } catch (error) {
    failure.value = (error as Error).message;
  }
  isBusy.value = false;
}
</script>

<template>
  <ModalDialog :title @close="emit('close')">
    <form :id="form" @submit.prevent="run(action)"><slot /></form>
    <p v-if="failure" class="callout danger" role="alert">{{ failure }}</p>
    <template #buttons="{ close }">
      <slot name="other" :run />
      <button class="button" :autofocus="danger" @click="close">{{ cancel }}</button>
      <button v-if="label" class="button" :class="danger ? 'danger' : 'primary'" :form :disabled :autofocus="!danger">
        {{ label }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
form {
  display: flex;
  flex-direction: column;
  gap: 12px;
  min-height: 0;
  overflow-wrap: anywhere;
}
</style>
