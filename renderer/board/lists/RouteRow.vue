<script setup lang="ts">
/** A vehicle's row in the list of routes. On one line, it leaves the driver and the hours to the panel and the timeline. */
import { Eye, EyeOff, Lock, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import SheetMark from '../../printing/SheetMark.vue';
import BreakdownMark from '../../running/BreakdownMark.vue';
import { useDay } from '../../state/day.ts';
import { count, distance, spans } from '../../ui/format.ts';
import IconMark from '../../ui/IconMark.vue';
import { keysText } from '../../ui/keys-text.ts';
import type { BoardVehicle } from '../day-index.ts';
import type { RouteView } from '../route-view.ts';
import { percent } from '../totals.ts';
import RowControl from './RowControl.vue';
import RowPadlock from './RowPadlock.vue';

const { vehicle, route } = defineProps<{ vehicle: BoardVehicle; route?: RouteView; isOneLine: boolean }>();
const day = useDay();

const isHidden = computed(() => day.hidden.has(vehicle.id));
const lock = computed(() => day.lockedRoutes.get(vehicle.id));
const lockedStops = computed(() => route?.stops.filter((stop) => day.locksOn(stop).length).length ?? 0);
const work = computed(() => (route ? `${count(route.visits, 'stop')} · ${distance(route.route.metres)}` : 'No work'));
const hours = computed(() => spans(route ? [[route.start, route.end]] : vehicle.shiftSpan ? [vehicle.shiftSpan] : []));

function toggle({ altKey }: MouseEvent): void {
  if (altKey) day.isolate([vehicle.id]);
  else day.hide([vehicle.id], !isHidden.value);
}
</script>

<template>
  <span
    class="swatch stripe"
    :class="{ faint: !route || isHidden, carries: vehicle === day.selected.vehicle }"
    :style="{ '--colour': vehicle.colour }"
  />
  <span class="grow" :class="{ muted: !route || isHidden }">
    <span class="line">
      <span class="clip name">{{ vehicle.label }}</span>
      <span
        v-if="isOneLine"
        class="clip grow muted small figures"
        :title="[vehicle.driver, work, hours].filter(Boolean).join('\n')"
        >{{ work }}</span
      >
      <span v-else class="clip grow muted small">{{ vehicle.driver }}</span>
      <BreakdownMark :vehicle="vehicle.id" />
      <SheetMark :vehicle="vehicle.id" />
      <IconMark v-if="day.faultyVehicles.has(vehicle.id)" class="danger" :icon="TriangleAlert" label="Breaks a rule" />
      <RowPadlock v-if="lock" :locks="[lock]" />
      <span v-else-if="lockedStops" class="locked muted small" :title="count(lockedStops, 'locked stop')">
        <Lock :size="11" aria-label="Locked stops" />{{ lockedStops }}
      </span>
      <span
        v-if="route?.route.fill !== undefined"
        class="small figures"
        :class="route.route.fill > 1 ? 'danger' : 'muted'"
        title="The fullest that it gets"
      >
        {{ percent(route.route.fill) }}
      </span>
      <RowControl
        class="eye muted"
        :class="{ off: isHidden }"
        :icon="isHidden ? EyeOff : Eye"
        :label="isHidden ? 'Hidden' : 'Shown'"
        :hint="`Click to hide or show (E). ${keysText('Alt+click')} shows it alone (I)`"
        @press="toggle"
      />
    </span>
    <span v-if="!isOneLine" class="line muted small figures">
      <span class="grow clip">{{ work }}</span>
      {{ hours }}
    </span>
  </span>
</template>

<style scoped>
.stripe {
  align-self: stretch;
  width: 4px;
  height: auto;
  margin-block: 2px;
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
  opacity: 0.5;
}
.off,
.row:hover .eye {
  opacity: 1;
}
</style>
