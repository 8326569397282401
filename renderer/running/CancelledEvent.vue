<script setup lang="ts">
import { computed, ref } from 'vue';
import type { DayEvent } from '../../main/api.ts';
import { useDay } from '../state/day.ts';
import { orderLabel } from '../ui/format.ts';
import ChoiceField from './ChoiceField.vue';
import EventDialog from './EventDialog.vue';
import type { Subject } from './state.ts';

const { subject } = defineProps<{ subject: Subject }>();
const day = useDay();
const orders = [...day.index.orders.values()]
  .filter(({ id }) => day.stopsOf.get(id)?.some(({ stop }) => !stop.recorded) ?? true)
  .map(({ id, label }) => ({ value: id, label: orderLabel(label, id) }))
  .sort((a, b) => a.label.localeCompare(b.label));
const order = ref(orders.find(({ value }) => value === subject.order)?.value);
const event = computed((): DayEvent | undefined =>
  order.value === undefined ? undefined : { type: 'cancelled', order: order.value },
);
</script>

<template>
  <EventDialog title="An order is cancelled" :event>
    <ChoiceField v-model="order" label="Order" :choices="orders" />
    <p class="muted small">Goods that are loaded already stay on board, and take room, until the vehicle is back.</p>
  </EventDialog>
</template>
