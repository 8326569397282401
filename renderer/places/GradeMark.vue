<script setup lang="ts">
import { MapPin, MapPinOff, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { Located } from '../../main/api.ts';
import { standing } from './picks.ts';

/** Without `placed`, `located` says whether there is a position. */
const { located, placed = undefined } = defineProps<{ located?: Located; placed?: boolean }>();
const hasPosition = computed(() => placed ?? (located?.grade !== undefined || located?.by === 'hand'));
const tone = computed(() => (!hasPosition.value ? 'danger' : located?.doubt ? 'caution' : 'muted'));
const ICONS = { danger: MapPinOff, caution: TriangleAlert, muted: MapPin };
</script>

<template>
  <span class="grade small" :class="tone" :title="located?.doubt ?? located?.label">
    <component :is="ICONS[tone]" :size="12" />{{ standing(located, hasPosition) }}
  </span>
</template>

<style scoped>
.grade {
  display: inline-flex;
  flex: none;
  gap: 4px;
  align-items: center;
  white-space: nowrap;
}
</style>
