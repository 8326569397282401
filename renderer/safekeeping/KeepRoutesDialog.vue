<script setup lang="ts">
import { ref } from 'vue';
import type { StandingRoute } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { count, dayName } from '../ui/format.ts';
import ActionDialog from './ActionDialog.vue';

const HOLDS = [
  ['preferred', 'Preferred', 'Customers keep their driver, unless a change saves a good deal.'],
  ['fixed', 'Fixed', 'Customers keep their driver and their place in the round.'],
  ['free', 'Free', 'The routes are kept only to compare plans with.'],
] as const;

const [{ date }, notices] = [useWorkspace(), useNotices()];
const hold = ref<StandingRoute['hold']>('preferred');

async function keep(): Promise<void> {
  const { routes } = await call('keepRoutes', { date, hold: hold.value });
  notices.show('info', `Kept ${count(routes, 'standing route')}, as ${hold.value}.`);
}
</script>

<template>
  <ActionDialog title="Keep as standing routes" label="Keep routes" :action="keep">
    <p>
      The routes of {{ dayName(date) }} replace the standing routes of their vehicles. A customer with no order on this
      day stays on its old route.
    </p>
    <label v-for="[value, name, meaning] in HOLDS" :key="value" class="hold">
      <input v-model="hold" type="radio" name="hold" :value />
      <span
        ><strong>{{ name }}</strong
        ><br /><span class="muted">{{ meaning }}</span></span
      >
    </label>
  </ActionDialog>
</template>

<style scoped>
.hold {
  display: flex;
  gap: 8px;
  align-items: baseline;
}
</style>
