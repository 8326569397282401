<script setup lang="ts">
import { Maximize, Minus, Plus, Route } from '@lucide/vue';
import { computed, onMounted, onUnmounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { Site } from '../../../solver/format/problem.ts';
import { useDay } from '../../state/day.ts';
import { CanvasMap } from './canvas-map.ts';
import type { Target } from './map-painter.ts';
import { buildScene, positionOf } from './map-scene.ts';

const day = useDay();
const surface = useTemplateRef('surface');
const canvas = useTemplateRef('canvas');
const hovered = shallowRef<Target>();
const scene = computed(() => buildScene(day));
let map: CanvasMap | undefined;

const tipStyle = computed(() => {
  const { x = 0, y = 0 } = hovered.value ?? {};
  const share = x / (surface.value?.clientWidth ?? 1);
  // Sliding it by its share of the way across keeps it inside the map.
  return { left: `${x}px`, top: `${y < 48 ? y + 16 : y - 40}px`, translate: `${-100 * share}%` };
});

function fitTo(sites: (Site | undefined)[]): void {
  map?.fit(sites.map(positionOf).filter((position) => position !== undefined));
}

const fit = (): void => fitTo(day.view.sites);

onMounted(() => {
  if (!surface.value || !canvas.value) return;
  map = new CanvasMap(surface.value, canvas.value, {
    click: (target) => day.select(target?.marker.selection),
    hover: (target) => (hovered.value = target),
  });
  map.show(scene.value);
  fit();
});
onUnmounted(() => map?.remove());

watch(scene, () => map?.show(scene.value));
watch([() => day.view.date, () => day.view.sites.length], fit);
watch(
  () => (day.selected.stop?.site ?? day.selected.order?.site)?.id,
  (id) => {
    const position = positionOf(day.index.sites.get(id ?? ''));
    if (position) map?.reveal(position);
  },
);
</script>

<template>
  <section class="map" aria-label="Map" :class="{ pointing: hovered }">
    <canvas ref="canvas" />
    <div ref="surface" class="surface" aria-label="Map: the arrow keys pan, plus and minus zoom" />
    <div class="tools">
      <button class="button square" aria-label="Zoom in" title="Zoom in" @click="map?.zoomBy(1)">
        <Plus :size="15" />
      </button>
      <button class="button square" aria-label="Zoom out" title="Zoom out" @click="map?.zoomBy(-1)">
        <Minus :size="15" />
      </button>
      <button class="button square" aria-label="Show everything" title="Show everything" @click="fit">
        <Maximize :size="14" />
      </button>
      <button
        v-if="day.selected.route"
        class="button square"
        aria-label="Show this route"
        title="Show this route"
        @click="fitTo(day.selected.route.stops.map((view) => view.site))"
      >
        <Route :size="14" />
      </button>
    </div>
    <p class="estimate muted">Travel times are estimates from straight lines, not roads.</p>
    <p v-if="hovered" class="tip clip small" role="tooltip" :style="tipStyle">{{ hovered.marker.tip }}</p>
  </section>
</template>

<style scoped>
.map {
  position: relative;
  overflow: hidden;
  isolation: isolate;
}
canvas,
.surface {
  position: absolute;
  z-index: 0;
  width: 100%;
  height: 100%;
}
.surface {
  background: none;
  font: inherit;
  outline-offset: -2px;
}
.pointing .surface {
  cursor: pointer;
}
.surface :deep(.leaflet-control-scale-line) {
  border-width: 0 1px 1px;
  border-color: var(--muted);
  background: none;
  color: var(--muted);
  font-size: 11px;
  text-shadow: none;
}
.tools {
  position: absolute;
  top: 10px;
  right: 10px;
  display: grid;
  gap: 4px;
}
.tools .button {
  width: 28px;
  height: 28px;
}
.estimate {
  position: absolute;
  right: 0;
  bottom: 0;
  padding: 3px 8px;
  background: var(--ground);
  font-size: 11px;
  pointer-events: none;
}
.tip {
  position: absolute;
  width: max-content;
  max-width: 80%;
  padding: 3px 8px;
  border-radius: 5px;
  background: var(--text);
  color: var(--surface);
  pointer-events: none;
}
</style>
