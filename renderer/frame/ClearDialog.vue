<script setup lang="ts">
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import ModalDialog from '../ui/ModalDialog.vue';

const { attempt } = useNotices();

async function clear(close: () => void): Promise<void> {
  await attempt(call('clearDepot'));
  close();
}
</script>

<template>
  <ModalDialog title="Start over?">
    <p>
      This removes the fleet, the sites, the rules, and every day’s orders, locks and routes. Undo brings them back.
    </p>
    <template #buttons="{ close }">
      <button class="button" autofocus @click="close">Cancel</button>
      <button class="button danger" @click="clear(close)">Remove everything</button>
    </template>
  </ModalDialog>
</template>
