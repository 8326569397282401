<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { useTemplateRef } from 'vue';
import type { Violation } from '../../solver/format/plan.ts';
import { useDay } from '../state/day.ts';
import { clock, count, distance, goods, whole } from '../ui/format.ts';
import LockMark from '../ui/LockMark.vue';
import { followSelection, stepWithArrows } from './list-keys.ts';

const day = useDay();
followSelection(useTemplateRef('lists'), () => day.selected.order?.id ?? day.selected.vehicle?.id);

function showFault({ order, vehicle }: Violation): void {
  day.select(order !== undefined ? { order } : vehicle !== undefined ? { vehicle } : undefined);
}
</script>

<template>
  <div ref="lists" class="lists" @keydown="stepWithArrows">
    <p v-if="day.waitingLocks.length && !day.isRunning" class="callout small">
      The routes do not follow every lock yet. Optimise to apply them.
    </p>
    <section v-if="day.faults.length" class="short" aria-label="Broken rules">
      <h2 class="heading danger">Broken rules ({{ whole(day.faults.length) }})</h2>
      <ul>
        <li v-for="(fault, at) in day.faults" :key="at">
          <button class="row small fault" :tabindex="at ? -1 : 0" @click="showFault(fault)">
            <TriangleAlert :size="14" class="danger" />
            <span class="grow">{{ fault.message }}</span>
          </button>
        </li>
      </ul>
    </section>
    <section v-if="day.unplanned.length" :class="{ short: day.routes.length }" aria-label="Unplanned">
      <h2 class="heading" :class="{ caution: day.plan }">Unplanned ({{ whole(day.unplanned.length) }})</h2>
      <ul>
        <li v-for="({ order, reason }, at) in day.unplanned" :key="order.id" class="order">
          <button
            class="row"
            :tabindex="at ? -1 : 0"
            :aria-current="order === day.selected.order"
            @click="day.select({ order: order.id })"
          >
            <span class="grow">
              <span class="line">
                <span class="clip grow name">{{ order.label }}</span>
                <LockMark v-if="order.locks.length" :locks="order.locks" />
                <span class="muted small clip id">{{ order.id }}</span>
              </span>
              <span class="muted small reason">{{ reason ?? goods(order.quantity) }}</span>
            </span>
          </button>
        </li>
      </ul>
    </section>
    <section v-if="day.routes.length" aria-label="Routes">
      <h2 class="heading">Routes ({{ whole(day.routes.length) }})</h2>
      <ul>
        <li v-for="({ vehicle, route, visits, start, end, hasLocks }, at) in day.routes" :key="vehicle.id">
          <button
            class="row"
            :tabindex="at ? -1 : 0"
            :aria-current="vehicle === day.selected.vehicle"
            @click="day.select({ vehicle: vehicle.id })"
          >
            <span class="swatch stripe" :style="{ '--colour': vehicle.colour }" />
            <span class="grow">
              <span class="line">
                <span class="clip name">{{ vehicle.label }}</span>
                <span class="clip grow muted small">{{ vehicle.driver }}</span>
                <TriangleAlert
                  v-if="day.faultyVehicles.has(vehicle.id)"
                  :size="13"
                  class="danger"
                  aria-label="Breaks a rule"
                />
                <LockMark v-if="hasLocks" />
              </span>
              <span class="line muted small figures">
                <span class="grow clip">{{ count(visits, 'stop') }} · {{ distance(route.metres) }}</span>
                {{ clock(start) }}–{{ clock(end) }}
              </span>
            </span>
          </button>
        </li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
.lists,
section {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
.lists {
  border-right: 1px solid var(--line);
}
.callout {
  margin: 8px 8px 0;
}
section {
  flex: 1;
}
.short {
  flex: none;
  max-height: 36%;
  border-bottom: 1px solid var(--line);
}
h2 {
  padding: 11px 12px 5px;
}
ul {
  overflow-y: auto;
}
.order {
  contain-intrinsic-height: auto 45px;
  content-visibility: auto;
}
.line {
  display: flex;
  gap: 6px;
  align-items: center;
}
.name {
  font-weight: 550;
}
.id {
  max-width: 35%;
}
.reason,
.fault {
  overflow-wrap: anywhere;
}
.fault {
  align-items: start;
}
.fault svg {
  margin-top: 1px;
}
.stripe {
  width: 4px;
  height: 30px;
}
</style>
