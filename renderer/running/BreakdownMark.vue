<script setup lang="ts">
import { Wrench } from '@lucide/vue';
import IconMark from '../ui/IconMark.vue';
import { useRunning } from './state.ts';

defineProps<{ vehicle: string }>();
const running = useRunning();
</script>

<template>
  <IconMark v-if="running.status.broken.includes(vehicle)" class="danger" :icon="Wrench" label="Broken down" />
</template>
