<script setup lang="ts">
/** An order's form over whichever page is on show. Without `id` it is a new order. */
import { computed } from 'vue';
import { useDepot } from '../state/depot.ts';
import { orderListing } from './order-listing.ts';
import OrderDialog from './OrderDialog.vue';

const { id } = defineProps<{ id?: string }>();
const depot = useDepot();
depot.keepLoaded();
const listing = computed(() => depot.lists && orderListing(depot.lists));
const opening = computed(() => {
  const found = depot.lists?.day.orders.find(({ record }) => record.id === id)?.record;
  return { rows: [found ?? listing.value!.adding!.blank()], isNew: !found };
});
</script>

<template>
  <OrderDialog v-if="listing" :listing :opening />
</template>
