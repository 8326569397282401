<script setup lang="ts">
import { reactive, useId } from 'vue';
import type { Profile, SpeedFactors } from '../../main/api.ts';
import { valueOf } from '../ui/value-of.ts';
import { readPercent } from './map-wording.ts';

defineProps<{ factors: SpeedFactors }>();
const emit = defineEmits<{ change: [profile: Profile, factor: number] }>();
const id = useId();
const ROWS: { profile: Profile; label: string; note: string }[] = [
  { profile: 'van', label: 'Van speed', note: 'Uses the roads that cars may use.' },
  { profile: 'truck', label: 'Truck speed', note: 'Keeps to roads open to 18 t, 4 m high and 10 m long.' },
];
/** What was typed, for as long as it cannot be used. */
const refused = reactive<Partial<Record<Profile, string>>>({});

function change(profile: Profile, event: Event): void {
  const text = valueOf(event);
  const factor = readPercent(text);
  refused[profile] = factor === undefined ? text : undefined;
  if (factor !== undefined) emit('change', profile, factor);
}
</script>

<template>
  <div class="speeds">
    <template v-for="{ profile, label, note } in ROWS" :key="profile">
      <label :for="`${id}-${profile}`">{{ label }}</label>
      <span class="tick">
        <input
          :id="`${id}-${profile}`"
          class="input figures"
          inputmode="numeric"
          :value="refused[profile] ?? Math.round(factors[profile] * 100)"
          :aria-invalid="refused[profile] !== undefined"
          :aria-describedby="`${id}-${profile}-note`"
          @change="change(profile, $event)"
        />
        %
      </span>
      <span v-if="refused[profile] === undefined" :id="`${id}-${profile}-note`" class="muted">{{ note }}</span>
      <span v-else :id="`${id}-${profile}-note`" class="danger" role="alert">Use a number from 25 to 200.</span>
    </template>
  </div>
  <p class="muted small">
    Of the map's speeds. If drives that are planned at 40 min take your drivers 50, enter 80. Plans from today on are
    timed again, and keep their order.
  </p>
</template>

<style scoped>
.speeds {
  display: grid;
  grid-template-columns: auto auto minmax(0, 1fr);
  gap: 6px 14px;
  align-items: center;
}
input {
  width: 56px;
  text-align: end;
}
</style>
