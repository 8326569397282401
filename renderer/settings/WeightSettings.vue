<script setup lang="ts">
import type { Lists } from '../records/lists.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';

const { lists } = defineProps<{ lists: Lists }>();
const { attempt } = useNotices();
const load = (): unknown => attempt(call('loadWeights', { date: lists.day.date }));
const remove = (): unknown => attempt(call('saveSettings', { date: lists.day.date, settings: { tuning: null } }));
</script>

<template>
  <p v-if="lists.depot.settings.tuning">Optimise uses the weights from {{ lists.depot.settings.tuning.file }}.</p>
  <p v-else>Optimise uses its own settings, which suit most depots.</p>
  <p class="muted">
    The command <code>waybill tune</code> learns weights from days that you have saved as problems. It writes them only
    if they plan such days better.
  </p>
  <div class="buttons">
    <button class="button" @click="load">Load weights…</button>
    <button v-if="lists.depot.settings.tuning" class="button" @click="remove">Stop using them</button>
  </div>
</template>
