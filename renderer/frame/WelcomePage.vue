<script setup lang="ts">
import { FileSpreadsheet, Truck } from '@lucide/vue';
import { ref } from 'vue';
import logo from '../../resources/icons/icon.svg';
import { useFirstSteps } from '../help/first-steps.ts';
import { runCommand } from '../state/commands.ts';
import { useWorkspace } from '../state/workspace.ts';

const workspace = useWorkspace();
const firstSteps = useFirstSteps();
const creating = ref<'sample' | 'empty'>();

async function create(kind: 'sample' | 'empty'): Promise<void> {
  if (creating.value) return;
  creating.value = kind;
  if (kind === 'empty') firstSteps.open();
  else firstSteps.close();
  await workspace.createDepot(kind);
  creating.value = undefined;
}
</script>

<template>
  <main>
    <img :src="logo" alt="" width="60" height="60" />
    <h1>Welcome to Waybill</h1>
    <p class="muted">Plan a depot’s day, from spreadsheet to run sheet. Everything stays on this computer.</p>
    <div class="choices">
      <button @click="create('sample')">
        <Truck :size="22" />
        <strong>{{ creating === 'sample' ? 'Making the sample depot…' : 'Try the sample depot' }}</strong>
        <span class="muted">A food wholesaler’s fleet and a day of orders, ready to optimise.</span>
      </button>
      <button @click="create('empty')">
        <FileSpreadsheet :size="22" />
        <strong>Start with an empty depot</strong>
        <span class="muted">Bring in your own vehicles and orders from spreadsheets.</span>
      </button>
    </div>
    <p class="others">
      <button class="link" @click="runCommand('open-problem')">Open a problem file</button>
      <button class="link" @click="runCommand('restore-backup')">Restore a backup</button>
    </p>
    <button v-if="workspace.depot?.undo" class="link" @click="workspace.replay('undo')">
      Bring back the depot that was here
    </button>
    <p v-else class="muted small">You can come back to this choice with File › Start Over.</p>
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex-direction: column;
  gap: 8px;
  align-items: center;
  justify-content: center;
  height: 100%;
  padding-bottom: 6vh;
  background: var(--sunken);
  font-size: 14px;
}
img {
  margin-bottom: 8px;
}
h1 {
  font-size: 26px;
  font-weight: 650;
  letter-spacing: -0.02em;
}
.choices {
  display: flex;
  gap: 16px;
  margin: 24px 0 16px;
}
.choices button {
  display: flex;
  flex-direction: column;
  gap: 5px;
  width: 290px;
  padding: 20px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
}
.choices button:hover {
  border-color: var(--muted);
}
.others {
  display: flex;
  gap: 20px;
}
strong {
  margin-top: 8px;
  font-size: 15px;
  font-weight: 600;
}
</style>
