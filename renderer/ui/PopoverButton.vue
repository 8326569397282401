<script setup lang="ts">
/** A button that opens a menu or a small panel below it. Arrow keys move through what is inside. */
import { ref, useId, useTemplateRef } from 'vue';

defineOptions({ inheritAttrs: false });
defineProps<{ label: string }>();
const id = useId();
const popup = useTemplateRef('popup');
const isOpen = ref(false);

function step(by: number): void {
  const items = [...(popup.value?.querySelectorAll<HTMLElement>(':is(button, input):enabled') ?? [])];
  const at = items.indexOf(document.activeElement as HTMLElement);
  items.at(at < 0 && by < 0 ? -1 : (at + by) % items.length)?.focus();
}
</script>

<template>
  <span class="holder" @keydown.down.prevent="step(1)" @keydown.up.prevent="step(-1)">
    <button v-bind="$attrs" type="button" class="button" :popovertarget="id" :aria-label="label" :title="label">
      <slot name="button">{{ label }}</slot>
    </button>
    <div
      :id
      ref="popup"
      class="popup"
      popover
      role="group"
      :aria-label="label"
      @beforetoggle="isOpen = $event.newState === 'open'"
    >
      <slot v-if="isOpen" :close="() => popup?.hidePopover()" />
    </div>
  </span>
</template>

<style scoped>
.holder {
  display: contents;
}
.popup {
  inset: auto;
  min-width: 200px;
  max-height: 70vh;
  margin: 4px 0;
  position-area: bottom span-left;
  position-try-fallbacks:
    flip-block,
    flip-inline,
    flip-block flip-inline;
}
.popup :deep(.row) {
  padding: 5px 9px;
  border-radius: 5px;
  white-space: nowrap;
}
</style>
