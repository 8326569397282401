<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Backup } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { runCommand } from '../state/commands.ts';
import { useNotices } from '../state/notices.ts';
import { clock, count, dayName } from '../ui/format.ts';

const backups = shallowRef<Backup[]>();
void useNotices().attempt(call('listBackups').then((found) => (backups.value = found.backups)));

const latest = computed(() => {
  const madeAt = Math.max(...(backups.value ?? []).map((backup) => backup.madeAt));
  const local = new Date(madeAt - new Date(madeAt).getTimezoneOffset() * 60_000);
  return `${dayName(local.toISOString())} at ${clock(local.getUTCHours() * 3600 + local.getUTCMinutes() * 60)}`;
});
</script>

<template>
  <p>
    Waybill makes a backup each day, and before each upgrade.
    <template v-if="backups?.length"
      >It has {{ count(backups.length, 'backup') }}; the latest is from {{ latest }}.</template
    >
  </p>
  <p class="muted">These are on this computer. Keep a copy somewhere else too.</p>
  <div>
    <button class="button" @click="runCommand('back-up')">Save a backup…</button>
    <button class="button" @click="runCommand('restore-backup')">Restore a backup…</button>
  </div>
</template>

<style scoped>
div {
  display: flex;
  gap: 8px;
  margin-top: 12px;
}
</style>
