<script setup lang="ts">
import { computed, onUnmounted, shallowRef } from 'vue';
import { useDay } from '../../state/day.ts';
import { useDrag } from '../drag/drag.ts';
import { landingOf, receiverOf } from '../drag/outcome.ts';
import type { CanvasMap } from './canvas-map.ts';
import { trace } from './painter.ts';
import { type Plane, toPixel } from './plane.ts';
import { type Line, pointsOf } from './scene.ts';
import { detourPath, pathOf } from './svg-paths.ts';

const props = defineProps<{ map: CanvasMap; plane: Plane; lines: Line[] }>();

const day = useDay();
const drag = useDrag();
const frame = shallowRef(props.map.frame);
const follow = (): void => void (frame.value = props.map.frame);
props.map.leaflet.on('move zoom', follow);
onUnmounted(() => props.map.leaflet.off('move zoom', follow));

const vehicle = computed(() => day.index.vehicles.get(receiverOf(drag.drop) ?? ''));

/** The route that is aimed at, or its one leg. */
const target = computed(() => {
  const { drop } = drag;
  const line = props.lines.find(({ route }) => route.vehicle.id === vehicle.value?.id);
  const from = drop?.kind === 'after' ? line?.route.stops.findIndex(({ key }) => key === drop.stop.key) : undefined;
  const legs = line?.legs.filter((leg) => from === undefined || leg.from === from) ?? [];
  return legs.map((leg) => pathOf(trace(leg, frame.value))).join('');
});

/** The detours that the drop would add. */
const detours = computed(() => {
  const { cargo, drop, preview } = drag;
  const landing = cargo?.kind === 'orders' && drop && preview ? landingOf(cargo, drop, preview) : undefined;
  const places = new Set(landing?.places);
  const placed = (landing?.route.stops ?? []).flatMap(({ site }, place) => {
    const point = site === undefined ? undefined : props.plane.pointOf(day.index.sites.get(site));
    return point ? { pixel: toPixel(frame.value, point), isNew: places.has(place) } : [];
  });
  return detourPath(placed);
});

const held = computed(() => {
  const orders = drag.cargo?.kind === 'orders' ? drag.cargo.orders.flatMap((id) => day.index.orders.get(id) ?? []) : [];
  return pointsOf(orders, day.index.sites, props.plane).map((point) => toPixel(frame.value, point));
});
</script>

<template>
  <svg aria-hidden="true" :stroke="vehicle?.colour">
    <path class="target" :d="target" />
    <path class="casing" :d="detours" />
    <path class="detour" :d="detours" />
    <circle v-for="({ x, y }, at) in held" :key="at" :cx="x" :cy="y" r="12" />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  fill: none;
  pointer-events: none;
  stroke-linejoin: round;
  will-change: transform;
}
.target {
  stroke-linecap: round;
  stroke-opacity: 0.4;
  stroke-width: 9;
}
.casing {
  stroke: var(--surface);
  stroke-opacity: 0.8;
  stroke-width: 5;
}
.detour {
  stroke-dasharray: 6 4;
  stroke-width: 2.5;
}
circle {
  stroke: var(--text);
  stroke-dasharray: 3 2;
  stroke-width: 1.5;
}
</style>
