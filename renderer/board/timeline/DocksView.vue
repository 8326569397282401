<script setup lang="ts">
import { computed } from 'vue';
import { useDay } from '../../state/day.ts';
import { siteName } from '../day-index.ts';
import type { Cargo, Drop } from '../drag/cargo.ts';
import { useDrag } from '../drag/drag.ts';
import { scaleForNames, shortNames } from './captions.ts';
import { type DockLane, dockLanes, dockSites } from './docks.ts';
import DockTrack from './DockTrack.vue';
import { type Hint, type Mark, markOf } from './lanes.ts';
import { lengthOf, timeCargo, timeDrop } from './moving.ts';
import type { Ruler } from './ruler.ts';
import { columnWidth, textWidth } from './text-width.ts';
import TimeGrid from './TimeGrid.vue';

/** Stretching the clock for the sake of names stops at 3 pixels a minute. */
const MOST_SCALE = 3 / 60;

const day = useDay();
const drag = useDrag();
const sites = computed(() => dockSites(day.index));
const lanes = computed(() => dockLanes(sites.value, day.routes));
const short = computed(() => shortNames([...day.index.vehicles.values()].map(({ label }) => label)));
const namesWidth = computed(() => columnWidth(sites.value.map(siteName), 80, 280));

/** It holds still during a run. */
const leastScale = computed<number>((before) =>
  day.isRunning && before ? before : Math.min(scaleForNames(lanes.value, short.value, textWidth), MOST_SCALE),
);

const hint = computed((): Hint | undefined => {
  const { cargo, drop } = drag;
  if (cargo?.kind !== 'time' || drop?.kind !== 'time') return undefined;
  const lane = lanes.value.find(({ site, dock }) => site.id === cargo.stops[0].site?.id && dock === drop.dock);
  return lane && { lane: lane.key, spans: [[drop.at, drop.at + lengthOf(cargo)]] };
});

/** A waiting vehicle is picked up by its slot, so that it can be put on a free dock. */
function pickUp(mark: Mark, time: number): Cargo {
  return { ...timeCargo(markOf(mark.stops), time), gripSeconds: time - mark.span[0] };
}

function dropAt(
  { site, dock, marks }: DockLane,
  time: number | undefined,
  cargo: Cargo,
  ruler: Ruler,
): Drop | undefined {
  if (cargo.kind !== 'time' || time === undefined || !dock || site.id !== cargo.stops[0].site?.id) return undefined;
  return timeDrop(cargo, time, ruler, dock, marks);
}
</script>

<template>
  <p v-if="!sites.length" class="nothing muted">
    No site has a limit on docks today. Give a site its number of docks, on the Sites page, to schedule them here.
  </p>
  <TimeGrid
    v-else
    label="Docks"
    class="docks"
    :lanes
    :lane-height="28"
    :names-width
    :least-scale
    :hint
    :pick-up
    :drop-at
  >
    <template #name="{ lane }">
      <span class="clip grow site" :class="{ first: lane.isFirst }">{{ lane.isFirst ? siteName(lane.site) : '' }}</span>
      <span class="figures" :class="lane.dock ? 'muted' : 'caution'">{{
        lane.dock ? `Dock ${lane.dock}` : 'Waiting'
      }}</span>
    </template>
    <template #track="{ lane, ruler }"><DockTrack :lane :ruler :short-names="short" /></template>
  </TimeGrid>
</template>

<style scoped>
.site {
  font-weight: 600;
}
.docks :deep(.lane:has(.first):not([data-lane='0'])) {
  --rule: var(--edge);
}
</style>
