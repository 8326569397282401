<script setup lang="ts">
import { shallowRef } from 'vue';
import type { MenuShortcuts } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { HelpText } from './HelpText.ts';
import { OTHER_KEYS } from './topics.ts';

const menus = shallowRef<MenuShortcuts[]>();
void useNotices()
  .attempt(call('getShortcuts'))
  .then((found) => (menus.value = found));
</script>

<template>
  <div>
    <h1 tabindex="-1">Keyboard shortcuts</h1>
    <p>Single letters work on the board, on what is selected there. <HelpText :nodes="OTHER_KEYS" /></p>
    <div class="menus">
      <section v-for="{ menu, shortcuts } in menus" :key="menu">
        <h2 class="heading">{{ menu }}</h2>
        <dl>
          <div v-for="{ label, keys } in shortcuts" :key="label">
            <dt class="grow">{{ label }}</dt>
            <dd class="muted figures">{{ keys }}</dd>
          </div>
        </dl>
      </section>
    </div>
  </div>
</template>

<style scoped>
.menus {
  columns: 250px;
  column-gap: 36px;
  margin-top: 20px;
  font-size: 13px;
}
section {
  padding-bottom: 18px;
  break-inside: avoid;
}
h2.heading {
  margin: 0 0 2px;
  font-size: 11px;
}
dl div {
  display: flex;
  gap: 8px;
  padding: 2px 0;
  border-top: 1px solid var(--line);
}
</style>
