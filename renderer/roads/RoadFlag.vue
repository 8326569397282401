<script setup lang="ts">
import { RouteOff } from '@lucide/vue';
import { computed } from 'vue';
import type { Place } from './map-answers.ts';
import { useRoadFlags } from './road-flags.ts';

const props = defineProps<{ site?: Place; full?: boolean }>();
const flags = useRoadFlags();
const flag = computed(() => flags.flagOf(props.site));
</script>

<template>
  <p v-if="flag && full" class="road-flag callout"><RouteOff :size="14" />{{ flag.message }}</p>
  <span v-else-if="flag" class="road-flag chip caution small" :title="flag.message">
    <RouteOff :size="12" />{{ flag.label }}
  </span>
</template>

<style scoped>
.callout {
  display: flex;
  gap: 7px;
}
.callout svg {
  margin-top: 2px;
}
.chip {
  display: inline-flex;
  flex: none;
  gap: 4px;
  align-items: center;
  padding: 0 6px;
  border-radius: 4px;
  background: var(--caution-wash);
  white-space: nowrap;
}
</style>
