<script setup lang="ts">
import { ref } from 'vue';
import { useDay } from '../../state/day.ts';
import { count } from '../../ui/format.ts';
import { useActions } from '../actions.ts';
import MoveForm from './MoveForm.vue';

const day = useDay();
const [vehicle] = useActions().subjects.vehicles;
const others = [...day.index.vehicles.values()].filter(({ id }) => id !== vehicle.id);
const other = ref(others[0].id);
</script>

<template>
  <MoveForm
    :title="`Swap the work of ${vehicle.label}`"
    verb="Swap"
    :move="{ type: 'swap', vehicles: [vehicle.id, other] }"
  >
    <label>
      With
      <select v-model="other" aria-label="With" autofocus>
        <option v-for="{ id, label } in others" :key="id" :value="id">
          {{ label }}, {{ count(day.routeOf.get(id)?.visits ?? 0, 'stop') }}
        </option>
      </select>
    </label>
  </MoveForm>
</template>
