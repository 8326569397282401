<script setup lang="ts">
import { ArrowLeftRight, Coffee, Flag, Play, Warehouse } from '@lucide/vue';
import { type Component, useTemplateRef } from 'vue';
import type { StopType } from '../../solver/format/plan.ts';
import { useDay } from '../state/day.ts';
import { clock } from '../ui/format.ts';
import LockMark from '../ui/LockMark.vue';
import { followSelection, stepWithArrows } from './list-keys.ts';
import type { RouteView } from './route-view.ts';
import { selectionOf } from './selection.ts';
import { stopRows } from './stop-rows.ts';

const ICONS: Partial<Record<StopType, Component>> = {
  start: Play,
  load: Warehouse,
  give: ArrowLeftRight,
  take: ArrowLeftRight,
  break: Coffee,
  end: Flag,
};

defineProps<{ route: RouteView }>();
const day = useDay();
followSelection(useTemplateRef('list'), () => day.selected.stop?.key);
</script>

<template>
  <ol ref="list" :aria-label="`Stops of ${route.vehicle.label}`" @keydown="stepWithArrows">
    <li v-for="({ view, label, detail }, at) in stopRows(route, day.stopsOf, day.selected.stop)" :key="view.key">
      <button
        class="row small"
        :class="{ muted: !view.number, danger: view.order && day.faultyOrders.has(view.order.id) }"
        :tabindex="(day.selected.stop ? view === day.selected.stop : at === 0) ? 0 : -1"
        :aria-current="view === day.selected.stop"
        :title="label"
        @click="day.select(selectionOf(view))"
      >
        <span v-if="view.number" class="badge number" :style="{ background: route.vehicle.colour }">
          {{ view.number }}
        </span>
        <span v-else class="badge"><component :is="ICONS[view.stop.type]" :size="13" /></span>
        <span class="grow">
          <span class="clip">{{ label }}</span>
          <span v-if="detail" class="detail">{{ detail }}</span>
        </span>
        <LockMark v-if="view.number && view.order?.locks.length" :locks="view.order.locks" />
        <span class="figures muted">{{ clock(view.stop.start) }}</span>
      </button>
    </li>
  </ol>
</template>

<style scoped>
ol {
  flex: 1 0 76px;
  padding: 4px 0;
  overflow-y: auto;
  scroll-padding-block: 26px;
  border-top: 1px solid var(--line);
}
.row {
  padding-block: 3px;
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
