<script setup lang="ts">
/** Two plans of the day side by side. `other` is the one that is not the day's own. */
import { computed, onUnmounted } from 'vue';
import type { Plan } from '../../../solver/format/plan.ts';
import { useDay } from '../../state/day.ts';
import { whole } from '../../ui/format.ts';
import { comparePlans } from '../comparison.ts';
import type { BoardVehicle } from '../day-index.ts';
import SelectList from '../lists/SelectList.vue';

const props = defineProps<{ title: string; column: string; other: Plan | null; isBrief: boolean }>();
const day = useDay();
const comparison = computed(() => comparePlans(props.other, day.current, day.index));
const names = (vehicles: BoardVehicle[]): string => vehicles.map(({ label }) => label).join(', ') || 'Unplanned';
const isPeeking = computed({
  get: () => day.peek !== undefined,
  set: (isOn) => (day.peek = (isOn && props.other) || undefined),
});
onUnmounted(() => (day.peek = undefined));
</script>

<template>
  <section :aria-label="title" :class="{ brief: isBrief }">
    <div class="top">
      <h2 class="heading clip">{{ title }}</h2>
      <p class="headline" role="status">{{ comparison.headline }}</p>
      <div class="buttons">
        <slot />
        <button v-if="isBrief && other?.routes.length" class="link small" @click="day.select()">Details</button>
        <label v-if="other?.routes.length" class="tick small" title="Show that plan on the board">
          <input v-model="isPeeking" type="checkbox" /> Show {{ column.toLowerCase() }}
        </label>
      </div>
    </div>
    <template v-if="!isBrief && other?.routes.length">
      <table class="figures small">
        <thead class="muted">
          <tr>
            <td />
            <th>{{ column }}</th>
            <th>Now</th>
            <th>Change</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ name, before, after, change, isBetter } in comparison.figures" :key="name">
            <th class="muted" scope="row">{{ name }}</th>
            <td>{{ before }}</td>
            <td>{{ after }}</td>
            <td :class="isBetter ? 'good' : 'caution'">{{ change }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="comparison.reordered.length" class="muted small clip" :title="names(comparison.reordered)">
        Reordered: {{ names(comparison.reordered) }}
      </p>
      <h3 class="heading">
        {{ comparison.moved.length ? `Moved (${whole(comparison.moved.length)})` : 'No order changed vehicle' }}
      </h3>
    </template>
    <SelectList
      v-if="other?.routes.length && comparison.moved.length"
      v-slot="{ item }"
      class="moved small"
      label="Moved orders"
      :items="comparison.moved"
      :row-height="23"
      :key-of="({ order }) => order.id"
      :selection-of="({ order }) => ({ order: order.id })"
      :is-chosen="({ order }) => day.selectedOrders.has(order.id)"
      reveals
    >
      <span class="clip grow">{{ item.order.label }}</span>
      <span class="clip muted way">{{ names(item.from) }} → {{ names(item.to) }}</span>
    </SelectList>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex: 0 1 auto;
  flex-direction: column;
  gap: 6px;
  min-height: 0;
  max-height: 70%;
  padding: 10px 0 8px;
  border-bottom: 1px solid var(--edge);
  background: var(--sunken);
}
.brief {
  flex: none;
}
section > :not(.moved) {
  flex: none;
  margin-inline: 12px;
}
.headline {
  margin: 1px 0 6px;
  font-size: 14px;
  font-weight: 600;
}
.buttons {
  display: flex;
  gap: 6px;
  align-items: center;
}
.tick {
  gap: 5px;
  margin-left: auto;
  white-space: nowrap;
}
table {
  border-collapse: collapse;
}
th,
td {
  padding: 1px 0;
  font-weight: 400;
  text-align: end;
}
th[scope='row'] {
  text-align: start;
}
.moved {
  --row-padding: 3px;
}
/* It stays while the selection comes from it, so that the arrow keys can go on. */
.brief .moved {
  max-height: 69px;
}
.brief .moved:not(:focus) {
  display: none;
}
.way {
  max-width: 60%;
}
</style>
