<script setup lang="ts">
import type { RouteView } from '../route-view.ts';
import { totalFacts } from '../totals.ts';

defineProps<{ routes: RouteView[]; cost?: number }>();
</script>

<template>
  <dl class="figures" aria-label="Totals">
    <div v-for="[name, text] in totalFacts(routes, cost)" :key="name">
      <dt class="muted">{{ name }}</dt>
      <dd>{{ text }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 8px;
  justify-content: space-between;
  padding: 6px 9px;
  border-radius: 6px;
  background: var(--sunken);
}
dt {
  font-size: 11px;
}
dd {
  font-size: 12px;
  font-weight: 550;
}
</style>
