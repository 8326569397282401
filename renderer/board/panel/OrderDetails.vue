<script setup lang="ts">
import { computed } from 'vue';
import AddressDoubt from '../../places/AddressDoubt.vue';
import RoadFlag from '../../roads/RoadFlag.vue';
import { useDay } from '../../state/day.ts';
import { clock, worded } from '../../ui/format.ts';
import { type BoardOrder, siteName } from '../day-index.ts';
import { STOP_NAMES } from '../route-view.ts';
import { selectionOf } from '../selection.ts';
import ActionButtons from './ActionButtons.vue';
import LockList from './LockList.vue';
import { orderFacts } from './order-facts.ts';
import { unbroken } from './unbroken.ts';
import WhyUnplanned from './WhyUnplanned.vue';

const props = defineProps<{ order: BoardOrder }>();
const day = useDay();

const stop = computed(() => day.selected.stop);
const site = computed(() => (stop.value?.number ? stop.value.site : props.order.site));
const title = computed(() => (stop.value?.number ? stop.value.label : props.order.label));
const subtitle = computed(() =>
  [`Order ${props.order.id}`, site.value?.address, site.value?.phone].filter((text) => text && text !== title.value),
);
const stops = computed(() => day.stopsOf.get(props.order.id) ?? []);
const faults = computed(() => day.faults.filter((fault) => fault.order === props.order.id));
const locks = computed(() => [
  ...day.locksOf(props.order.id),
  ...[day.lockedRoutes.get(stop.value?.vehicle.id ?? '') ?? []].flat(),
]);
</script>

<template>
  <header>
    <h2>{{ title }}</h2>
    <p class="muted small">
      <span v-for="text in subtitle" :key="text">{{ text }}</span>
    </p>
  </header>
  <AddressDoubt v-if="site" :site />
  <RoadFlag v-if="site" :site full />
  <WhyUnplanned v-if="!stop" :order />
  <p v-for="(fault, at) in faults" :key="at" class="callout danger small">{{ worded(fault.message) }}</p>
  <dl class="facts">
    <template v-for="[name, text] in orderFacts(order, stop, stops)" :key="name">
      <dt>{{ name }}</dt>
      <dd>{{ unbroken(text) }}</dd>
    </template>
    <template v-for="other in stops.filter((view) => view !== stop)" :key="other.key">
      <dt>{{ other.stop.part ? `Part ${other.stop.part}` : STOP_NAMES[other.stop.type] }}</dt>
      <dd>
        <button class="link" :title="siteName(other.site)" @click="day.reveal(selectionOf(other))">
          {{ clock(other.stop.start) }}, {{ other.vehicle.label }}
        </button>
      </dd>
    </template>
  </dl>
  <div class="actions">
    <ActionButtons
      :buttons="{ 'move-to': 'Move…', 'set-time': 'Time…', unplan: 'Unplan', hold: 'Hold', 'edit-order': 'Edit…' }"
    />
    <ActionButtons title="Lock" :buttons="{ 'lock-vehicle': 'Vehicle', 'lock-place': 'Place', 'lock-time': 'Time' }" />
    <LockList :locks />
  </div>
</template>

<style scoped>
header {
  overflow-wrap: anywhere;
}
header p {
  display: flex;
  flex-wrap: wrap;
  column-gap: 10px;
}
.actions {
  display: grid;
  gap: 4px;
}
</style>
