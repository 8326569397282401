<script setup lang="ts">
/** An icon that says something: it is read out, and explained under the pointer. */
import type { Component } from 'vue';

defineProps<{ icon: Component; label: string; details?: string[] }>();
</script>

<template>
  <span class="mark" role="img" :aria-label="label" :title="[label, ...(details ?? [])].join('\n')">
    <component :is="icon" :size="13" :stroke-width="2.2" />
  </span>
</template>

<style scoped>
.mark {
  display: inline-flex;
  flex: none;
}
</style>
