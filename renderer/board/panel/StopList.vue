<script setup lang="ts">
import { ArrowLeftRight, Coffee, Flag, Play, TriangleAlert, Warehouse } from '@lucide/vue';
import { type Component, computed } from 'vue';
import type { StopType } from '../../../solver/format/plan.ts';
import { useDay } from '../../state/day.ts';
import { clock } from '../../ui/format.ts';
import IconMark from '../../ui/IconMark.vue';
import RowPadlock from '../lists/RowPadlock.vue';
import SelectList from '../lists/SelectList.vue';
import type { RouteView } from '../route-view.ts';
import { selectionOf } from '../selection.ts';
import { type StopRow, stopRows } from './stop-rows.ts';

const ICONS: Partial<Record<StopType, Component>> = {
  start: Play,
  load: Warehouse,
  give: ArrowLeftRight,
  take: ArrowLeftRight,
  break: Coffee,
  end: Flag,
};

const props = defineProps<{ route: RouteView }>();
const day = useDay();
const rows = computed(() => stopRows(props.route, day.stopsOf, day.selected.stop));
const chosen = computed(() => new Set(day.allSelected.map(({ stop }) => stop)));
const isFaulty = ({ view }: StopRow): boolean => view.order !== undefined && day.faultyOrders.has(view.order.id);
</script>

<template>
  <SelectList
    v-slot="{ item }"
    class="stops small"
    :label="`Stops of ${route.vehicle.label}`"
    :items="rows"
    :row-height="24"
    :key-of="({ view }) => view.key"
    :selection-of="({ view }) => selectionOf(view)"
    :is-chosen="({ view }) => chosen.has(view)"
    :source-of="({ view }) => view.order && { stop: view }"
    :target-of="({ view }) => ({ stop: view })"
  >
    <span v-if="item.view.number" class="badge number" :style="{ background: route.vehicle.colour }">
      {{ item.view.number }}
    </span>
    <span v-else class="badge muted"><component :is="ICONS[item.view.stop.type]" :size="13" /></span>
    <span class="grow" :class="{ muted: !item.view.number, danger: isFaulty(item) }" :title="item.label">
      <span class="clip">{{ item.label }}</span>
      <span v-if="item.detail" class="detail muted">{{ item.detail }}</span>
    </span>
    <IconMark v-if="isFaulty(item)" class="danger" :icon="TriangleAlert" label="Breaks a rule" />
    <RowPadlock :locks="day.locksOn(item.view)" />
    <span class="figures muted">{{ clock(item.view.stop.start) }}</span>
  </SelectList>
</template>

<style scoped>
.stops {
  --row-padding: 3px;
}
.badge {
  display: grid;
  flex: none;
  place-items: center;
  min-width: 18px;
  height: 18px;
}
.number {
  border-radius: 9px;
  color: #fff;
  font-size: 10px;
  font-weight: 600;
}
.detail {
  font-size: 11px;
}
</style>
