<script setup lang="ts">
/** Sites of the day to which the map has no sure road. */
import { computed } from 'vue';
import { useRoadFlags } from '../../roads/road-flags.ts';
import { useDay } from '../../state/day.ts';
import { whole } from '../../ui/format.ts';
import { siteName } from '../day-index.ts';

const day = useDay();
const { flagOf } = useRoadFlags();
const flagged = computed(() =>
  day.view.sites.flatMap((site) => {
    const flag = flagOf(site);
    return flag ? { site, flag } : [];
  }),
);

function show(site: string): void {
  const order = day.view.orders.find(({ pickup, delivery }) => [pickup?.site, delivery?.site].includes(site));
  if (order) day.reveal({ order: order.id });
}
</script>

<template>
  <details v-if="flagged.length" class="callout small">
    <summary>Check the position of {{ flagged.length === 1 ? 'one site' : `${whole(flagged.length)} sites` }}</summary>
    <button v-for="{ site, flag } in flagged" :key="site.id" :title="flag.message" @click="show(site.id)">
      <span class="clip grow">{{ siteName(site) }}</span> {{ flag.label }}
    </button>
  </details>
</template>

<style scoped>
summary {
  cursor: pointer;
}
button {
  display: flex;
  gap: 8px;
  width: 100%;
  margin-top: 3px;
}
</style>
