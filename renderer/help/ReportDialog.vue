<script setup lang="ts">
import { ref } from 'vue';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { dayName } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';

const workspace = useWorkspace();
const { attempt, show } = useNotices();
const withDay = ref(false);

async function save(close: () => void): Promise<void> {
  const saved = await attempt(call('saveReport', { date: withDay.value ? workspace.date : undefined }));
  if (!saved) return;
  show('info', `Saved ${saved.file}.`);
  close();
}
</script>

<template>
  <ModalDialog title="Save a problem report" style="--dialog-width: 480px">
    <p>
      The report is one zip file, for whoever looks after Waybill for you. It holds the version numbers and the log,
      which has nothing about your customers, orders or drivers. Waybill sends it nowhere.
    </p>
    <div v-if="workspace.depot?.kind">
      <label class="tick">
        <input v-model="withDay" type="checkbox" aria-describedby="day-holds" />
        Include {{ dayName(workspace.date) }} as a problem file
      </label>
      <p id="day-holds" class="muted small">
        That lets someone see the fault for themselves, but it shows them the day’s customers, addresses, orders and
        drivers.
      </p>
    </div>
    <template #buttons="{ close }">
      <button class="button" @click="close">Cancel</button>
      <button class="button primary" autofocus @click="save(close)">Save the report…</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
#day-holds {
  margin: 3px 0 0 21px;
}
</style>
