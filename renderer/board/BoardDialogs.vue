<script setup lang="ts">
import { isDialogOpen, onCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import { useRuns } from './runs.ts';

const day = useDay();
const runs = useRuns();
onCommand({ optimise: runs.optimise, stop: runs.stop });
addEventListener('keydown', ({ key }) => {
  if (key === 'Escape' && !isDialogOpen()) day.select();
});
</script>

<template>
  <slot />
</template>
