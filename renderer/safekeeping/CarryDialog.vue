<script setup lang="ts">
import { ref } from 'vue';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { addDays, count, dayName } from '../ui/format.ts';
import ActionDialog from './ActionDialog.vue';
import DateField from './DateField.vue';

const [workspace, notices] = [useWorkspace(), useNotices()];
const from = workspace.date;
const to = ref(addDays(from, 1));
const waiting = ref<number>();
void notices.attempt(call('countUnplanned', { date: from })).then((orders) => (waiting.value = orders));

async function carry(): Promise<void> {
  const { orders } = await call('carryForward', { from, to: to.value });
  notices.show('info', `Carried ${count(orders, 'order')} forward to ${dayName(to.value)}.`);
}
</script>

<template>
  <ActionDialog title="Carry unplanned orders forward" label="Carry forward" :action="carry" :disabled="!waiting">
    <p v-if="waiting === 0">No order of {{ dayName(from) }} is left unplanned.</p>
    <p v-else-if="waiting">
      {{ dayName(from) }} has {{ count(waiting, 'order') }} on no route. What is carried forward stays listed here, and
      is planned on the other day.
    </p>
    <DateField v-model="to" label="Carry to" :min="addDays(from, 1)" />
  </ActionDialog>
</template>
