<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { CallArgument, ChosenExtract, Profile } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { dayName, fileSize } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';
import BuildMapDialog from './BuildMapDialog.vue';
import { useMapStatus } from './map-status.ts';
import { coverage, extent } from './map-wording.ts';
import SpeedFactors from './SpeedFactors.vue';

const { status } = storeToRefs(useMapStatus());
const notices = useNotices();
const chosen = shallowRef<ChosenExtract | null>(null);
const removing = ref(false);
const map = computed(() => status.value.map);
const own = computed(() => (map.value?.sample ? null : map.value));
const name = computed(() => (map.value?.sample ? "The sample depot's town" : map.value?.source));

async function choose(): Promise<void> {
  chosen.value = (await notices.attempt(call('chooseExtract'))) ?? null;
}

async function build(request: CallArgument<'buildMap'>): Promise<void> {
  const source = chosen.value?.name;
  chosen.value = null;
  const done = await notices.attempt(call('buildMap', request));
  if (done) notices.show(done.outside > 0 ? 'warning' : 'info', `The map from ${source} is in use. ${coverage(done)}`);
}

function remove(): void {
  removing.value = false;
  void notices.attempt(call('removeMap'));
}

const cancel = (): unknown => notices.attempt(call('cancelMapBuild'));
const setSpeed = (profile: Profile, factor: number): unknown =>
  notices.attempt(call('setSpeedFactor', { profile, factor }));
</script>

<template>
  <div class="map-settings">
    <div class="card" role="group" aria-label="Map in use">
      <div class="grow">
        <template v-if="map">
          <strong class="clip">{{ name }}</strong>
          <p v-if="map.sample" class="muted">An invented place, {{ extent(map.bounds) }}.</p>
          <p v-else class="muted">
            {{ map.cut ? 'Cut to ' : '' }}{{ extent(map.bounds) }} · {{ fileSize(map.bytes) }} ·
            {{ map.dataDate ? `as mapped on ${dayName(map.dataDate)}` : `built on ${dayName(map.builtDate)}` }}
          </p>
          <p v-if="map.warning" class="caution">{{ map.warning }}</p>
          <p v-if="own" class="muted small">© OpenStreetMap contributors</p>
        </template>
        <template v-else>
          <strong>No map</strong>
          <p v-if="status.fault" class="danger">{{ status.fault }}</p>
          <p class="muted">Travel times are estimates from straight lines, and addresses cannot be found.</p>
        </template>
      </div>
      <button v-if="own || status.fault" class="button" :disabled="!!status.building" @click="removing = true">
        Remove…
      </button>
      <button class="button" :class="{ primary: !own }" :disabled="!!status.building" @click="choose">
        {{ own ? 'Replace the map…' : 'Add a map…' }}
      </button>
    </div>

    <div v-if="status.building" class="card">
      <div class="grow">
        <p class="clip">
          Building a map from <strong>{{ status.building.source }}</strong>
        </p>
        <progress :value="status.building.share" aria-label="Building the map" />
        <p class="muted small figures">{{ Math.floor(status.building.share * 100) }}% · {{ status.building.stage }}</p>
      </div>
      <button class="button" @click="cancel">Cancel</button>
    </div>

    <p class="muted">
      A map is built once from a free OpenStreetMap extract, and then needs no network. In a browser, get your region's
      <span class="plain">.osm.pbf</span> file from <span class="plain">download.geofabrik.de</span>, or draw your own
      area at <span class="plain">extract.bbbike.org</span>. Files that end in .osm or .osm.gz work too.
    </p>

    <SpeedFactors v-if="map" :factors="status.speedFactors" @change="setSpeed" />

    <BuildMapDialog v-if="chosen" :extract="chosen" :replacing="name" @close="chosen = null" @build="build" />
    <ModalDialog v-if="removing" title="Remove the map?" @close="removing = false">
      <p>Travel times become estimates again. Sites keep their positions. To get it back, add the extract again.</p>
      <template #buttons="{ close }">
        <button class="button" @click="close">Keep it</button>
        <button class="button primary" @click="remove">Remove the map</button>
      </template>
    </ModalDialog>
  </div>
</template>

<style scoped>
.map-settings {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
}
.card {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 10px 12px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--sunken);
}
strong {
  font-weight: 600;
}
progress {
  width: calc(100% - 8px);
  accent-color: var(--focus);
}
.plain {
  color: var(--text);
  user-select: all;
}
</style>
