<script setup lang="ts">
import type { Recovery } from '../../main/api.ts';
import { momentName } from '../ui/format.ts';
import ActionDialog from './ActionDialog.vue';

const props = defineProps<{ recovery: Recovery; restore: (name?: string) => Promise<unknown> }>();
</script>

<template>
  <ActionDialog
    :title="recovery.damaged ? 'The database was damaged' : 'The database is missing'"
    :label="recovery.backup && 'Restore this backup'"
    cancel="Start afresh"
    :action="() => props.restore(recovery.backup?.name)"
    style="--dialog-width: 520px"
  >
    <p v-if="recovery.backup">
      The last sound backup is from <strong>{{ momentName(recovery.backup.madeAt) }}</strong>. Restoring it brings back
      everything up to then.
    </p>
    <p v-else>Waybill has no backup of its own. If you keep one elsewhere, restore it from its file.</p>
    <p v-if="recovery.damaged" class="muted small">The damaged file has been set aside as {{ recovery.damaged }}</p>
    <template #other="{ run }">
      <button class="button other" @click="run(() => props.restore())">Restore from a file…</button>
    </template>
  </ActionDialog>
</template>

<style scoped>
.other {
  margin-right: auto;
}
</style>
