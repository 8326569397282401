<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { SnapshotName } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import { dayName, momentName } from '../../ui/format.ts';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useSnapshots } from '../snapshots.ts';

const day = useDay();
const snapshots = useSnapshots();
const name = ref('');
const isTaken = computed(() => day.snapshots.some((snapshot) => snapshot.name === name.value.trim()));

async function save(): Promise<void> {
  const typed = name.value.trim();
  name.value = '';
  await snapshots.save(typed);
}

function compare(snapshot: SnapshotName): void {
  day.select();
  void snapshots.compare(snapshot);
}
</script>

<template>
  <ModalDialog :title="`Snapshots of ${dayName(day.view.date)}`" style="--dialog-width: 520px">
    <p class="muted">
      A snapshot keeps the routes and locks as they are now. Restoring it leaves orders and fleet alone.
    </p>
    <form @submit.prevent="save">
      <input
        v-model="name"
        class="input grow"
        aria-label="Name"
        placeholder="A name, such as Before the phone calls"
        maxlength="100"
        autofocus
      />
      <button class="button primary" :disabled="!name.trim() || !day.current">
        {{ isTaken ? 'Replace snapshot' : 'Save snapshot' }}
      </button>
    </form>
    <p v-if="!day.current" class="muted small">There is no plan to keep yet.</p>
    <ul v-if="day.snapshots.length" aria-label="Snapshots">
      <li v-for="snapshot in day.snapshots.toReversed()" :key="snapshot.id" :aria-label="snapshot.name">
        <span class="grow">
          <span class="clip" :title="snapshot.name">{{ snapshot.name }}</span>
          <span class="muted small">{{ momentName(snapshot.madeAt) }}</span>
        </span>
        <form method="dialog">
          <button class="button small" @click="compare(snapshot)">Compare</button>
          <button class="button small" @click="snapshots.restore(snapshot)">Restore</button>
        </form>
        <button class="button quiet square" aria-label="Delete" title="Delete" @click="snapshots.remove(snapshot)">
          <Trash2 :size="14" />
        </button>
      </li>
    </ul>
    <template #buttons="{ close }"><button class="button" @click="close">Close</button></template>
  </ModalDialog>
</template>

<style scoped>
form,
li {
  display: flex;
  gap: 6px;
  align-items: center;
}
ul {
  overflow-y: auto;
}
li {
  padding: 6px 0;
  border-top: 1px solid var(--line);
}
</style>
