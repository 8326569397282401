<script setup lang="ts">
import { computed } from 'vue';
import { useDay } from '../state/day.ts';
import { useWorkspace } from '../state/workspace.ts';
import { clock, count, distance, duration, whole } from '../ui/format.ts';
import LockList from './LockList.vue';
import type { RouteView } from './route-view.ts';

const day = useDay();
const workspace = useWorkspace();
const sum = (of: (view: RouteView) => number): number => day.routes.reduce((total, view) => total + of(view), 0);
const firstOut = computed(() => Math.min(...day.routes.map((route) => route.start)));
const lastBack = computed(() => Math.max(...day.routes.map((route) => route.end)));
</script>

<template>
  <h2>The day</h2>
  <template v-if="day.plan && day.routes.length">
    <dl class="facts figures">
      <dt>Orders</dt>
      <dd>{{ whole(day.stopsOf.size) }} of {{ whole(day.view.orders.length) }} planned</dd>
      <dt>Vehicles</dt>
      <dd>{{ whole(day.routes.length) }} of {{ whole(day.view.vehicles.length) }} in use</dd>
      <dt>Distance</dt>
      <dd>{{ distance(sum(({ route }) => route.metres)) }}</dd>
      <dt>Hours</dt>
      <dd>{{ duration(sum(({ route }) => route.seconds)) }}</dd>
      <dt>First out</dt>
      <dd>{{ clock(firstOut) }}</dd>
      <dt>Last back</dt>
      <dd>{{ clock(lastBack) }}</dd>
      <dt>Cost</dt>
      <dd>{{ whole(day.plan.cost) }}</dd>
    </dl>
    <p class="muted small">Select a stop to see its load or to lock it.</p>
  </template>
  <p v-else-if="day.plan" class="muted">No order is on a route. Select one to see why.</p>
  <p v-else class="muted">
    Press Optimise to plan {{ count(day.view.orders.length, 'order') }} on
    {{ count(day.view.vehicles.length, 'vehicle') }}. You can stop at any time and keep the best routes so far.
  </p>
  <template v-if="day.view.rules.length">
    <h3 class="title heading">Rules</h3>
    <ul class="rules" aria-label="Rules">
      <li v-for="rule in day.view.rules" :key="rule">{{ rule }}</li>
    </ul>
  </template>
  <template v-if="day.view.locks.length">
    <div class="title">
      <h3 class="heading grow">Locks ({{ whole(day.view.locks.length) }})</h3>
      <button class="link small" @click="day.releaseLocks(day.view.locks.map((lock) => lock.id))">Release all</button>
    </div>
    <LockList :locks="day.view.locks" />
  </template>
  <p v-if="workspace.depot?.kind === 'sample'" class="title muted small">
    <span
      >This is the sample depot.
      <button class="link" @click="workspace.dialog = { kind: 'clear' }">Start over</button> to plan your own.</span
    >
  </p>
</template>

<style scoped>
.title {
  display: flex;
  align-items: center;
  padding-top: 10px;
  border-top: 1px solid var(--line);
}
.rules {
  margin-top: -4px;
  overflow-wrap: anywhere;
}
</style>
