<script setup lang="ts">
import PageFrame from '../records/PageFrame.vue';
import MapSettings from '../roads/MapSettings.vue';
import BackupSettings from './BackupSettings.vue';
import SettingsForm from './SettingsForm.vue';
import WeightSettings from './WeightSettings.vue';
</script>

<template>
  <PageFrame v-slot="{ lists }" title="Settings">
    <div class="settings">
      <div><SettingsForm :lists /></div>
      <div>
        <section aria-label="Map">
          <h2>Map</h2>
          <MapSettings />
        </section>
        <section aria-label="Backups">
          <h2>Backups</h2>
          <BackupSettings />
        </section>
        <section aria-label="Search weights">
          <h2>Search weights</h2>
          <WeightSettings :lists />
        </section>
      </div>
    </div>
  </PageFrame>
</template>

<style scoped>
.settings {
  display: grid;
  flex: 1;
  grid-template-columns: repeat(auto-fit, minmax(480px, 620px));
  gap: 0 16px;
  align-content: start;
  padding: 16px;
  overflow: auto;
  border-top: 1px solid var(--line);
  background: var(--sunken);
}
.settings > div > :deep(section) {
  margin-bottom: 16px;
  padding: 14px 18px 18px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
}
.settings > div > :deep(section > h2) {
  margin-bottom: 10px;
  font-size: 14px;
  font-weight: 600;
}
section > :deep(.buttons) {
  display: flex;
  gap: 8px;
  margin-top: 12px;
}
</style>
