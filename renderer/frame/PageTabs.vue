<script setup lang="ts">
import { CircleHelp, ClipboardList, Map, Scale, Settings, Store, Truck } from '@lucide/vue';
import logo from '../../resources/icons/icon.svg';
import { useHelp } from '../help/state.ts';
import { useWorkspace } from '../state/workspace.ts';

const TABS = [
  { page: 'board', label: 'Board', icon: Map },
  { page: 'orders', label: 'Orders', icon: ClipboardList },
  { page: 'fleet', label: 'Fleet', icon: Truck },
  { page: 'sites', label: 'Sites', icon: Store },
  { page: 'rules', label: 'Rules', icon: Scale },
  { page: 'settings', label: 'Settings', icon: Settings },
] as const;

const workspace = useWorkspace();
const help = useHelp();
</script>

<template>
  <nav aria-label="Pages">
    <img :src="logo" alt="" width="32" height="32" />
    <button
      v-for="{ page, label, icon } in TABS"
      :key="page"
      :aria-current="workspace.page === page ? 'page' : undefined"
      @click="workspace.page = page"
    >
      <component :is="icon" :size="19" :stroke-width="1.75" />
      {{ label }}
    </button>
    <button title="Help with this page (F1)" @click="help.showWhatFits">
      <CircleHelp :size="19" :stroke-width="1.75" />
      Help
    </button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 4px;
  width: 64px;
  padding: 9px 6px;
  border-right: 1px solid var(--line);
  background: var(--sunken);
}
img {
  align-self: center;
  margin-bottom: 10px;
}
button {
  display: flex;
  flex-direction: column;
  gap: 3px;
  align-items: center;
  padding: 8px 0 6px;
  border-radius: 7px;
  color: var(--muted);
  font-size: 11px;
  font-weight: 500;
}
button:nth-last-child(2) {
  margin-top: auto;
}
button:hover,
button[aria-current] {
  color: var(--text);
}
button[aria-current] {
  background: var(--chosen);
}
</style>
