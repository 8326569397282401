<script setup lang="ts">
import { Lock, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { useDay } from '../../state/day.ts';
import IconMark from '../../ui/IconMark.vue';
import type { BoardVehicle } from '../day-index.ts';
import { type Cargo, type Drop, orderCargo } from '../drag/cargo.ts';
import { useDrag } from '../drag/drag.ts';
import { landingOf } from '../drag/outcome.ts';
import type { RouteView } from '../route-view.ts';
import { percent } from '../totals.ts';
import type { Hint, Lane, Mark } from './lanes.ts';
import { gapAfter, gapsTaken, lengthOf, orderDrop, timeCargo, timeDrop } from './moving.ts';
import { barsOf } from './route-bars.ts';
import RouteTrack from './RouteTrack.vue';
import type { Ruler } from './ruler.ts';
import { windowsOf } from './stop-facts.ts';
import { columnWidth } from './text-width.ts';
import TimeGrid from './TimeGrid.vue';
import { LANE_HEIGHTS, useTimeline } from './timeline.ts';

interface VehicleLane extends Lane {
  vehicle: BoardVehicle;
  route?: RouteView;
}

const day = useDay();
const drag = useDrag();
const timeline = useTimeline();

const lanes = computed(() =>
  [...day.index.vehicles.values()]
    .filter(({ id }) => !day.hidden.has(id))
    .map((vehicle): VehicleLane => {
      const route = day.routeOf.get(vehicle.id);
      return { key: vehicle.id, label: vehicle.label, marks: route ? barsOf(route) : [], vehicle, route };
    }),
);
const namesWidth = computed(() =>
  columnWidth(
    [...day.index.vehicles.values()].map(({ label }) => label),
    100,
    260,
  ),
);

/** An order that is on no route yet, or in the hand, could go on any: its window lies across them all. */
const bands = computed(() => {
  const { cargo } = drag;
  if (!cargo) return day.selected.stop ? undefined : windowsOf(day.selected.order);
  const isOne = cargo.kind === 'orders' && cargo.orders.length === 1;
  return isOne ? windowsOf(day.index.orders.get(cargo.orders[0]), cargo.stops[0]) : undefined;
});
const windows = computed(() =>
  drag.isActive || !day.selected.stop ? undefined : windowsOf(day.selected.order, day.selected.stop),
);

const hint = computed((): Hint | undefined => {
  const { cargo, drop, preview } = drag;
  if (cargo?.kind === 'time' && drop?.kind === 'time') {
    return { lane: cargo.stops[0].vehicle.id, spans: [[drop.at, drop.at + lengthOf(cargo)]] };
  }
  if (drop?.kind === 'after') {
    const route = day.routeOf.get(drop.stop.vehicle.id);
    return { lane: drop.stop.vehicle.id, spans: route ? gapAfter(route, drop.stop.key) : [] };
  }
  if (cargo?.kind !== 'orders' || drop?.kind !== 'vehicle') return undefined;
  const landing = preview && landingOf(cargo, drop, preview);
  const spans = landing ? gapsTaken(day.routeOf.get(drop.vehicle), landing.route, landing.places, cargo) : [];
  return { lane: drop.vehicle, isWhole: true, spans };
});

function pickUp(mark: Mark, time: number): Cargo | undefined {
  const { type } = mark.stops[0].stop;
  if (type === 'start' || type === 'load') return timeCargo(mark, time);
  return orderCargo(
    mark.stops.map((stop) => ({ stop })),
    day,
  );
}

function dropAt({ key, route }: VehicleLane, time: number | undefined, cargo: Cargo, ruler: Ruler): Drop | undefined {
  if (cargo.kind === 'orders') return orderDrop(cargo, key, route, time, ruler);
  return time === undefined ? undefined : timeDrop(cargo, time, ruler);
}

function releaseRoute(vehicle: string): void {
  const lock = day.lockedRoutes.get(vehicle);
  if (lock) void day.releaseLocks([lock.id]);
}
</script>

<template>
  <TimeGrid
    label="Vehicles"
    class="vehicles"
    :lanes
    :lane-height="timeline.isCompact ? LANE_HEIGHTS.compact : LANE_HEIGHTS.full"
    :names-width
    :hint
    :bands
    :pick-up
    :drop-at
  >
    <template #name="{ lane: { vehicle, route } }">
      <span class="swatch" />
      <span class="clip grow" :class="{ muted: !route }">{{ vehicle.label }}</span>
      <IconMark v-if="day.faultyVehicles.has(vehicle.id)" class="danger" :icon="TriangleAlert" label="Breaks a rule" />
      <span v-if="!route" class="aside muted">idle</span>
      <span
        v-else-if="route.route.fill !== undefined"
        class="aside figures"
        :class="route.route.fill > 1 ? 'danger' : 'muted'"
        title="How full it gets"
      >
        {{ percent(route.route.fill) }}
      </span>
    </template>
    <template #tools="{ lane }">
      <button
        v-if="day.lockedRoutes.has(lane.key)"
        class="route-lock"
        tabindex="-1"
        :aria-label="`Release the route of ${lane.label}`"
        title="The route is locked. Click to release it."
        @click.stop="releaseRoute(lane.key)"
      >
        <Lock :size="12" :stroke-width="2.6" />
      </button>
    </template>
    <template #track="{ lane: { vehicle, route }, ruler }">
      <RouteTrack
        :vehicle
        :route
        :ruler
        :windows="vehicle === day.selected.vehicle ? windows : undefined"
        :is-compact="timeline.isCompact"
      />
    </template>
  </TimeGrid>
</template>

<style scoped>
.vehicles {
  --rule: var(--line);
}
.aside {
  font-size: 11px;
  font-weight: 400;
}
.route-lock {
  display: grid;
  place-content: center;
  width: 20px;
  margin-left: -6px;
}
.route-lock:hover {
  color: var(--focus);
}
</style>
