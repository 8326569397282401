<script setup lang="ts">
import type { HelpPage } from './page.ts';
import { useHelp } from './state.ts';
import { SHORTCUTS } from './topics.ts';

defineProps<{ pages: HelpPage[]; current?: string }>();
const help = useHelp();
</script>

<template>
  <nav aria-label="Contents">
    <template v-for="({ id, part, title }, at) in pages" :key="id">
      <p v-if="part !== pages[at - 1]?.part" class="heading">{{ part }}</p>
      <button class="row" :aria-current="id === current" @click="help.show({ page: id })">{{ title }}</button>
    </template>
    <button class="row" :aria-current="SHORTCUTS.page === current" @click="help.show(SHORTCUTS)">
      Keyboard shortcuts
    </button>
  </nav>
</template>

<style scoped>
nav {
  padding: 0 8px 12px;
  overflow: auto;
  border-right: 1px solid var(--line);
  background: var(--sunken);
}
.heading {
  padding: 14px 10px 4px;
}
.row {
  padding-inline: 10px;
  border-radius: 6px;
}
.row[aria-current='true'] {
  font-weight: 600;
}
</style>
