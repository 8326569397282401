<script setup lang="ts">
import { ArrowRight, Ban, Check, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { useDay } from '../../state/day.ts';
import { count, whole, worded } from '../../ui/format.ts';
import { describeChange } from '../effect-text.ts';
import { useDrag } from './drag.ts';
import { describeDrop, describeLanding, knockOnOf } from './outcome.ts';
import PointerCard from './PointerCard.vue';

const MOST_FAULTS = 4;
const MOST_NAMES = 3;
const HINTS = {
  orders: 'Drop on a vehicle, between two stops, or on Unplanned. Esc cancels.',
  time: 'Drag along the clock. Esc cancels.',
};

const day = useDay();
const drag = useDrag();
const change = computed(() => drag.preview && describeChange(drag.preview));
const landing = computed(() => {
  const { cargo, drop, preview } = drag;
  return cargo?.kind === 'orders' && drop && preview ? describeLanding(cargo, drop, preview) : undefined;
});
const knockOn = computed(() => {
  const { cargo, drop, preview } = drag;
  const ids = cargo && drop && preview ? knockOnOf(cargo, drop, preview, day.stopsOf) : [];
  return ids.length > MOST_NAMES
    ? count(ids.length, 'other route')
    : ids.map((id) => day.index.vehicles.get(id)?.label).join(', ');
});
</script>

<template>
  <PointerCard v-if="drag.cargo" :at="drag.pointer" :style="{ width: '270px' }" role="status" aria-label="Drag">
    <b class="clip">{{ drag.cargo.label }}</b>
    <p v-if="day.peek" class="note danger"><Ban :size="13" />This plan is only on show for comparison.</p>
    <p v-else-if="!drag.drop" class="muted">{{ HINTS[drag.cargo.kind] }}</p>
    <template v-else>
      <p class="note"><ArrowRight :size="13" />{{ describeDrop(drag.drop, day.index.vehicles) }}</p>
      <p v-if="!drag.preview || !change" class="muted">Checking…</p>
      <p v-else-if="drag.preview.refusal" class="note danger"><Ban :size="13" />{{ worded(drag.preview.refusal) }}</p>
      <template v-else>
        <p class="figures">
          <b>{{ change[0] }}</b>
          <span v-for="part in change.slice(1)" :key="part" class="muted"> · {{ part }}</span>
        </p>
        <p v-if="landing" class="muted">{{ landing }}</p>
        <p v-if="knockOn" class="muted">Also changes {{ knockOn }}</p>
        <p v-for="(fault, at) in drag.preview.broken.slice(0, MOST_FAULTS)" :key="at" class="note danger">
          <TriangleAlert :size="13" />{{ worded(fault) }}
        </p>
        <p v-if="drag.preview.broken.length > MOST_FAULTS" class="danger">
          and {{ whole(drag.preview.broken.length - MOST_FAULTS) }} more
        </p>
        <p v-if="drag.preview.mended" class="note good">
          <Check :size="13" />Mends {{ count(drag.preview.mended, 'broken rule') }}
        </p>
        <p v-else-if="!drag.preview.broken.length" class="note good"><Check :size="13" />Breaks no rule</p>
      </template>
    </template>
  </PointerCard>
</template>

<style>
[data-drop='onto'] {
  outline: 2px solid var(--focus);
  outline-offset: -2px;
}
[data-drop='before'] {
  box-shadow: inset 0 2px var(--focus);
}
[data-drop='after'] {
  box-shadow: inset 0 -2px var(--focus);
}
</style>
