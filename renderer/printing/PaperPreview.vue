<script setup lang="ts">
import { onUnmounted, useTemplateRef, watch } from 'vue';
import type { Pages } from './pdf.ts';

const props = defineProps<{ pages?: Pages; isStale: boolean }>();
const tray = useTemplateRef('tray');
let observer: IntersectionObserver | undefined;

/** Only pages near the view hold a picture. One whose PDF is closed meanwhile is simply not drawn. */
function drawWhenSeen(pages: Pages | undefined): void {
  observer?.disconnect();
  observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        const canvas = target as HTMLCanvasElement;
        if (!isIntersecting) canvas.width = 0;
        else
          pages?.draw(Number(canvas.dataset.page), canvas).then(
            () => (canvas.dataset.drawn = ''),
            () => undefined,
          );
      }
    },
    { root: tray.value, rootMargin: '100% 0px' },
  );
  for (const canvas of tray.value?.querySelectorAll('canvas') ?? []) observer.observe(canvas);
}

let generation = 0;
watch(
  () => props.pages,
  () => generation++,
  { flush: 'sync' },
);
watch(() => props.pages, drawWhenSeen, { flush: 'post' });
onUnmounted(() => observer?.disconnect());
</script>

<template>
  <div ref="tray" class="tray" role="region" aria-label="Preview" tabindex="0" :aria-busy="isStale">
    <canvas
      v-for="page in pages?.count ?? 0"
      :key="`${generation} ${page}`"
      role="img"
      :aria-label="`Page ${page}`"
      :data-page="page"
      :style="{ aspectRatio: pages?.shape }"
    />
    <p v-if="!pages" class="muted">{{ isStale ? 'Laying out the pages…' : 'Choose something to print.' }}</p>
  </div>
</template>

<style scoped>
.tray {
  overflow-y: scroll;
  padding: 16px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--chosen);
}
canvas {
  display: block;
  width: 100%;
  margin-bottom: 16px;
  background: #fff;
  box-shadow: 0 1px 4px rgb(0 0 0 / 0.25);
}
[aria-busy='true'] canvas {
  opacity: 0.5;
}
p {
  margin-top: 30%;
  text-align: center;
}
</style>
