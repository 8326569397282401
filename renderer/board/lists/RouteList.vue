<script setup lang="ts">
import { Eye, EyeOff, Lock, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import SheetMark from '../../printing/SheetMark.vue';
import BrokenMark from '../../running/BrokenMark.vue';
import { useDay } from '../../state/day.ts';
import { clock, count, distance, spans, whole } from '../../ui/format.ts';
import type { RouteView } from '../route-view.ts';
import { percent } from '../totals.ts';
import ListSection from './ListSection.vue';
import PadlockButton from './PadlockButton.vue';
import SelectList from './SelectList.vue';

const day = useDay();

/** Vehicles without work come last. They are listed so that orders can be dropped on them. */
const items = computed(() =>
  [...day.index.vehicles.values()]
    .map((vehicle) => ({ id: vehicle.id, vehicle, route: day.routeOf.get(vehicle.id) }))
    .sort((a, b) => Number(!a.route) - Number(!b.route)),
);
const lockedStops = (route?: RouteView): number => route?.stops.filter((stop) => day.locksOn(stop).length).length ?? 0;
const summary = ({ visits, route: { metres } }: RouteView): string => `${count(visits, 'stop')} · ${distance(metres)}`;

function toggle(id: string, { altKey }: MouseEvent): void {
  if (altKey) day.isolate([id]);
  else day.hide([id], !day.hidden.has(id));
}
</script>

<template>
  <ListSection name="Routes" :size="day.routes.length"
    ><template #action>
      <button v-if="day.hidden.size" class="link small" @click="day.showAll()">
        Show {{ whole(day.hidden.size) }} hidden
      </button>
    </template>
    <SelectList
      v-slot="{ item: { id, vehicle, route } }"
      label="Routes"
      :items
      :row-height="45"
      :key-of="({ id }) => id"
      :selection-of="({ id }) => ({ vehicle: id })"
      :is-chosen="({ id }) => day.selectedVehicles.has(id)"
      :target-of="({ id }) => ({ vehicle: id })"
    >
      <span
        class="swatch stripe"
        :class="{ faint: !route || day.hidden.has(id), carries: vehicle === day.selected.vehicle }"
        :style="{ '--colour': vehicle.colour }"
      />
      <span class="grow" :class="{ muted: !route || day.hidden.has(id) }">
        <span class="line">
          <span class="clip name">{{ vehicle.label }}</span>
          <span class="clip grow muted small">{{ vehicle.driver }}</span>
          <BrokenMark :vehicle="id" />
          <SheetMark :vehicle="id" />
          <TriangleAlert v-if="day.faultyVehicles.has(id)" :size="13" class="danger" aria-label="Breaks a rule" />
          <PadlockButton v-if="day.lockedRoutes.has(id)" :locks="[day.lockedRoutes.get(id)!]" />
          <span
            v-else-if="lockedStops(route)"
            class="locked muted small"
            :title="count(lockedStops(route), 'locked stop')"
          >
            <Lock :size="11" aria-label="Locked stops" />{{ lockedStops(route) }}
          </span>
          <span
            v-if="route?.route.fill !== undefined"
            class="small figures"
            :class="route.route.fill > 1 ? 'danger' : 'muted'"
            title="The fullest that it gets"
          >
            {{ percent(route.route.fill) }}
          </span>
          <button
            class="eye muted"
            :class="{ off: day.hidden.has(id) }"
            tabindex="-1"
            :aria-label="`${day.hidden.has(id) ? 'Show' : 'Hide'} ${vehicle.label}`"
            title="Hide or show (E). Alt+click shows it alone (I)"
            @mousedown.prevent
            @click.stop="toggle(id, $event)"
          >
            <component :is="day.hidden.has(id) ? EyeOff : Eye" :size="14" />
          </button>
        </span>
        <span v-if="route" class="line muted small figures">
          <span class="grow clip">{{ summary(route) }}</span>
          {{ clock(route.start) }}–{{ clock(route.end) }}
        </span>
        <span v-else class="line small figures">
          <span class="grow clip">No work</span>
          {{ vehicle.shiftSpan && spans([vehicle.shiftSpan]) }}
        </span>
      </span>
    </SelectList>
  </ListSection>
</template>

<style scoped>
.stripe {
  width: 4px;
  height: 30px;
}
.faint {
  opacity: 0.35;
}
.carries {
  width: 8px;
  margin-left: -4px;
}
.locked {
  display: flex;
  gap: 1px;
  align-items: center;
}
.eye {
  display: flex;
  margin: -3px;
  padding: 3px;
  border-radius: 4px;
  opacity: 0.4;
}
.eye:hover {
  background: var(--edge);
}
.off,
.row:hover .eye {
  opacity: 1;
}
</style>
