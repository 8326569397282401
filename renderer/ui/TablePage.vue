<script setup lang="ts">
defineProps<{ title: string; summary: string; columns: string[] }>();
</script>

<template>
  <section class="page" :aria-label="title">
    <header>
      <h1>{{ title }}</h1>
      <span class="muted grow">{{ summary }}</span>
      <slot name="actions" />
    </header>
    <div class="scroll" tabindex="0">
      <table>
        <thead>
          <tr>
            <th v-for="column in columns" :key="column" class="heading" scope="col">{{ column }}</th>
          </tr>
        </thead>
        <tbody>
          <slot />
        </tbody>
      </table>
    </div>
  </section>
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
  gap: 12px;
  align-items: center;
  padding: 12px 16px;
}
h1 {
  font-size: 16px;
  font-weight: 600;
}
.scroll {
  flex: 1;
  overflow: auto;
}
table {
  width: 100%;
  border-spacing: 0;
}
th {
  position: sticky;
  top: 0;
  border-top: 1px solid var(--line);
  background: var(--sunken);
  text-align: start;
}
th,
tbody :deep(td) {
  max-width: 260px;
  padding: 6px 4px 6px 16px;
  overflow: hidden;
  border-bottom: 1px solid var(--line);
  text-overflow: ellipsis;
  white-space: nowrap;
}
tbody :deep(tr:hover) {
  background: var(--hover);
}
tbody :deep(.cell) {
  display: flex;
  gap: 7px;
  align-items: center;
}
</style>
