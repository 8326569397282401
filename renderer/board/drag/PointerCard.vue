<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from './gesture.ts';

defineOptions({ inheritAttrs: false });
const props = defineProps<{ at: Point }>();

const GAP = 16;
const WIDEST = 320;

/** Beside the pointer, on the side that has room, so that it never covers what is aimed at. */
const translate = computed(() => {
  const [x, y] = [props.at.x, props.at.y].map(Math.round);
  const across = x + GAP + WIDEST > innerWidth ? `calc(${x - GAP}px - 100%)` : `${x + GAP}px`;
  const down = y > innerHeight / 2 ? `calc(${y - GAP - 6}px - 100%)` : `${y + GAP}px`;
  return `${across} ${down}`;
});
</script>

<template>
  <Teleport to="body">
    <div class="card small" v-bind="$attrs" :style="{ translate, maxWidth: `${WIDEST}px` }"><slot /></div>
  </Teleport>
</template>

<style scoped>
.card {
  position: fixed;
  z-index: 1000;
  top: 0;
  left: 0;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  width: max-content;
  padding: 7px 10px;
  border: 1px solid var(--edge);
  border-radius: 7px;
  background: var(--surface);
  box-shadow: 0 3px 10px rgb(0 0 0 / 0.2);
  color: var(--text);
  line-height: 17px;
  overflow-wrap: anywhere;
  pointer-events: none;
  will-change: translate;
}
.card :deep(b) {
  font-weight: 600;
}
.card :deep(.note) {
  display: flex;
  gap: 5px;
}
.card :deep(.note svg) {
  margin-top: 2px;
}
</style>
