<script setup lang="ts">
import { EyeOff, MapPinOff, Maximize, Minus, Plus, Route, SquareDashedMousePointer } from '@lucide/vue';
import { runCommand } from '../../state/commands.ts';
import { useDay } from '../../state/day.ts';
import { count } from '../../ui/format.ts';
import { KEYS } from '../keys.ts';

defineProps<{ /** How many orders have no position. */ unplaced: number }>();
const isBoxing = defineModel<boolean>('isBoxing', { required: true });

const TOOLS = [
  { command: 'map-zoom-in', label: 'Zoom in', icon: Plus },
  { command: 'map-zoom-out', label: 'Zoom out', icon: Minus },
  { command: 'map-fit', label: 'Show everything', icon: Maximize },
  { command: 'map-fit-selection', label: 'Show the selection', icon: Route },
] as const;

const day = useDay();
</script>

<template>
  <div class="tools">
    <button
      v-for="{ command, label, icon } in TOOLS"
      :key="command"
      class="button square"
      :aria-label="label"
      :title="KEYS[command] ? `${label} (${KEYS[command]})` : label"
      :disabled="command === 'map-fit-selection' && !day.selection.length"
      @click="runCommand(command)"
    >
      <component :is="icon" :size="14" />
    </button>
    <button
      class="button square"
      :class="{ primary: isBoxing }"
      aria-label="Select with a box"
      title="Select with a box (or hold Shift and drag)"
      :aria-pressed="isBoxing"
      @click="isBoxing = !isBoxing"
    >
      <SquareDashedMousePointer :size="14" />
    </button>
  </div>
  <div class="chips small">
    <p v-if="day.hidden.size">
      <EyeOff :size="13" />{{ count(day.hidden.size, 'vehicle') }} hidden
      <button class="link" @click="day.showAll()">Show all</button>
    </p>
    <p v-if="unplaced" class="caution">
      <MapPinOff :size="13" />{{ count(unplaced, 'order') }} {{ unplaced === 1 ? 'has' : 'have' }} no position
    </p>
  </div>
</template>

<style scoped>
.tools,
.chips {
  position: absolute;
  top: 10px;
  display: grid;
  gap: 4px;
}
.tools {
  right: 10px;
}
.tools .button {
  width: 28px;
  height: 28px;
}
.tools .button:disabled {
  opacity: 1;
  color: var(--edge);
}
.chips {
  left: 10px;
  justify-items: start;
}
.chips p {
  display: flex;
  gap: 6px;
  align-items: center;
  padding: 3px 8px;
  border: 1px solid var(--edge);
  border-radius: 6px;
  background: var(--surface);
}
</style>
