<script setup lang="ts">
import { ref } from 'vue';
import type { SiteRecord } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import ModalDialog from '../ui/ModalDialog.vue';

const { sites } = defineProps<{ sites: SiteRecord[] }>();
const workspace = useWorkspace();
const { attempt } = useNotices();
const kept = ref(0);

function details({ customerNo, address, lat, lon, phone }: SiteRecord): string {
  return [customerNo, address, lat !== undefined && `${lat}, ${lon}`, phone].filter(Boolean).join(' · ');
}

async function merge(close: () => void): Promise<void> {
  await attempt(
    call('mergeSites', { date: workspace.date, keep: sites[kept.value].id, drop: sites[1 - kept.value].id }),
  );
  close();
}
</script>

<template>
  <ModalDialog title="Merge two sites">
    <p>Which one stays? It takes over the other’s orders, routes and rules, and whatever details it lacks.</p>
    <label v-for="(site, at) in sites" :key="site.id" class="tick">
      <input v-model="kept" type="radio" name="kept" :value="at" />
      <span class="grow">
        <strong>{{ site.name || site.id }}</strong>
        <span class="muted small">{{ details(site) }}</span>
      </span>
    </label>
    <template #buttons="{ close }">
      <button class="button quiet" @click="close">Cancel</button>
      <button class="button primary" @click="merge(close)">Merge</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
label {
  gap: 10px;
  padding: 8px 12px;
  border: 1px solid var(--line);
  border-radius: 7px;
  overflow-wrap: anywhere;
}
label:has(:checked) {
  background: var(--chosen);
}
strong {
  display: block;
  font-weight: 600;
}
</style>
