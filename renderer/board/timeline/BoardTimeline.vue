<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import type { Span } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import { clock } from '../../ui/format.ts';
import BookingLanes from './BookingLanes.vue';
import { dockLanes, meetingLanes } from './bookings.ts';
import { followSelection, stepWithArrows } from '../list-keys.ts';
import { clockSpan, place, ticksOf } from './timeline-geometry.ts';
import TimelineLane from './TimelineLane.vue';

const LEGEND = {
  driving: 'Driving',
  waiting: 'Waiting',
  service: 'At a stop',
  loading: 'Loading',
  handover: 'Hand-over',
  break: 'Break',
};

const day = useDay();
const views = computed(() => [
  'Vehicles',
  ...(day.view.sites.some((site) => site.docks) ? ['Docks'] : []),
  ...(day.view.orders.some((order) => order.via) ? ['Rendezvous'] : []),
]);
const wanted = ref('Vehicles');
const view = computed(() => (views.value.includes(wanted.value) ? wanted.value : 'Vehicles'));
followSelection(useTemplateRef('lanes'), () => [view.value, day.selected.vehicle?.id, day.selected.stop?.key].join());

// While the hours stay the same so does the array, and lanes whose routes have not changed are not drawn again.
const span = computed<Span>((before) => {
  // The shifts keep the clock steady while routes come and go; settled routes get the whole width.
  const next = clockSpan(day.isRunning || !day.routes.length ? day.index.vehicles.values() : [], day.routes);
  return before?.[0] === next[0] && before[1] === next[1] ? before : next;
});
const ticks = computed(() => ticksOf(span.value).map((time) => ({ time, left: place([time, time], span.value).left })));
const sizes = computed(() => ({
  '--lanes': Math.max(day.index.vehicles.size, 4),
  '--letters': Math.max(...[...day.index.vehicles.values()].map(({ label }) => label.length)),
}));
const faultyOn = (vehicle: string): Set<string> | undefined =>
  day.faultyVehicles.has(vehicle) ? day.faultyOrders : undefined;
</script>

<template>
  <section class="timeline" aria-label="Timeline" :style="sizes">
    <header>
      <div class="views grow">
        <button v-for="name in views" :key="name" class="heading" :aria-pressed="name === view" @click="wanted = name">
          {{ name }}
        </button>
      </div>
      <template v-if="view === 'Vehicles'">
        <span v-for="(label, kind) in LEGEND" :key="kind" class="key muted">
          <span class="sample"><span class="bar" :class="kind" /></span>{{ label }}
        </span>
      </template>
    </header>
    <div ref="lanes" class="scroll">
      <div class="axis muted figures" aria-hidden="true">
        <div class="track">
          <span v-for="{ time, left } in ticks" :key="time" :style="{ left }">{{ clock(time) }}</span>
        </div>
      </div>
      <div class="lanes">
        <div class="track hours"><span v-for="{ time, left } in ticks" :key="time" :style="{ left }" /></div>
        <BookingLanes v-if="view === 'Docks'" :sites="dockLanes(day.routes)" :span text="inside" />
        <BookingLanes
          v-else-if="view === 'Rendezvous'"
          :sites="meetingLanes(day.routes, day.stopsOf)"
          :span
          text="beside"
        />
        <ul v-else @keydown="stepWithArrows">
          <TimelineLane
            v-for="vehicle in day.index.vehicles.values()"
            :key="vehicle.id"
            :vehicle
            :span
            :route="day.routeOf.get(vehicle.id)"
            :selected="vehicle === day.selected.vehicle ? day.selected : undefined"
            :faulty-orders="faultyOn(vehicle.id)"
            @select="day.select"
          />
        </ul>
      </div>
    </div>
  </section>
</template>

<style scoped>
.timeline {
  --names: clamp(96px, var(--letters) * 7px + 40px, 200px);
  --margin: 12px;
  display: flex;
  flex-direction: column;
  /* The same in every view, so that the map stays still. */
  height: min(34vh, var(--lanes) * 24px + 56px);
  border-top: 1px solid var(--line);
}
header {
  display: flex;
  gap: 14px;
  align-items: center;
  padding: 4px 12px 4px 4px;
}
.views {
  display: flex;
}
.views button {
  height: 22px;
  padding: 0 8px;
  border-radius: 5px;
}
.views button:hover,
.views [aria-pressed='true'] {
  color: var(--text);
}
.views [aria-pressed='true']:not(:only-child) {
  background: var(--chosen);
}
.key {
  display: flex;
  gap: 5px;
  align-items: center;
  font-size: 11px;
}
.sample {
  --colour: var(--muted);
  position: relative;
  width: 16px;
  height: 18px;
}
.sample .bar {
  width: 100%;
}
.scroll {
  display: flex;
  flex: 1;
  flex-direction: column;
  padding-bottom: 6px;
  overflow: hidden auto;
  scroll-padding-top: 20px;
}
.axis {
  position: sticky;
  z-index: 3;
  top: 0;
  flex: none;
  height: 19px;
  background: var(--surface);
  font-size: 11px;
}
.lanes {
  flex: 1 0 auto;
  position: relative;
}
.track {
  position: absolute;
  inset: 0 var(--margin) 0 var(--names);
}
.track span {
  position: absolute;
  height: 100%;
  padding-left: 4px;
  border-left: 1px solid var(--line);
}
</style>

<style src="./bars.css"></style>
