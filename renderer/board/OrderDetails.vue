<script setup lang="ts">
import { computed } from 'vue';
import { useDay } from '../state/day.ts';
import { clock } from '../ui/format.ts';
import { type BoardOrder, siteName } from './day-index.ts';
import LockControls from './LockControls.vue';
import { orderFacts } from './order-facts.ts';
import { STOP_NAMES } from './route-view.ts';
import { selectionOf } from './selection.ts';

const props = defineProps<{ order: BoardOrder }>();
const day = useDay();

const stop = computed(() => day.selected.stop);
const site = computed(() => (stop.value?.number ? stop.value.site : props.order.site));
const title = computed(() => (stop.value?.number ? stop.value.label : props.order.label));
const subtitle = computed(() =>
  [`Order ${props.order.id}`, site.value?.address, site.value?.phone].filter((text) => text && text !== title.value),
);
const otherStops = computed(() => day.stopsOf.get(props.order.id)?.filter((other) => other !== stop.value) ?? []);
const reason = computed(() => day.unplanned.find(({ order }) => order === props.order)?.reason);
const faults = computed(() => day.faults.filter((fault) => fault.order === props.order.id));
</script>

<template>
  <header>
    <h2>{{ title }}</h2>
    <p class="muted small">{{ subtitle.join(' · ') }}</p>
  </header>
  <p v-if="!stop" class="callout small">{{ reason ?? 'Not planned yet.' }}</p>
  <p v-for="(fault, at) in faults" :key="at" class="callout danger small">{{ fault.message }}</p>
  <dl class="facts">
    <template v-for="[name, text] in orderFacts(order, stop)" :key="name">
      <dt>{{ name }}</dt>
      <dd>{{ text }}</dd>
    </template>
    <template v-for="other in otherStops" :key="other.key">
      <dt>{{ other.stop.part ? `Part ${other.stop.part}` : STOP_NAMES[other.stop.type] }}</dt>
      <dd>
        <button class="link" :title="siteName(other.site)" @click="day.select(selectionOf(other))">
          {{ clock(other.stop.start) }}, {{ other.vehicle.label }}
        </button>
      </dd>
    </template>
  </dl>
  <LockControls :key="order.id" :order />
</template>

<style scoped>
header {
  overflow-wrap: anywhere;
}
</style>
