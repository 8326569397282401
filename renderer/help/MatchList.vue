<script setup lang="ts">
import type { Match } from './search.ts';
import { useHelp } from './state.ts';

defineProps<{ matches: Match[] }>();
const help = useHelp();
</script>

<template>
  <p class="muted" role="status">
    {{ matches.length ? 'Sections that have these words, best first' : 'Nothing was found. Try fewer or other words.' }}
  </p>
  <ul aria-label="Matches">
    <li v-for="{ topic, page, heading, excerpt } in matches" :key="`${topic.page}#${topic.anchor}`">
      <button @click="help.show(topic)">
        <strong>{{ heading === page.title ? heading : `${page.title} › ${heading}` }}</strong>
        <span class="muted"
          >{{ excerpt.before }}<mark>{{ excerpt.word }}</mark
          >{{ excerpt.after }}</span
        >
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin: 8px -12px 0;
}
button {
  display: grid;
  gap: 2px;
  width: 100%;
  padding: 9px 12px;
  border-radius: 6px;
  overflow-wrap: anywhere;
}
button:hover {
  background: var(--hover);
}
strong {
  font-size: 14px;
  font-weight: 600;
}
mark {
  background: var(--caution-wash);
  color: var(--text);
  font-weight: 600;
}
</style>
