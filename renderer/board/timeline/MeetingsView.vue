<script setup lang="ts">
import { computed } from 'vue';
import { useDay } from '../../state/day.ts';
import { clock } from '../../ui/format.ts';
import type { Cargo, Drop } from '../drag/cargo.ts';
import { useDrag } from '../drag/drag.ts';
import type { Hint } from './lanes.ts';
import MarkBar from './MarkBar.vue';
import { describeGoods, describeWait, type Meeting, meetingsOf, type Party } from './meetings.ts';
import { lengthOf, timeCargo, timeDrop } from './moving.ts';
import { place, type Ruler, xOf } from './ruler.ts';
import { columnWidth } from './text-width.ts';
import TimeGrid from './TimeGrid.vue';
import { useTimeline } from './timeline.ts';

const day = useDay();
const drag = useDrag();
const timeline = useTimeline();
const vehicleOf = ({ stops }: Party) => stops[0].vehicle;
const lanes = computed(() =>
  meetingsOf(day.routes).filter(({ marks }) => marks.some((party) => !day.hidden.has(vehicleOf(party).id))),
);
const hasHandOvers = computed(() => [...day.index.orders.values()].some(({ via }) => via));
const widths = computed(() => ({
  places: columnWidth(new Set(lanes.value.map((meeting) => meeting.place)), 16, 170),
  vehicles: columnWidth(
    new Set(lanes.value.flatMap(({ marks }) => marks.map((party) => vehicleOf(party).label))),
    44,
    170,
  ),
}));

const hint = computed((): Hint | undefined => {
  const { cargo, drop } = drag;
  if (cargo?.kind !== 'time' || drop?.kind !== 'time') return undefined;
  const meeting = lanes.value.find(({ marks }) => marks.some(({ key }) => key === cargo.stops[0].key));
  return meeting && { lane: meeting.key, spans: [[drop.at, drop.at + lengthOf(cargo)]] };
});

function dropAt(_meeting: Meeting, time: number | undefined, cargo: Cargo, ruler: Ruler): Drop | undefined {
  return cargo.kind === 'time' && time !== undefined ? timeDrop(cargo, time, ruler) : undefined;
}

/** On the side that has more room. */
function besideOf({ span, approach }: Party, ruler: Ruler): Record<string, string> {
  const [from, to] = timeline.hours;
  return to - span[1] >= approach[0] - from
    ? { left: `${Math.round(xOf(ruler, span[1])) + 14}px` }
    : { left: `${Math.round(xOf(ruler, approach[0])) - 8}px`, translate: '-100%' };
}
</script>

<template>
  <p v-if="!lanes.length" class="nothing muted">
    {{
      hasHandOvers
        ? 'No hand-over is planned.'
        : 'No order changes vehicles today. An order with a hand-over shows here.'
    }}
  </p>
  <TimeGrid
    v-else
    label="Rendezvous"
    class="meetings"
    :lanes
    :lane-height="46"
    :names-width="widths.places + widths.vehicles"
    :hint
    :pick-up="timeCargo"
    :drop-at
  >
    <template #name="{ lane }">
      <span class="pair" :style="{ width: `${widths.places - 10}px` }">
        <b class="clip">{{ lane.place }}</b>
        <span class="muted figures">{{ clock(lane.span[0]) }}</span>
      </span>
      <span class="pair grow">
        <span v-for="party in lane.marks" :key="party.key" class="who" :style="{ '--colour': vehicleOf(party).colour }">
          <span class="swatch" /><span class="clip">{{ vehicleOf(party).label }}</span>
        </span>
      </span>
    </template>
    <template #track="{ lane, ruler }">
      <div
        v-for="(party, index) in lane.marks"
        :key="party.key"
        class="party"
        :style="{ '--colour': vehicleOf(party).colour }"
      >
        <span class="gap driving" :style="place(ruler, [party.approach[0], party.span[0]])" />
        <span class="gap queuing" :style="place(ruler, [party.span[0] - party.waitSeconds, party.span[0]])" />
        <MarkBar
          class="service"
          :mark="party"
          :index
          :ruler
          :lead="`${vehicleOf(party).label}. ${describeGoods(party, lane)}, ${describeWait(party, lane)}`"
        />
        <span class="beside small" :style="besideOf(party, ruler)" aria-hidden="true">
          {{ describeGoods(party, lane) }} ·
          <span :class="party.waitSeconds ? 'caution' : 'muted'">{{ describeWait(party, lane) }}</span>
        </span>
      </div>
    </template>
  </TimeGrid>
</template>

<style scoped>
.meetings :deep(.lane:not([data-lane='0'])) {
  --rule: var(--line);
}
.pair {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  line-height: 21px;
}
b {
  font-weight: 600;
}
.who {
  display: flex;
  gap: 7px;
  align-items: center;
}
.party {
  position: relative;
  top: 1px;
  height: 21px;
}
.beside {
  position: absolute;
  line-height: 23px;
  white-space: nowrap;
}
</style>
