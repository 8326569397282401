<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import { usePrinting } from '../../printing/state.ts';
import { useDay } from '../../state/day.ts';
import { count, whole } from '../../ui/format.ts';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useActions } from '../actions.ts';
import { BUDGETS, GOALS, useRuns } from '../runs.ts';

const day = useDay();
const runs = useRuns();
const printing = usePrinting();
const form = useId();
const { vehicles } = useActions().subjects;
const scope = ref<'all' | 'routes' | 'unplanned'>(day.selectedVehicles.size > 1 ? 'routes' : 'all');

const scopes = computed(() => [
  { key: 'all', label: 'Everything', hint: 'Only locks hold', applies: true },
  {
    key: 'routes',
    label: 'The selected routes',
    hint:
      vehicles.length > 3
        ? count(vehicles.length, 'route')
        : vehicles.map(({ label }) => label).join(', ') || 'None is selected',
    applies: vehicles.length > 0,
  },
  {
    key: 'unplanned',
    label: `Only fit in the unplanned (${whole(day.unplanned.length)})`,
    hint: 'Planned stops keep their vehicles and their order',
    applies: day.unplanned.length > 0,
  },
]);

function start({ target }: Event): void {
  if (!runs.canStart) return;
  void runs.optimise(scope.value === 'routes' ? { vehicles: vehicles.map(({ id }) => id) } : scope.value);
  (target as Element).closest('dialog')?.close();
}
</script>

<template>
  <ModalDialog title="Optimise">
    <form :id="form" @submit.prevent="start" @keydown.enter.prevent="start">
      <fieldset>
        <legend class="heading">What</legend>
        <label v-for="{ key, label, hint, applies } in scopes" :key class="tick" :class="{ muted: !applies }">
          <input
            v-model="scope"
            type="radio"
            name="scope"
            :value="key"
            :disabled="!applies"
            :autofocus="key === scope"
          />
          <span
            >{{ label }} <small class="muted small">{{ hint }}</small></span
          >
        </label>
      </fieldset>
      <fieldset>
        <legend class="heading">Goal</legend>
        <label v-for="({ label, hint }, key) in GOALS" :key class="tick">
          <input v-model="runs.goal" type="radio" name="goal" :value="key" />
          <span
            >{{ label }} <small class="muted small">{{ hint }}</small></span
          >
        </label>
      </fieldset>
      <label class="tick">
        <input v-model="runs.fewChanges" type="checkbox" />
        <span>Keep changes few <small class="muted small">An order changes vehicle only for a clear gain</small></span>
      </label>
      <label v-if="printing.printedCount" class="tick">
        <input v-model="runs.changePrinted" type="checkbox" />
        <span
          >Printed routes may change too
          <small class="muted small">{{ count(printing.printedCount, 'route') }} would need a new sheet</small></span
        >
      </label>
      <label class="tick time">
        Search for
        <select v-model="runs.seconds">
          <option v-for="{ seconds, label } in BUDGETS" :key="seconds" :value="seconds">{{ label }}</option>
        </select>
      </label>
    </form>
    <template #buttons="{ close }">
      <button class="button" @click="close">Close</button>
      <button class="button primary" :form :disabled="!runs.canStart">Start</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
form,
fieldset {
  display: grid;
  gap: 14px;
}
form {
  overflow-y: auto;
}
fieldset {
  gap: 6px;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0 0 6px;
}
small {
  display: block;
}
input {
  align-self: start;
  margin: 2px 0 0 3px;
}
</style>
