<script setup lang="ts">
/** The map on which a site's pin is set, with the places that its address may mean listed above it. */
import { Crosshair, Maximize, ZoomIn } from '@lucide/vue';
import { onMounted, onUnmounted, useTemplateRef, watch } from 'vue';
import type { Candidate, Grade, Position } from '../../main/api.ts';
import { useMapStatus } from '../roads/map-status.ts';
import { useDay } from '../state/day.ts';
import { GRADE_WORDS } from './picks.ts';
import { PinMap } from './pin-map.ts';

const ZOOMS: Record<Grade, number> = { house: 17, street: 16, town: 14 };

/** The map shows the pin and the candidates afresh whenever `subject` changes. */
const props = defineProps<{ pin?: Position; candidates: Candidate[]; grade?: Grade; subject?: unknown }>();
const emit = defineEmits<{ pick: [place: Position & Partial<Candidate>] }>();
const surface = useTemplateRef('surface');
const maps = useMapStatus();
const day = useDay();
let map: PinMap | undefined;

const isPinned = ({ lat, lon }: Position): boolean => lat === props.pin?.lat && lon === props.pin.lon;

function showAll(): void {
  const places = [props.pin ?? [], props.candidates].flat();
  const others = day.view.sites.flatMap(({ lat, lon }) =>
    lat === undefined || lon === undefined ? [] : [{ lat, lon }],
  );
  const { map: extract } = maps.status;
  if (places.length > 0) map?.fit(places, extract ? ZOOMS[props.grade ?? 'house'] : 9);
  else if (others.length > 0) map?.fit(others, extract ? 14 : 9);
  else if (extract) map?.fitBounds(extract.bounds);
}

function showPin(): void {
  if (props.pin) map?.fit([props.pin], ZOOMS[props.grade ?? 'house']);
}

function choose(candidate: Candidate): void {
  map?.fit([candidate], ZOOMS[candidate.grade]);
  emit('pick', candidate);
}

onMounted(() => {
  map = new PinMap(surface.value as HTMLElement, { move: (to) => emit('pick', to), choose });
  watch(
    () => props.candidates,
    (candidates) => map?.setCandidates(candidates),
    { immediate: true },
  );
  watch(
    () => props.pin,
    (pin) => map?.setPin(pin),
    { immediate: true },
  );
  watch(() => props.subject, showAll, { immediate: true });
});
onUnmounted(() => map?.remove());
</script>

<template>
  <div class="pin-field">
    <ol v-if="candidates.length > 0" aria-label="Places that it may be">
      <li v-for="(candidate, index) in candidates" :key="index">
        <button type="button" class="row" :aria-current="isPinned(candidate)" @click="choose(candidate)">
          <span class="candidate">{{ index + 1 }}</span>
          <span class="clip grow">{{ candidate.label }}</span>
          <span class="muted small figures"
            >{{ isPinned(candidate) ? 'Pinned · ' : '' }}{{ GRADE_WORDS[candidate.grade] }}</span
          >
        </button>
      </li>
    </ol>
    <div class="frame">
      <div ref="surface" class="surface" role="group" aria-label="Position on the map" />
      <div class="tools">
        <button v-if="candidates.length > 1" type="button" class="button small" @click="showAll">
          <Maximize :size="13" />Show all
        </button>
        <button v-if="pin && maps.status.map" type="button" class="button small" @click="showPin">
          <ZoomIn :size="13" />Zoom to pin
        </button>
        <button
          type="button"
          class="button small"
          title="Put the pin in the middle of the map"
          @click="map?.pinTheMiddle()"
        >
          <Crosshair :size="13" />Pin here
        </button>
      </div>
    </div>
  </div>
</template>

<style scoped>
.pin-field {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  min-height: 0;
}
ol {
  flex: none;
  max-height: 126px;
  overflow: auto;
}
ol .row {
  padding: 4px 6px;
  border-radius: 5px;
}
.frame {
  position: relative;
  flex: 1;
  min-height: 200px;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 8px;
  isolation: isolate;
}
.surface {
  position: absolute;
  inset: 0;
  z-index: 0;
  font: inherit;
  outline-offset: -2px;
}
.tools {
  position: absolute;
  top: 10px;
  right: 10px;
  display: flex;
  gap: 6px;
}
.pin-field :deep(.candidate) {
  flex: none;
  width: 20px;
  height: 20px;
  border: 1.5px solid var(--focus);
  border-radius: 50%;
  background: var(--surface);
  color: var(--focus);
  font-size: 11px;
  font-weight: 600;
  line-height: 17px;
  text-align: center;
}
.surface :deep(.pin) {
  border-radius: 6px;
  cursor: grab;
}
/* A square with three round corners, turned so that the fourth points at the position. */
.surface :deep(.pin)::before {
  position: absolute;
  top: 7px;
  left: 2px;
  width: 20px;
  height: 20px;
  border: 2px solid var(--surface);
  border-radius: 50% 50% 0;
  background: radial-gradient(circle, var(--surface) 3.5px, var(--focus) 4.5px);
  box-shadow: 1px 1px 4px rgb(0 0 0 / 0.35);
  content: '';
  rotate: 45deg;
}
.surface :deep(.leaflet-bar) {
  overflow: hidden;
  border: 1px solid var(--edge);
  border-radius: 6px;
}
.surface :deep(.leaflet-bar a) {
  width: 26px;
  height: 26px;
  border-color: var(--line);
  background: var(--surface);
  color: var(--text);
  font: inherit;
  font-size: 16px;
  line-height: 25px;
}
</style>
