<script setup lang="ts">
import { runCommand } from '../state/commands.ts';
</script>

<template>
  <p>Waybill makes a backup each day, and before each upgrade.</p>
  <p class="muted">These are on this computer. Keep a copy somewhere else too.</p>
  <div>
    <button class="button" @click="runCommand('back-up')">Save a backup…</button>
    <button class="button" @click="runCommand('restore-backup')">Restore a backup…</button>
  </div>
</template>

<style scoped>
div {
  display: flex;
  gap: 8px;
  margin-top: 12px;
}
</style>
