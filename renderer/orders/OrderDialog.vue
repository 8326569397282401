<script setup lang="ts">
/** An order's form, beside the places in the plan where it would fit as it now stands. */
import { ref } from 'vue';
import type { OrderRecord } from '../../main/api.ts';
import OrderPlacements from '../board/OrderPlacements.vue';
import type { Listing, Meeting } from '../records/listing.ts';
import type { Opening } from '../records/editing.ts';
import RecordDialog from '../records/RecordDialog.vue';
import { useDay } from '../state/day.ts';
import { useDepot } from '../state/depot.ts';
import { worded } from '../ui/format.ts';

const { listing, opening } = defineProps<{ listing: Listing<OrderRecord>; opening: Opening<OrderRecord> }>();
const day = useDay();
const depot = useDepot();
const vehicle = ref<string>();
const { aside, standing } =
  (opening.isNew ? undefined : depot.lists?.day.orders.find(({ record }) => record.id === opening.rows[0].id)) ?? {};
const stops = opening.isNew ? undefined : day.stopsOf.get(opening.rows[0].id);
const isDone = stops?.every(({ stop }) => stop.recorded && stop.failed === undefined);

function asStored({ meeting, ...order }: OrderRecord & Meeting): OrderRecord {
  return opening.isNew ? listing.adding!.complete([order])[0] : order;
}

async function place([order]: OrderRecord[]): Promise<void> {
  const chosen = vehicle.value;
  vehicle.value = undefined;
  if (chosen === undefined) return;
  await day.move({ type: 'place', stops: [{ order: order.id }], vehicle: chosen });
  // The panel then has the times to tell the caller.
  day.reveal({ order: order.id });
}
</script>

<template>
  <RecordDialog :listing :opening :after="place">
    <template #first="{ draft }">
      <p v-if="aside && !draft.isBulk" class="callout">{{ worded(aside) }}</p>
    </template>
    <template v-if="day.view.vehicles.length && !isDone" #aside="{ draft, newSites }">
      <h3 class="heading">Where it fits</h3>
      <OrderPlacements v-if="draft.isSound" v-model="vehicle" :order="asStored(draft.row)" :sites="newSites" />
      <p v-else class="muted" @vue:mounted="vehicle = undefined">
        Fill in the order to see which vehicles can take it, when they would come, and at what cost.
      </p>
    </template>
    <template #note>
      <template v-if="vehicle !== undefined">It goes on {{ day.index.vehicles.get(vehicle)?.label }}.</template>
      <template v-else-if="isDone">This order has been served.</template>
      <template v-else-if="standing !== undefined"
        >This is a standing order. What you change here is for this day only.</template
      >
    </template>
  </RecordDialog>
</template>
