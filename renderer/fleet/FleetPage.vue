<script setup lang="ts">
import { computed, ref } from 'vue';
import { byId } from '../records/lists.ts';
import PageFrame from '../records/PageFrame.vue';
import RecordList from '../records/RecordList.vue';
import { runCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import { useDepot } from '../state/depot.ts';
import { useWorkspace } from '../state/workspace.ts';
import { shortDayName } from '../ui/format.ts';
import SegmentedTabs from '../ui/SegmentedTabs.vue';
import CellText from '../ui/table/CellText.vue';
import { driverListing } from './driver-listing.ts';
import { driverDutyListing, dutyRows, vehicleDutyListing } from './duty-listings.ts';
import { routeListing } from './route-listing.ts';
import RouteDialog from './RouteDialog.vue';
import { vehicleListing } from './vehicle-listing.ts';

const depot = useDepot();
const day = useDay();
const workspace = useWorkspace();
const tab = ref<'vehicles' | 'drivers' | 'day' | 'routes'>('vehicles');

const tabs = computed(() => {
  const out = depot.lists?.day.vehicles.filter(({ off }) => off).length;
  return [
    { key: 'vehicles', label: 'Vehicles', badge: depot.lists?.depot.vehicles.length },
    { key: 'drivers', label: 'Drivers', badge: depot.lists?.depot.drivers.length },
    { key: 'day', label: `Who works on ${shortDayName(workspace.date)}`, badge: out && `${out} out` },
    { key: 'routes', label: 'Standing routes', badge: depot.lists?.depot.standingRoutes.length },
  ] as const;
});
const vehicles = computed(() => vehicleListing(depot.lists!));
const drivers = computed(() => driverListing(depot.lists!));
const routes = computed(() => routeListing(depot.lists!));
const vehicleDuties = computed(() => vehicleDutyListing(depot.lists!));
const driverDuties = computed(() => driverDutyListing(depot.lists!));
const duties = computed(() => {
  const today = depot.lists!.day;
  return {
    vehicles: dutyRows(today.vehicles, today.vehicleDuties),
    drivers: dutyRows(today.drivers, today.driverDuties),
  };
});
</script>

<template>
  <PageFrame title="Fleet">
    <template #tabs><SegmentedTabs v-model="tab" label="Fleet" :tabs /></template>
    <template #default="{ lists }">
      <RecordList
        v-if="tab === 'vehicles'"
        label="Vehicles"
        :listing="vehicles"
        :rows="lists.depot.vehicles"
        imports="fleet"
      >
        <template #cell-name="{ row }">
          <span class="swatch" :style="{ '--colour': day.index.vehicles.get(row.id)?.colour ?? 'var(--edge)' }" />
          <span class="clip">{{ row.name || row.id }}</span>
        </template>
        <template #empty>
          <h2>No vehicles yet</h2>
          <p>Choose “New vehicle”: one form makes as many as are alike. Or import a spreadsheet with a row for each.</p>
        </template>
      </RecordList>

      <RecordList
        v-else-if="tab === 'drivers'"
        label="Drivers"
        :listing="drivers"
        :rows="lists.depot.drivers"
        imports="drivers"
      >
        <template #empty>
          <h2>No drivers yet</h2>
          <p>
            Vehicles are planned without them. Add drivers to name them on run sheets, and to keep to their shifts and
            rules.
          </p>
        </template>
      </RecordList>

      <div v-else-if="tab === 'day'" class="halves">
        <RecordList
          label="Vehicles on this day"
          :listing="vehicleDuties"
          :rows="duties.vehicles"
          :is-faded="({ id }) => Boolean(byId(lists.day.vehicles, id)?.off)"
        >
          <template #cell-name="{ row, column }">
            <span class="swatch" :style="{ '--colour': day.index.vehicles.get(row.id)?.colour ?? 'var(--edge)' }" />
            <CellText :row :column />
          </template>
          <template #empty>No vehicles yet.</template>
        </RecordList>
        <RecordList
          label="Drivers on this day"
          :listing="driverDuties"
          :rows="duties.drivers"
          :is-faded="({ id }) => Boolean(byId(lists.day.drivers, id)?.off)"
        >
          <template #empty>No drivers yet.</template>
        </RecordList>
      </div>

      <RecordList
        v-else
        label="Standing routes"
        :listing="routes"
        :rows="lists.depot.standingRoutes"
        imports="rounds"
        :dialog="RouteDialog"
        :is-faded="({ off }) => Boolean(off)"
      >
        <template #actions>
          <button class="button" :disabled="!lists.depot.standingRoutes.length" @click="runCommand('plan-rounds')">
            Cost them for this day
          </button>
          <button class="button" :disabled="!day.routes.length" @click="runCommand('keep-routes')">
            Keep this day’s routes
          </button>
        </template>
        <template #empty>
          <h2>No standing routes</h2>
          <p>
            A standing route keeps customers with their usual vehicle. Import your rounds, or keep the routes of a
            planned day.
          </p>
        </template>
      </RecordList>
    </template>
  </PageFrame>
</template>

<style scoped>
.halves {
  display: flex;
  flex: 1;
  min-height: 0;
}
.halves > * + * {
  border-left: 1px solid var(--line);
}
</style>
