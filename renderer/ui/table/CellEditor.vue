<script setup lang="ts" generic="Row">
/** Edits one cell in place. Text that cannot be read stays in it, with the mistake below. */
import { nextTick, onBeforeUnmount, onMounted, ref, useTemplateRef } from 'vue';
import { enter } from '../forms/entry.ts';
import { fallbackOf, type Field, textOf } from '../forms/field.ts';
import SuggestInput from '../forms/SuggestInput.vue';

/** `typed` is the key that began the edit, which replaces what was there. */
const props = defineProps<{ field: Field<Row>; row: Row; typed?: string }>();
const emit = defineEmits<{ done: [text: string | undefined, step?: [rows: number, columns: number]] }>();
const before = textOf(props.field, props.row);
const text = ref(props.typed ?? before);
const mistake = ref<string>();
const holder = useTemplateRef('holder');
let isDone = false;

onMounted(() => {
  const input = holder.value!.querySelector('input')!;
  input.focus();
  if (props.typed === undefined) input.select();
});

// Scrolling away, or leaving the page, must not lose the typing.
onBeforeUnmount(() => finish(text.value));

function finish(result: string | undefined, step?: [number, number]): void {
  if (isDone) return;
  isDone = true;
  emit('done', result === before ? undefined : result, step);
}

function commit(step: [number, number]): void {
  const { field, row } = props;
  mistake.value = enter(row, [field], new Map([[field.key, text.value]])).mistakes.get(field.key);
  if (mistake.value === undefined) finish(text.value, step);
}

function onKey(event: KeyboardEvent): void {
  const back = event.shiftKey ? -1 : 1;
  if (event.isComposing) return;
  if (event.key === 'Escape') finish(undefined, [0, 0]);
  else if (event.key === 'Enter') commit([back, 0]);
  else if (event.key === 'Tab') commit([0, back]);
  else return;
  event.preventDefault();
}

/** Another window taking the focus is no reason to stop. */
async function onLeave(): Promise<void> {
  await nextTick();
  if (!holder.value?.contains(document.activeElement)) finish(text.value);
}
</script>

<template>
  <div ref="holder" class="editor" @keydown.stop="onKey" @focusout="onLeave" @mousedown.stop @dblclick.stop>
    <SuggestInput
      v-model="text"
      :kind="field.kind"
      :aria-label="field.label"
      :aria-invalid="mistake !== undefined"
      :placeholder="fallbackOf(field, row)"
      :starts-open="typed !== undefined"
      @input="mistake = undefined"
    />
    <p v-if="mistake" class="callout danger small" role="alert">{{ mistake }}</p>
  </div>
</template>

<style scoped>
.editor {
  position: absolute;
  z-index: 2;
  inset: 0;
}
.editor :deep(input) {
  width: 100%;
  height: 100%;
  padding: 0 7px;
  border-radius: 0;
}
p {
  position: absolute;
  top: 100%;
  width: max-content;
  max-width: 300px;
  white-space: normal;
  box-shadow: var(--shadow);
}
</style>
