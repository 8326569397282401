<script setup lang="ts">
/** A page of the depot's records: its title and tabs, and what the dispatcher should know before editing this day. */
import { runCommand } from '../state/commands.ts';
import { useDepot } from '../state/depot.ts';
import { dayName, worded } from '../ui/format.ts';

defineProps<{ title: string }>();
const depot = useDepot();
depot.keepLoaded();
</script>

<template>
  <div class="page">
    <header>
      <h1>{{ title }}</h1>
      <slot name="tabs" />
      <span class="grow" />
      <p v-if="depot.lists?.depot.file" class="callout small">
        This day came from {{ depot.lists.depot.file }}. Changes here are for this day alone.
      </p>
      <p v-else-if="depot.lists?.day.isHistory" class="callout small">
        {{ dayName(depot.lists.day.date) }} is past, and keeps the fleet, sites and rules that it had.
        <button class="link" @click="runCommand('refresh-day')">Use today’s</button>
      </p>
    </header>
    <template v-if="depot.lists">
      <p v-for="note in depot.lists.day.notes.slice(0, 3)" :key="note" class="callout small note">{{ worded(note) }}</p>
      <slot :lists="depot.lists" />
    </template>
  </div>
</template>

<style scoped>
.page {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
header {
  display: flex;
  flex: none;
  gap: 14px;
  align-items: center;
  height: 48px;
  padding: 0 12px 0 16px;
}
h1 {
  font-size: 16px;
  font-weight: 600;
}
.callout {
  padding: 4px 10px;
}
.note {
  margin: 0 12px 8px 16px;
}
</style>
