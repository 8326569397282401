<script setup lang="ts">
import { Ellipsis, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import RunningActions from '../../running/RunningActions.vue';
import { onCommand } from '../../state/commands.ts';
import { useDay } from '../../state/day.ts';
import { keysText } from '../../ui/keys-text.ts';
import SegmentedTabs from '../../ui/SegmentedTabs.vue';
import { openMenu } from '../context-menu.ts';
import { useRuns } from '../runs.ts';
import { useSnapshots } from '../snapshots.ts';
import BestPlaces from './BestPlaces.vue';
import DayDetails from './DayDetails.vue';
import ManyDetails from './ManyDetails.vue';
import OrderDetails from './OrderDetails.vue';
import PlanComparison from './PlanComparison.vue';
import RouteDetails from './RouteDetails.vue';
import StopList from './StopList.vue';

const TABS = [
  { key: 'stops', label: 'Its route' },
  { key: 'places', label: 'Best places' },
] as const;

const day = useDay();
const runs = useRuns();
const snapshots = useSnapshots();
const tab = ref<'stops' | 'places'>('stops');
const hasSelection = computed(() => day.selection.length > 0);
const order = computed(() => (day.selection.length === 1 ? day.selected.order : undefined));
const showsPlaces = computed(
  () => order.value && !order.value.aside && (!day.selected.route || tab.value === 'places'),
);

function showActions({ currentTarget }: MouseEvent): void {
  const { left, bottom } = (currentTarget as Element).getBoundingClientRect();
  openMenu({ x: left, y: bottom });
}

onCommand({ 'show-places': () => (tab.value = tab.value === 'stops' ? 'places' : 'stops') });
</script>

<template>
  <aside aria-label="Selection">
    <PlanComparison
      v-if="snapshots.compared"
      :key="snapshots.compared.id"
      :title="`Now, against “${snapshots.compared.name}”`"
      column="Then"
      :other="snapshots.compared.plan"
      :is-brief="hasSelection"
    >
      <button class="button small" @click="snapshots.restore(snapshots.compared)">Restore</button>
      <button class="button small" @click="snapshots.close()">Close</button>
    </PlanComparison>
    <PlanComparison
      v-else-if="day.outcome"
      title="The new plan"
      column="Before"
      :other="day.outcome.before"
      :is-brief="hasSelection"
    >
      <button
        class="button small primary"
        :title="`Keep the new plan (${keysText('Ctrl+K')})`"
        @click="runs.settle(true)"
      >
        Keep
      </button>
      <button
        class="button small"
        :title="`Go back to the plan before (${keysText('Ctrl+Shift+K')})`"
        @click="runs.settle(false)"
      >
        Discard
      </button>
    </PlanComparison>
    <div class="details" :class="{ alone: !hasSelection }">
      <ManyDetails v-if="day.selection.length > 1" />
      <OrderDetails v-else-if="order" :order />
      <RouteDetails v-else-if="day.selected.vehicle" :vehicle="day.selected.vehicle" :route="day.selected.route" />
      <DayDetails v-else />
      <RunningActions v-if="day.selection.length === 1" />
      <div v-if="hasSelection" class="corner">
        <button
          class="button quiet small"
          aria-label="All actions"
          :title="`All actions (${keysText('Shift+F10')})`"
          @click="showActions"
        >
          <Ellipsis :size="15" />
        </button>
        <button
          class="button quiet small"
          aria-label="Clear the selection"
          title="Clear the selection (Esc)"
          @click="day.select()"
        >
          <X :size="15" />
        </button>
      </div>
    </div>
    <div v-if="(day.selected.route && day.selectedVehicles.size < 2) || showsPlaces" class="below">
      <SegmentedTabs
        v-if="order && day.selected.route"
        v-model="tab"
        class="tabs small"
        label="More on the order"
        :tabs="TABS"
      />
      <h3 v-else-if="showsPlaces" class="heading">Best places</h3>
      <BestPlaces v-if="order && showsPlaces" :key="order.id" class="places" :order />
      <StopList v-else-if="day.selected.route" :route="day.selected.route" />
    </div>
  </aside>
</template>

<style scoped>
aside,
.details,
.below {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
aside {
  border-left: 1px solid var(--line);
}
.details {
  position: relative;
  gap: 9px;
  padding: 11px 12px 10px;
  overflow-y: auto;
}
.alone {
  flex: 1;
}
.details :deep(h2) {
  padding-right: 52px;
  font-size: 15px;
  font-weight: 600;
  overflow-wrap: anywhere;
}
.corner {
  position: absolute;
  top: 9px;
  right: 8px;
}
.corner .button {
  padding: 0 4px;
}
.below {
  flex: 1 0 150px;
  padding-top: 4px;
  border-top: 1px solid var(--line);
}
.tabs {
  padding: 1px 8px 4px;
}
.below h3 {
  padding: 6px 12px 3px;
}
.places {
  overflow-y: auto;
}
</style>
