<script setup lang="ts">
/** A shortcut for the pointer inside a list's row. A row can hold no button, and the keyboard has a key for the same. */
import type { Component } from 'vue';
import IconMark from '../../ui/IconMark.vue';

defineProps<{ icon: Component; label: string; hint: string }>();
defineEmits<{ press: [event: MouseEvent] }>();
</script>

<template>
  <IconMark class="control" :icon :label :details="[hint]" @click.stop="$emit('press', $event)" @dblclick.stop />
</template>

<style scoped>
.control {
  margin: -3px;
  padding: 3px;
  border-radius: 4px;
  cursor: pointer;
}
.control:hover {
  background: var(--edge);
}
</style>
