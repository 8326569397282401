<script setup lang="ts">
import { computed } from 'vue';
import { type BoardOrder, siteName } from '../board/day-index.ts';
import { mainVisit } from '../board/selection.ts';
import ImportButtons from '../importing/ImportButtons.vue';
import { useDay } from '../state/day.ts';
import { useWorkspace } from '../state/workspace.ts';
import EmptyState from '../ui/EmptyState.vue';
import { clock, count, dayName, goods, spans } from '../ui/format.ts';
import LockMark from '../ui/LockMark.vue';
import TablePage from '../ui/TablePage.vue';

const COLUMNS = { Order: 7, Customer: 14, Address: 19, Job: 15, Goods: 12, Window: 9, Needs: 8, Planned: 16 };

const day = useDay();
const workspace = useWorkspace();
const rows = computed(() =>
  [...day.index.orders.values()].map((order) => ({ id: order.id, order, visit: mainVisit(day.stopsOf.get(order.id)) })),
);

function jobOf({ pickup, delivery, via, splittable }: BoardOrder): string {
  const nameOf = (id: string): string => siteName(day.index.sites.get(id));
  const job = !pickup ? 'Deliver' : delivery ? `From ${nameOf(pickup.site)}` : 'Collect';
  return `${job}${via ? ` via ${nameOf(via.site)}` : ''}${splittable ? ', may be split' : ''}`;
}

function windowsOf({ windowSpans }: BoardOrder): string {
  return spans([...windowSpans.pickup, ...windowSpans.delivery]);
}

function showOnBoard(order: string): void {
  day.select({ order });
  workspace.page = 'board';
}
</script>

<template>
  <TablePage v-if="rows.length" title="Orders" :summary="count(rows.length, 'order')" :columns="COLUMNS" :rows>
    <template #actions><ImportButtons list="orders" /></template>
    <template #default="{ row: { order, visit } }">
      <td class="figures">
        <button class="link" title="Show on the board" @click="showOnBoard(order.id)">{{ order.id }}</button>
      </td>
      <td :title="order.label">{{ order.label }}</td>
      <td class="muted" :title="order.site?.address">{{ order.site?.address }}</td>
      <td :title="jobOf(order)">{{ jobOf(order) }}</td>
      <td :title="goods(order.quantity)">{{ goods(order.quantity) }}</td>
      <td class="figures" :title="windowsOf(order)">{{ windowsOf(order) }}</td>
      <td>{{ [...(order.needs ?? []), ...(order.site?.needs ?? [])].join(', ') }}</td>
      <td>
        <span class="cell">
          <template v-if="visit">
            <span class="figures">{{ clock(visit.stop.start) }}</span>
            <span class="swatch" :style="{ '--colour': visit.vehicle.colour }" />
            {{ visit.vehicle.label }}, stop {{ visit.number }}
          </template>
          <span v-else :class="day.plan ? 'caution' : 'muted'">Unplanned</span>
          <LockMark v-if="day.locksOf(order.id).length" :locks="day.locksOf(order.id)" />
        </span>
      </td>
    </template>
  </TablePage>
  <EmptyState v-else :title="`No orders for ${dayName(day.view.date)}`">
    <p class="muted">Import a CSV or Excel file with a row for each order.</p>
    <ImportButtons list="orders" primary />
  </EmptyState>
</template>
