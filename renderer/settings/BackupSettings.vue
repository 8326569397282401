<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Backup } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { runCommand } from '../state/commands.ts';
import { useNotices } from '../state/notices.ts';
import { count, momentName } from '../ui/format.ts';

const backups = shallowRef<Backup[]>();
void useNotices().attempt(call('listBackups').then((found) => (backups.value = found.backups)));

const latest = computed(() => momentName(Math.max(...(backups.value ?? []).map(({ madeAt }) => madeAt))));
</script>

<template>
  <p>
    Waybill makes a backup each day, and before each upgrade.
    <template v-if="backups?.length"
      >It has {{ count(backups.length, 'backup') }}; the latest is from {{ latest }}.</template
    >
  </p>
  <p class="muted">These are on this computer. Keep a copy somewhere else too.</p>
  <div class="buttons">
    <button class="button" @click="runCommand('back-up')">Save a backup…</button>
    <button class="button" @click="runCommand('restore-backup')">Restore a backup…</button>
  </div>
</template>
