<script setup lang="ts">
import { ref } from 'vue';
import { call } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { addDays, count, dayName } from '../ui/format.ts';
import ActionDialog from './ActionDialog.vue';
import DateField from './DateField.vue';

const [workspace, day, notices] = [useWorkspace(), useDay(), useNotices()];
const from = workspace.date;
const to = ref(addDays(from, 1));
const plan = ref(false);

async function copy(): Promise<void> {
  const { orders } = await call('copyDay', { from, to: to.value, plan: plan.value });
  workspace.date = to.value;
  notices.show('info', `Copied ${count(orders, 'order')} from ${dayName(from)}.`);
}
</script>

<template>
  <ActionDialog :title="`Copy ${dayName(from)}`" label="Copy" :action="copy">
    <p>This day’s orders are added to another day, which keeps those that it has.</p>
    <DateField v-model="to" label="Copy to" />
    <label v-if="day.plan" class="tick"
      ><input v-model="plan" type="checkbox" /> Also its routes and locks, in place of that day’s</label
    >
  </ActionDialog>
</template>
