<script setup lang="ts">
import { Maximize, Rows4, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import { onCommand, runCommand } from '../../state/commands.ts';
import { useDay } from '../../state/day.ts';
import { useDrag } from '../drag/drag.ts';
import { follow } from '../drag/gesture.ts';
import DocksView from './DocksView.vue';
import MeetingsView from './MeetingsView.vue';
import { LANE_HEIGHTS, useTimeline } from './timeline.ts';
import VehiclesView from './VehiclesView.vue';

const VIEWS = { Vehicles: VehiclesView, Docks: DocksView, Rendezvous: MeetingsView };
const LEGEND = [
  ['gap driving', 'Driving'],
  ['gap waiting', 'Waiting'],
  ['bar service', 'At a stop'],
  ['bar loading', 'Loading'],
  ['bar handover', 'Hand-over'],
  ['bar break', 'Break'],
  ['level', 'Load'],
  ['off', 'Off shift'],
];
const HINTS = {
  Docks: 'Drag a slot to another time or dock.',
  Rendezvous: 'Drag a meeting to fix its time.',
};
const TOOLS = [
  { command: 'timeline-zoom-in', label: 'Zoom the timeline in', key: '+', icon: ZoomIn },
  { command: 'timeline-zoom-out', label: 'Zoom the timeline out', key: '−', icon: ZoomOut },
  { command: 'timeline-fit', label: 'Show the whole day', key: '0', icon: Maximize },
] as const;
const LEAST_HEIGHT = 110;
/** The header, the clock and a scroll bar. */
const FRAME_HEIGHT = 64;
const LEFT_FOR_MAP = 200;

const day = useDay();
const drag = useDrag();
const timeline = useTimeline();
const section = useTemplateRef('section');

const fittingHeight = computed(() => Math.max(day.index.vehicles.size, 4) * LANE_HEIGHTS.full + FRAME_HEIGHT);
/** The same in every view, so that the map stays still. */
const height = computed(() =>
  timeline.height ? `min(${timeline.height}px, 100vh - ${LEFT_FOR_MAP}px)` : `min(40vh, ${fittingHeight.value}px)`,
);

function resize(by: number, from = section.value?.offsetHeight ?? 0): void {
  timeline.height = Math.min(Math.max(from + by, LEAST_HEIGHT), innerHeight - LEFT_FOR_MAP);
}

function grip(event: PointerEvent): void {
  const [before, from] = [timeline.height, section.value?.offsetHeight];
  follow(event, { move: ({ y }) => resize(event.clientY - y, from), cancel: () => (timeline.height = before) });
}

// Only the Vehicles timeline takes orders, so it comes forward for a drag that brings some.
watch(
  () =>
    drag.cargo?.kind === 'orders' && section.value?.contains(document.elementFromPoint(drag.pointer.x, drag.pointer.y)),
  (isHere) => isHere && (timeline.view = 'Vehicles'),
);

onCommand({
  'timeline-vehicles': () => (timeline.view = 'Vehicles'),
  'timeline-docks': () => (timeline.view = 'Docks'),
  'timeline-rendezvous': () => (timeline.view = 'Rendezvous'),
});
</script>

<template>
  <section ref="section" class="timeline" aria-label="Timeline" :style="{ height }">
    <div
      class="grip"
      role="separator"
      tabindex="0"
      aria-label="Height of the timeline"
      aria-orientation="horizontal"
      :aria-valuenow="Math.round(timeline.height ?? fittingHeight)"
      :aria-valuemin="LEAST_HEIGHT"
      @pointerdown="grip"
      @dblclick="timeline.height = undefined"
      @keydown.up.prevent="resize(LANE_HEIGHTS.full)"
      @keydown.down.prevent="resize(-LANE_HEIGHTS.full)"
    />
    <header>
      <div class="views">
        <button
          v-for="(_, name) in VIEWS"
          :key="name"
          class="heading"
          :aria-pressed="name === timeline.view"
          @click="timeline.view = name"
        >
          {{ name }}
        </button>
      </div>
      <div class="legend muted grow" aria-hidden="true">
        <span v-if="timeline.view !== 'Vehicles'">{{ HINTS[timeline.view] }}</span>
        <template v-else>
          <span v-for="[kind, label] in LEGEND" :key="kind" class="key">
            <span class="sample"><span :class="kind" /></span>{{ label }}
          </span>
        </template>
      </div>
      <div class="tools">
        <button
          class="button quiet square"
          aria-label="Narrow lanes"
          title="Narrow lanes, without load and remarks"
          :aria-pressed="timeline.isCompact"
          :disabled="timeline.view !== 'Vehicles'"
          @click="timeline.isCompact = !timeline.isCompact"
        >
          <Rows4 :size="14" />
        </button>
        <button
          v-for="{ command, label, key, icon } in TOOLS"
          :key="command"
          class="button quiet square"
          :aria-label="label"
          :title="`${label} (${key})`"
          @click="runCommand(command)"
        >
          <component :is="icon" :size="14" />
        </button>
      </div>
    </header>
    <component :is="VIEWS[timeline.view]" />
  </section>
</template>

<style scoped>
.timeline {
  position: relative;
  display: flex;
  flex-direction: column;
  min-width: 0;
  border-top: 1px solid var(--line);
  background: var(--surface);
  user-select: none;
}
.grip {
  position: absolute;
  z-index: 1;
  inset: -4px 0 auto;
  height: 8px;
  cursor: row-resize;
  touch-action: none;
}
.grip::after {
  content: '';
  position: absolute;
  top: 2px;
  left: calc(50% - 18px);
  width: 36px;
  height: 3px;
  border-radius: 2px;
  background: var(--edge);
}
.grip:hover::after {
  background: var(--muted);
}
header {
  display: flex;
  gap: 14px;
  align-items: center;
  padding: 4px 6px 3px 4px;
}
.views,
.tools {
  display: flex;
}
.views button {
  height: 24px;
  padding: 0 8px;
  border-radius: 5px;
}
.tools .button {
  width: 26px;
  height: 24px;
}
.views button:hover,
header button[aria-pressed='true'] {
  color: var(--text);
}
header button[aria-pressed='true'] {
  background: var(--chosen);
}
.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 0 12px;
  justify-content: end;
  height: 23px;
  overflow: hidden;
  font-size: 11px;
  line-height: 23px;
}
.key {
  display: flex;
  gap: 5px;
}
.sample {
  --colour: var(--muted);
  position: relative;
  width: 14px;
}
.sample > span {
  width: 100%;
}
.sample :is(.bar, .off, .level) {
  position: absolute;
  top: 6px;
  height: 11px;
}
.level {
  background: color-mix(in srgb, var(--colour) 40%, transparent);
  clip-path: polygon(0 0, 35% 0, 35% 35%, 70% 35%, 70% 70%, 100% 70%, 100% 100%, 0 100%);
}
.timeline :deep(.nothing) {
  margin: auto;
  padding: 0 24px;
}
</style>
