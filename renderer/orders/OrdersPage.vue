<script setup lang="ts">
import { ArrowRightToLine, CalendarDays, Lock, TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { OrderRecord } from '../../main/api.ts';
import AddressReview from '../places/AddressReview.vue';
import { siteKind } from '../records/lists.ts';
import PageFrame from '../records/PageFrame.vue';
import RecordList from '../records/RecordList.vue';
import RoadFlag from '../roads/RoadFlag.vue';
import { call } from '../state/bridge.ts';
import { runCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import { useDepot } from '../state/depot.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { clock, dayName, shortDayName, whole, worded } from '../ui/format.ts';
import IconMark from '../ui/IconMark.vue';
import PopoverButton from '../ui/PopoverButton.vue';
import SegmentedTabs from '../ui/SegmentedTabs.vue';
import CellText from '../ui/table/CellText.vue';
import { mainSite } from './order-fields.ts';
import { orderListing } from './order-listing.ts';
import OrderDialog from './OrderDialog.vue';
import { standingListing } from './standing-listing.ts';

const day = useDay();
const depot = useDepot();
const workspace = useWorkspace();
const { attempt } = useNotices();
const tab = ref<'day' | 'standing'>('day');
const view = ref<'all' | 'unplanned' | 'flagged'>('all');

const tabs = computed(() => [
  { key: 'day' as const, label: shortDayName(workspace.date), badge: depot.lists?.day.orders.length },
  { key: 'standing' as const, label: 'Standing orders', badge: depot.lists?.depot.standingOrders.length },
]);
const all = computed(() => depot.lists!.day.orders.map(({ record }) => record));
const stopOf = (id: string) => day.stopsOf.get(id)?.at(-1);

/** Why an order is set aside, or else the first rule that it breaks. */
const flags = computed(() => {
  const broken = day.faults.flatMap(({ order, message }) => (order === undefined ? [] : [[order, message] as const]));
  const aside = depot.lists!.day.orders.flatMap((row) => (row.aside ? [[row.record.id, row.aside] as const] : []));
  return new Map([...broken.reverse(), ...aside]);
});
const reasons = computed(() => new Map(day.plan?.unassigned.map(({ order, message }) => [order, message])));
const unplanned = computed(() => all.value.filter(({ id }) => !day.stopsOf.has(id)));
const rows = computed(() => {
  if (view.value === 'all') return all.value;
  return view.value === 'unplanned' ? unplanned.value : all.value.filter(({ id }) => flags.value.has(id));
});

function whereIs({ id }: OrderRecord): string {
  const visit = stopOf(id);
  const why = flags.value.get(id) ?? (visit ? undefined : reasons.value.get(id));
  const place = visit ? `${clock(visit.stop.start)} ${visit.vehicle.label}` : flags.value.has(id) ? '' : 'Unplanned';
  return [place, why && worded(why)].filter(Boolean).join(': ');
}

const listing = computed(() =>
  orderListing(depot.lists!, {
    key: 'planned',
    label: 'Planned',
    width: 200,
    text: whereIs,
    rank: ({ id }) => stopOf(id)?.stop.start,
  }),
);
const standing = computed(() => standingListing(depot.lists!));

function showOnBoard(orders: OrderRecord[]): void {
  day.reveal({ order: orders[0].id });
  day.selectOrders(orders.map(({ id }) => id));
  workspace.page = 'board';
}
</script>

<template>
  <PageFrame title="Orders">
    <template #tabs><SegmentedTabs v-model="tab" label="Orders" :tabs /></template>
    <template #default="{ lists }">
      <RecordList v-if="tab === 'day'" label="Orders" :listing :rows :dialog="OrderDialog" imports="orders">
        <template #view>
          <select v-model="view" aria-label="Show">
            <option value="all">All</option>
            <option value="unplanned">Unplanned ({{ whole(unplanned.length) }})</option>
            <option value="flagged">Flagged ({{ whole(flags.size) }})</option>
          </select>
          <button v-if="flags.size && view === 'all'" class="button quiet caution" @click="view = 'flagged'">
            <TriangleAlert :size="14" /> {{ whole(flags.size) }} flagged
          </button>
        </template>
        <template #actions>
          <AddressReview />
          <PopoverButton label="This day">
            <template #button><CalendarDays :size="15" /> This day</template>
            <template #default="{ close }">
              <div @click="close">
                <button class="row" @click="runCommand('copy-day')">Copy a day…</button>
                <button class="row" :disabled="!unplanned.length" @click="runCommand('carry-forward')">
                  Carry unplanned orders forward…
                </button>
                <button
                  class="row"
                  :disabled="!lists.day.dropped"
                  @click="attempt(call('restoreStanding', { date: lists.day.date }))"
                >
                  Bring back deleted standing orders
                </button>
                <button class="row" :disabled="!all.length" @click="runCommand('clear-day')">Clear this day…</button>
              </div>
            </template>
          </PopoverButton>
        </template>
        <template #ticked="{ rows: ticked }">
          <button class="button" @click="showOnBoard(ticked)">Show on the board</button>
        </template>
        <template #[`cell-main.site`]="{ row, column }">
          <CellText :row :column />
          <span
            v-if="row.pickup"
            class="muted small"
            :title="row.delivery && `From ${siteKind(lists).show(row.pickup.site)}`"
          >
            {{ row.delivery ? '' : 'collect'
            }}<ArrowRightToLine v-if="row.delivery" :size="12" aria-label="Collected first" />
          </span>
          <RoadFlag v-if="mainSite(lists, row)" :site="mainSite(lists, row)!" />
        </template>
        <template #cell-planned="{ row }">
          <IconMark v-if="flags.has(row.id)" class="caution" :icon="TriangleAlert" label="Flagged" />
          <span v-if="stopOf(row.id)" class="swatch" :style="{ '--colour': stopOf(row.id)!.vehicle.colour }" />
          <button
            class="clip"
            :class="{
              caution: flags.has(row.id) || (day.plan && !stopOf(row.id)),
              muted: !day.plan && !flags.has(row.id),
            }"
            tabindex="-1"
            :title="whereIs(row)"
            @click="showOnBoard([row])"
          >
            {{ whereIs(row) }}
          </button>
          <IconMark
            v-if="day.locksOf(row.id).length"
            :icon="Lock"
            label="Locked"
            :details="day.locksOf(row.id).map(({ text }) => worded(text))"
          />
        </template>
        <template #empty>
          <h2>No {{ view === 'all' ? '' : view }} orders for {{ dayName(lists.day.date) }}</h2>
          <p v-if="view === 'all'">
            Import a CSV or Excel file, drop one here, paste rows from a spreadsheet, or choose “New order”.
          </p>
        </template>
      </RecordList>

      <RecordList
        v-else
        label="Standing orders"
        :listing="standing"
        :rows="lists.depot.standingOrders"
        imports="rounds"
        :is-faded="({ off }) => Boolean(off)"
      >
        <template #empty>
          <h2>No standing orders</h2>
          <p>
            A standing order comes back by itself, with its own amounts for each weekday. An imported order for the same
            customer takes its place.
          </p>
        </template>
      </RecordList>
    </template>
  </PageFrame>
</template>
