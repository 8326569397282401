<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import type { CallArgument, ChosenExtract } from '../../main/api.ts';
import { display, fileSize, METRES } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';
import { readDecimal, readPosition } from './map-wording.ts';

/** Above this, cutting is what the dialog proposes. */
const LARGE_BYTES = 100e6;

const props = defineProps<{ extract: ChosenExtract; replacing?: string }>();
const emit = defineEmits<{ close: []; build: [CallArgument<'buildMap'>] }>();
const id = useId();
const { depotArea } = props.extract;
const unit = display.value.distance;
const large = props.extract.bytes > LARGE_BYTES && !props.extract.built;
const cut = ref(large);
const reachText = ref(String(Math.ceil(((depotArea?.km ?? 50) * 1000) / METRES[unit])));
const centreText = ref(depotArea ? `${depotArea.centre.lat.toFixed(4)}, ${depotArea.centre.lon.toFixed(4)}` : '');
const tried = ref(false);

const km = computed(() => (readDecimal(reachText.value) * METRES[unit]) / 1000);
const reachIsSound = computed(() => km.value >= 1 && km.value <= 1000);
const centre = computed(() => readPosition(centreText.value));

function submit(): void {
  tried.value = true;
  if (!cut.value) emit('build', {});
  else if (centre.value && reachIsSound.value) emit('build', { area: { centre: centre.value, km: km.value } });
}
</script>

<template>
  <ModalDialog :title="`Add ${extract.name}`" @close="$emit('close')">
    <form :id="id" @submit.prevent="submit">
      <template v-if="!extract.built">
        <label class="tick">
          <input v-model="cut" type="radio" :name="id" :value="false" />
          All of it <span class="muted">{{ fileSize(extract.bytes) }}</span>
        </label>
        <label class="tick">
          <input v-model="cut" type="radio" :name="id" :value="true" />
          Only the depot's area
        </label>
        <div v-if="cut" class="area">
          <div class="tick">
            Within
            <input
              v-model="reachText"
              class="input figures reach"
              :aria-label="`Reach in ${unit}`"
              :aria-invalid="tried && !reachIsSound"
            />
            {{ unit }} of
            <input
              v-model="centreText"
              class="input figures grow"
              aria-label="Centre, as latitude and longitude"
              placeholder="Latitude, longitude"
              :aria-invalid="tried && !centre"
            />
          </div>
          <p v-if="tried && !reachIsSound" class="danger small" role="alert">
            Use a distance from 1 to {{ Math.floor(1e6 / METRES[unit]) }} {{ unit }}.
          </p>
          <p v-else-if="tried && !centre" class="danger small" role="alert">
            Give the depot's latitude and longitude, like 47.14, 9.52.
          </p>
          <p v-else class="muted small">Leave room for detours: roads beyond this are left out.</p>
        </div>
        <p v-if="large && !cut" class="callout">This extract is large. All of it may take long, and much memory.</p>
      </template>
      <p class="muted">
        You can go on working meanwhile.
        <template v-if="replacing">{{ replacing }} stays in use until the new map is ready.</template>
      </p>
    </form>
    <template #buttons="{ close }">
      <button class="button" @click="close">Cancel</button>
      <button class="button primary" :form="id" autofocus>Build the map</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
form,
.area {
  display: grid;
  gap: 8px;
}
.area {
  margin-left: 21px;
}
.reach {
  width: 56px;
  text-align: end;
}
</style>
