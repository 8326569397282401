<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import type { Backup, CallResult } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { fileSize, momentName } from '../ui/format.ts';
import ActionDialog from './ActionDialog.vue';

const BACKUP_KINDS: Record<Backup['kind'], string> = {
  daily: 'Daily',
  recent: 'Recent work',
  upgrade: 'Before an upgrade',
  restore: 'Before a restore',
};

const props = defineProps<{ restore: (name?: string) => Promise<unknown> }>();
const listed = shallowRef<CallResult<'listBackups'>>();
const chosen = ref<string>();
void useNotices()
  .attempt(call('listBackups'))
  .then((result) => (listed.value = result));
</script>

<template>
  <ActionDialog
    title="Restore a backup"
    label="Restore"
    :action="() => props.restore(chosen)"
    :disabled="!chosen"
    danger
    style="--dialog-width: 520px"
  >
    <p>
      A backup replaces everything: orders, fleet, sites, rules and settings. What you have now is backed up first, so
      you can come back to it.
    </p>
    <div v-if="listed?.backups.length" class="backups" role="radiogroup" aria-label="Backups">
      <label v-for="backup in listed.backups" :key="backup.name" class="row" :aria-current="backup.name === chosen">
        <input v-model="chosen" type="radio" name="backup" :value="backup.name" />
        <span class="grow figures">{{ momentName(backup.madeAt) }}</span>
        <span class="muted">{{ BACKUP_KINDS[backup.kind] }}</span>
        <span class="muted figures size">{{ fileSize(backup.bytes) }}</span>
      </label>
    </div>
    <p v-else-if="listed" class="callout">There is no backup yet. Waybill makes one each day that it is used.</p>
    <p v-if="listed" class="muted small">Kept in {{ listed.folder }}</p>
    <template #other="{ run }">
      <button class="button other" @click="run(() => props.restore())">Restore from a file…</button>
    </template>
  </ActionDialog>
</template>

<style scoped>
.backups {
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: 6px;
}
.size {
  width: 64px;
  text-align: right;
}
.other {
  margin-right: auto;
}
</style>
