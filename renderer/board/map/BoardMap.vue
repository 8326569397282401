<script setup lang="ts">
import * as leaflet from 'leaflet';
import { computed, onMounted, onUnmounted, ref, shallowRef, useTemplateRef, watch, watchEffect } from 'vue';
import { addBaseMap } from '../../places/base-map.ts';
import { useRoadLegs } from '../../roads/road-legs.ts';
import { onCommand, runCommand } from '../../state/commands.ts';
import { useDay } from '../../state/day.ts';
import { count, display } from '../../ui/format.ts';
import { useDrag } from '../drag/drag.ts';
import type { Point } from '../drag/gesture.ts';
import { CanvasMap } from './canvas-map.ts';
import DropHint from './DropHint.vue';
import { legFinder } from './legs.ts';
import MapTools from './MapTools.vue';
import MarkerCard from './MarkerCard.vue';
import { isMuchTheSame, planeOf } from './plane.ts';
import { usePointing } from './pointing.ts';
import { buildScene, landmarksOf, pointsOf } from './scene.ts';

/** A day on a plane may be a few metres across. */
const MAX_ZOOM = { earth: 19, plane: 26 };

const day = useDay();
const drag = useDrag();
const roads = useRoadLegs();
const surface = useTemplateRef('surface');
const map = shallowRef<CanvasMap>();
const isBoxing = ref(false);
const { hovered, box, listeners } = usePointing(map, isBoxing);

const plane = computed(() => planeOf([...day.index.sites.values()]));
const landmarks = computed(() => landmarksOf(day.index, plane.value));
const legsOf = computed(() => {
  void roads.version.value;
  return legFinder(plane.value, roads.pathOf);
});
const needsTargets = computed(() => drag.cargo?.kind === 'orders');
const scene = computed(() =>
  buildScene(day, { plane: plane.value, landmarks: landmarks.value, legsOf: legsOf.value }, needsTargets.value),
);
const everything = computed(() => [
  ...landmarks.value.map(({ point }) => point),
  ...pointsOf(day.index.orders.values(), day.index.sites, plane.value),
]);
const unplaced = computed(() => [...day.index.orders.values()].filter(({ site }) => !plane.value.pointOf(site)).length);

function selectedPoints(): Point[] {
  const vehicles = day.selectedOrders.size > 1 ? [] : [...day.selectedVehicles, day.selected.vehicle?.id ?? ''];
  const stops = vehicles.flatMap((id) => day.routeOf.get(id)?.stops ?? []);
  const orders = [...day.selectedOrders].flatMap((id) => day.index.orders.get(id) ?? []);
  return [
    ...stops.flatMap(({ site }) => plane.value.pointOf(site) ?? []),
    ...pointsOf(orders, day.index.sites, plane.value),
  ];
}

/** Moves only if nothing of the selection can be seen. */
function revealSelection(): void {
  const { stop, order, route } = day.selected;
  const sites =
    stop || order ? [stop?.site ?? order?.site] : (route?.stops.map((view) => view.order && view.site) ?? []);
  const points = sites.flatMap((site) => plane.value.pointOf(site) ?? []);
  if (points.length === 0 || points.some((point) => map.value?.isInSight(point))) return;
  if (points.length === 1) map.value?.centre(points[0]);
  else map.value?.fit(points);
}

onMounted(() => (map.value = surface.value ? new CanvasMap(surface.value) : undefined));
onUnmounted(() => map.value?.remove());

watch([map, () => display.value.distance], ([shown, unit], _before, onCleanup) => {
  const scale =
    shown &&
    leaflet.control
      .scale({ metric: unit === 'km', imperial: unit === 'mi', updateWhenIdle: true })
      .addTo(shown.leaflet);
  onCleanup(() => scale?.remove());
});
watchEffect(() => {
  const { lines } = scene.value;
  const stops = lines.reduce((sum, { route }) => sum + route.visits, 0);
  const waiting = count(day.unplanned.length, 'unplanned order');
  map.value?.show(scene.value, `${count(stops, 'stop')} on ${count(lines.length, 'route')}, and ${waiting}`);
});
// Another day is shown whole. So is the same day with other orders, unless the user is looking at a part of it.
watch([map, () => day.view.date, everything], ([shown, date, points], [wasShown, dateBefore, pointsBefore]) => {
  const isAnother = shown !== wasShown || date !== dateBefore || !isMuchTheSame(pointsBefore, points);
  shown?.leaflet.setMaxZoom(plane.value.isEarth ? MAX_ZOOM.earth : MAX_ZOOM.plane);
  if (isAnother || shown?.isFittedWhole) shown?.fit(points, true);
});
watch(
  [map, () => plane.value.isEarth, () => day.view.hasOwnTimes],
  ([shown, isEarth, hasOwnTimes], _before, onCleanup) => {
    const base = shown && isEarth ? addBaseMap(shown.leaflet, { hasOwnTimes }) : undefined;
    onCleanup(() => base?.remove());
  },
  // After the fit, so that no tiles are painted for a view that is never seen.
  { flush: 'post' },
);
watch([() => day.selection, () => day.revealed], () => day.selectedOrders.size < 2 && revealSelection());

onCommand({
  'map-zoom-in': () => map.value?.leaflet.zoomIn(),
  'map-zoom-out': () => map.value?.leaflet.zoomOut(),
  'map-fit': () => map.value?.fit(everything.value, true),
  'map-fit-selection': () => map.value?.fit(selectedPoints()),
});
</script>

<template>
  <section
    class="map"
    aria-label="Map"
    :class="{ plain: !plane.isEarth, boxing: isBoxing, holding: hovered?.marker, pointing: hovered }"
  >
    <div class="field" v-on="listeners" @keydown.0.exact="runCommand('map-fit')">
      <div ref="surface" class="surface" role="group" aria-label="Map: the arrow keys pan, plus and minus zoom" />
    </div>
    <DropHint v-if="map && needsTargets" :map :plane :lines="scene.lines" />
    <div v-if="box" class="box" :style="box" />
    <MapTools v-model:is-boxing="isBoxing" :unplaced />
    <MarkerCard v-if="hovered && !drag.isActive" v-bind="hovered" />
  </section>
</template>

<style scoped>
.map {
  position: relative;
  overflow: hidden;
  user-select: none;
}
.field,
.surface {
  position: absolute;
  inset: 0;
  isolation: isolate;
}
.surface {
  background: var(--ground);
  font: inherit;
  outline-offset: -2px;
}
.plain .surface {
  background: var(--ground) !important;
}
.surface :deep(.leaflet-overlay-pane canvas) {
  position: absolute;
  pointer-events: none;
}
.pointing .surface {
  cursor: pointer;
}
.holding .surface {
  cursor: move;
}
.boxing .surface {
  cursor: crosshair;
}
.surface :deep(.leaflet-control-scale-line) {
  border-width: 0 1px 1px;
  border-color: var(--muted);
  background: none;
  color: var(--muted);
  font-size: 11px;
  text-shadow: none;
}
.surface :deep(.landmark span) {
  position: absolute;
  inset: 0;
  border: 1.5px solid var(--surface);
  border-radius: 3px;
  background: var(--text);
}
.surface :deep(.landmark .meeting) {
  inset: 1px;
  rotate: 45deg;
}
.box {
  position: absolute;
  border: 1px solid var(--focus);
  background: color-mix(in srgb, var(--focus) 14%, transparent);
  pointer-events: none;
}
</style>
