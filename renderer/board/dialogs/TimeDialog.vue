<script setup lang="ts">
/** Sets the time of a visit, a start or a load, and the dock where there is a choice. */
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import type { Move } from '../../../main/api.ts';
import { clock, windows } from '../../ui/format.ts';
import { readTime } from '../../ui/typing/times.ts';
import { useActions } from '../actions.ts';
import { stopName } from '../route-view.ts';
import MoveForm from './MoveForm.vue';

const STEP_SECONDS = 300;

const { stops, routes } = useActions().subjects;
const view = stops.at(0) ?? routes[0].stops.find(({ stop }) => stop.type === 'start') ?? routes[0].stops[0];
const { type, start } = view.stop;
const windowSpans = view.order && (type === 'pickup' || type === 'delivery') ? view.order.windowSpans[type] : [];
const docks = view.stop.dock ? (view.site?.docks ?? 0) : 0;
const field = useTemplateRef('field');
const text = ref(clock(start));
const dock = ref(view.stop.dock);

const at = computed(() => {
  try {
    return text.value === clock(start) ? start : readTime(text.value);
  } catch {
    return undefined;
  }
});
const move = computed((): Move | undefined => {
  const stop = stopName(view);
  return stop && at.value !== undefined ? { type: 'time', stop, at: at.value, dock: dock.value } : undefined;
});

function step(by: number): void {
  const steps = (at.value ?? start) / STEP_SECONDS;
  text.value = clock(Math.max((by > 0 ? Math.floor(steps) : Math.ceil(steps)) + by, 0) * STEP_SECONDS);
}

onMounted(() => field.value?.select());
</script>

<template>
  <MoveForm :title="`${view.vehicle.label}: ${view.label}`" verb="Set the time" :move hint="Type a time such as 08:45.">
    <label>
      Time
      <input
        ref="field"
        v-model="text"
        class="input figures"
        :aria-invalid="at === undefined"
        autofocus
        @keydown.up.prevent="step(1)"
        @keydown.down.prevent="step(-1)"
      />
    </label>
    <label v-if="docks > 1">
      Dock
      <select v-model="dock" aria-label="Dock">
        <option v-for="number in docks" :key="number" :value="number">Dock {{ number }}</option>
      </select>
    </label>
    <span />
    <p class="muted small">
      <template v-if="windowSpans.length">Its window is {{ windows(windowSpans) }}.</template>
      It will be locked to that time. ↑ and ↓ step by 5 min.
    </p>
  </MoveForm>
</template>
