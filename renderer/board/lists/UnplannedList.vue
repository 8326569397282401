<script setup lang="ts">
import { Lightbulb } from '@lucide/vue';
import { runCommand } from '../../state/commands.ts';
import { useDay } from '../../state/day.ts';
import { goods, windows, worded } from '../../ui/format.ts';
import type { BoardOrder } from '../day-index.ts';
import { vDropTarget } from '../drag/directives.ts';
import { useReasons } from '../reasons.ts';
import ListSection from './ListSection.vue';
import RowPadlock from './RowPadlock.vue';
import SelectList from './SelectList.vue';

const day = useDay();
const reasons = useReasons();

/** Before any route exists, there is nothing to explain. */
const reasonOf = (order: BoardOrder) => (day.plan || order.aside ? reasons.of(order) : undefined);

function summary(order: BoardOrder): string {
  const when = windows(order.windowSpans[order.customerVisit]);
  return reasonOf(order)?.message ?? [goods(order.quantity), when].filter(Boolean).join(' · ');
}
</script>

<template>
  <ListSection
    v-drop-target="{ unplanned: true }"
    name="Unplanned"
    :size="day.unplanned.length"
    :tone="day.plan && day.unplanned.length ? 'caution' : undefined"
    ><template #action>
      <button
        v-if="day.unplanned.length && day.routes.length && !day.isRunning"
        class="link small"
        title="Add them where they fit. Planned stops keep their vehicles and their order (F)"
        @click="runCommand('fit-unplanned')"
      >
        Fit in
      </button>
    </template>
    <SelectList
      v-if="day.unplanned.length"
      v-slot="{ item }"
      label="Unplanned orders"
      :items="day.unplanned"
      :row-height="45"
      :key-of="(order) => order.id"
      :selection-of="(order) => ({ order: order.id })"
      :is-chosen="(order) => day.selectedOrders.has(order.id)"
      :source-of="(order) => (order.aside ? undefined : { order: order.id })"
      @shown="(items) => reasons.want(items.map((order) => order.id))"
    >
      <span class="grow">
        <span class="line">
          <span class="clip grow name">{{ item.label }}</span>
          <RowPadlock :locks="day.locksOf(item.id)" />
          <span v-if="item.label !== item.id" class="muted small clip id">{{ item.id }}</span>
        </span>
        <span class="muted small reason">{{ worded(summary(item)) }}</span>
        <span v-for="remedy in reasonOf(item)?.remedies?.slice(0, 1)" :key="remedy.message" class="small reason">
          <Lightbulb :size="12" aria-label="What would help" /> {{ worded(remedy.message) }}
        </span>
      </span>
    </SelectList>
  </ListSection>
</template>

<style scoped>
.id {
  max-width: 35%;
}
.reason {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
/* The panel has the whole text. */
@media (height < 800px) {
  .reason {
    -webkit-line-clamp: 2;
  }
}
.reason svg {
  vertical-align: -1px;
}
</style>
