<script setup lang="ts">
import { Wrench } from '@lucide/vue';
import { useRunning } from './state.ts';

defineProps<{ vehicle: string }>();
const running = useRunning();
</script>

<template>
  <span
    v-if="running.status.broken.includes(vehicle)"
    class="mark"
    role="img"
    aria-label="Broken down"
    title="Broken down"
  >
    <Wrench class="danger" :size="13" />
  </span>
</template>

<style scoped>
.mark {
  display: inline-flex;
}
</style>
