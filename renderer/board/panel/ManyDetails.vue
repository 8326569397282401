<script setup lang="ts">
/** Several orders, or several routes. */
import { computed } from 'vue';
import { useDay } from '../../state/day.ts';
import { count, goods, whole } from '../../ui/format.ts';
import { useActions } from '../actions.ts';
import { sumOfGoods } from '../totals.ts';
import ActionButtons from './ActionButtons.vue';
import TotalFigures from './TotalFigures.vue';

const MOST_NAMED = 8;

const day = useDay();
const actions = useActions();
const names = computed(() => {
  const { vehicles } = actions.subjects;
  return vehicles.length > MOST_NAMED
    ? count(vehicles.length, 'vehicle')
    : vehicles.map(({ label }) => label).join(', ');
});
const unplanned = computed(() => day.allSelected.filter(({ stop }) => !stop).length);
const load = computed(() =>
  goods(sumOfGoods(day.allSelected.map(({ order, stop }) => stop?.stop.quantity ?? order?.quantity))),
);
</script>

<template>
  <template v-if="day.selectedOrders.size">
    <h2>{{ count(day.selectedOrders.size, 'order') }}</h2>
    <dl class="facts">
      <template v-if="load">
        <dt>Goods</dt>
        <dd>{{ load }}</dd>
      </template>
      <template v-if="names">
        <dt>On</dt>
        <dd>{{ names }}</dd>
      </template>
      <template v-if="unplanned">
        <dt>Unplanned</dt>
        <dd>{{ whole(unplanned) }}</dd>
      </template>
    </dl>
    <div class="actions">
      <ActionButtons :buttons="{ 'move-to': 'Move…', unplan: 'Unplan', hold: 'Hold', release: 'Release' }" />
      <ActionButtons
        title="Lock"
        :buttons="{ 'lock-vehicle': 'Vehicle', 'lock-place': 'Place', 'lock-time': 'Time' }"
      />
    </div>
  </template>
  <template v-else>
    <header>
      <h2>{{ count(day.selectedVehicles.size, 'route') }}</h2>
      <p class="muted small">{{ names }}</p>
    </header>
    <TotalFigures :routes="actions.subjects.routes" />
    <ActionButtons
      :buttons="{ 'optimise-routes': 'Re-optimise', swap: 'Swap', 'lock-route': 'Lock', isolate: 'Alone' }"
    />
  </template>
</template>

<style scoped>
.actions {
  display: grid;
  gap: 4px;
}
</style>
