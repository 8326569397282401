<script setup lang="ts" generic="Value">
/** A value as people type it. The model is `undefined` while the text cannot be read. */
import { computed, ref, watch } from 'vue';

const props = defineProps<{ label: string; start: string; read: (text: string) => Value; autofocus?: boolean }>();
const value = defineModel<Value>();
const text = ref(props.start);
const reading = computed((): { value?: Value; mistake?: string } => {
  try {
    return text.value.trim() === '' ? {} : { value: props.read(text.value) };
  } catch (error) {
    return { mistake: (error as Error).message };
  }
});
watch(reading, (next) => (value.value = next.value), { immediate: true });
</script>

<template>
  <label class="event-field">
    <span>{{ label }}</span>
    <input
      v-model="text"
      class="input"
      :autofocus
      :aria-label="label"
      :aria-invalid="reading.mistake !== undefined"
      @focus="($event.target as HTMLInputElement).select()"
    />
    <span v-if="reading.mistake" class="danger small" role="alert">{{ reading.mistake }}</span>
  </label>
</template>
