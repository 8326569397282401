<script setup lang="ts">
import { type BoardVehicle, siteName } from '../board/day-index.ts';
import ImportButtons from '../importing/ImportButtons.vue';
import { useDay } from '../state/day.ts';
import EmptyState from '../ui/EmptyState.vue';
import { amounts, count, duration, spans } from '../ui/format.ts';
import TablePage from '../ui/TablePage.vue';

const COLUMNS = {
  Vehicle: 10,
  Driver: 9,
  'Starts at': 12,
  Shift: 9,
  Holds: 22,
  Trips: 5,
  Loading: 7,
  Breaks: 7,
  'Overtime after': 10,
  Has: 9,
};

const day = useDay();

function holds({ capacity, partition }: BoardVehicle): string {
  const walls = partition && `${partition.total} of ${partition.commodities.join(' / ')}`;
  return [amounts(capacity), walls].filter(Boolean).join(', ') || 'No limit';
}

function overtimeAfter({ cost }: BoardVehicle): string {
  return cost?.overtimeAfterSeconds === undefined ? '' : duration(cost.overtimeAfterSeconds);
}
</script>

<template>
  <TablePage
    v-if="day.view.vehicles.length"
    title="Fleet"
    :summary="`${count(day.view.vehicles.length, 'vehicle')} on this day`"
    :columns="COLUMNS"
    :rows="[...day.index.vehicles.values()]"
  >
    <template #actions><ImportButtons list="fleet" /></template>
    <template #default="{ row: vehicle }">
      <td>
        <span class="cell"><span class="swatch" :style="{ '--colour': vehicle.colour }" />{{ vehicle.label }}</span>
      </td>
      <td>{{ vehicle.driver }}</td>
      <td>{{ siteName(day.index.sites.get(vehicle.start)) }}</td>
      <td class="figures">{{ vehicle.shiftSpan ? spans([vehicle.shiftSpan]) : 'Any time' }}</td>
      <td :title="holds(vehicle)">{{ holds(vehicle) }}</td>
      <td class="figures">{{ vehicle.maxTrips ?? 1 }}</td>
      <td class="figures">{{ duration(vehicle.loadSeconds ?? 0) }}</td>
      <td class="figures">{{ vehicle.breaks?.map(({ seconds }) => duration(seconds)).join(', ') }}</td>
      <td class="figures">{{ overtimeAfter(vehicle) }}</td>
      <td>{{ vehicle.tags?.join(', ') }}</td>
    </template>
  </TablePage>
  <EmptyState v-else title="No vehicles yet">
    <p class="muted">Import a CSV or Excel file with a row for each vehicle.</p>
    <ImportButtons list="fleet" primary />
  </EmptyState>
</template>
