<script setup lang="ts">
import { computed } from 'vue';
import { runCommand } from '../../state/commands.ts';
import { useDay } from '../../state/day.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { count, spans, whole } from '../../ui/format.ts';
import { rideEnds, slackText } from '../rides.ts';
import { selectionOf } from '../selection.ts';
import LockList from './LockList.vue';
import SiteWarnings from './SiteWarnings.vue';
import TotalFigures from './TotalFigures.vue';

const day = useDay();
const workspace = useWorkspace();
const firstOut = computed(() => Math.min(...day.routes.map((route) => route.start)));
const lastBack = computed(() => Math.max(...day.routes.map((route) => route.end)));
const rides = computed(() => rideEnds(day.routes.flatMap((route) => route.stops)));
</script>

<template>
  <h2>The day</h2>
  <template v-if="day.plan && day.routes.length">
    <TotalFigures :routes="day.routes" :cost="day.plan.cost" />
    <dl class="facts figures">
      <dt>Orders</dt>
      <dd>{{ whole(day.stopsOf.size) }} of {{ whole(day.view.orders.length) }} planned</dd>
      <dt>Vehicles</dt>
      <dd>{{ whole(day.routes.length) }} of {{ whole(day.view.vehicles.length) }} in use</dd>
      <dt>Out</dt>
      <dd>{{ spans([[firstOut, lastBack]]) }}</dd>
    </dl>
    <p class="muted small">
      Drag a stop to move it, or select it to see its options.
      <button class="link" @click="runCommand('show-keys')">Keys</button>
    </p>
  </template>
  <p v-else-if="day.plan" class="muted">No order is on a route. Select one to see why.</p>
  <p v-else class="muted">
    Press Optimise to plan {{ count(day.view.orders.length, 'order') }} on
    {{ count(day.view.vehicles.length, 'vehicle') }}, or drag orders onto vehicles yourself.
  </p>
  <div v-if="day.hasStandingRoutes && !day.isRunning">
    <button v-if="day.routes.length" class="button small" @click="runCommand('keep-routes')">
      Keep as standing routes…
    </button>
    <button v-else class="button small" @click="runCommand('plan-rounds')">Start from the standing routes</button>
  </div>
  <p v-for="note in day.view.notes" :key="note" class="callout small">{{ note }}</p>
  <SiteWarnings />
  <template v-if="day.locks.length">
    <div class="title">
      <h3 class="heading grow">Locks ({{ whole(day.locks.length) }})</h3>
      <button class="link small" @click="runCommand('release-all')">Release all</button>
    </div>
    <LockList :locks="day.locks" />
  </template>
  <template v-if="day.view.rules.length">
    <h3 class="title heading">Rules</h3>
    <ul class="rules" aria-label="Rules">
      <li v-for="rule in day.view.rules" :key="rule">{{ rule }}</li>
    </ul>
  </template>
  <template v-if="rides.length">
    <h3 class="title heading">Ride limits ({{ whole(rides.length) }})</h3>
    <ul class="rides" aria-label="Ride limits">
      <li v-for="view in rides" :key="view.key">
        <button class="row small" @click="day.reveal(selectionOf(view))">
          <span class="grow clip">{{ view.order?.label }}, order {{ view.stop.order }}</span>
          <span class="figures" :class="(view.stop.rideSlackSeconds ?? 0) < 0 ? 'danger' : 'muted'">
            {{ slackText(view.stop.rideSlackSeconds) }}
          </span>
        </button>
      </li>
    </ul>
  </template>
  <p v-if="workspace.depot?.kind === 'sample'" class="title muted small">
    <span
      >This is the sample depot. <button class="link" @click="runCommand('clear-depot')">Start over</button> to plan
      your own.</span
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
.rides {
  margin: -6px -12px 0;
}
.rides .row {
  padding-block: 2px;
}
</style>
