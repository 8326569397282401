<script setup lang="ts">
import { computed } from 'vue';
import type { ImportReport } from '../../main/api.ts';
import { useWorkspace } from '../state/workspace.ts';
import { count, dayName, whole } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';

const MAX_PROBLEMS_SHOWN = 500;

const { report } = defineProps<{ report: ImportReport }>();
const workspace = useWorkspace();

const summary = computed(() => {
  const noun = report.list === 'orders' ? 'order' : 'vehicle';
  const outcomes = [
    [report.added, report.list === 'orders' ? `added to ${dayName(report.date)}` : 'added'],
    [report.changed, 'updated'],
    [report.unchanged, 'already here, unchanged'],
  ] as const;
  const sentences = outcomes
    .filter(([number]) => number > 0)
    .map(([number, what]) => `${count(number, noun)} ${what}.`);
  return sentences.join(' ') || `No ${noun}s came in.`;
});
</script>

<template>
  <ModalDialog :title="`Import of ${report.file}`" :class="{ wide: report.problems.length }">
    <p>{{ summary }}</p>
    <section v-if="report.problems.length">
      <h3 class="heading danger">{{ count(report.problems.length, 'row') }} left out</h3>
      <ul class="problems" tabindex="0" aria-label="Rows left out">
        <li v-for="(problem, at) in report.problems.slice(0, MAX_PROBLEMS_SHOWN)" :key="at">{{ problem }}</li>
        <li v-if="report.problems.length > MAX_PROBLEMS_SHOWN" class="muted">
          And {{ whole(report.problems.length - MAX_PROBLEMS_SHOWN) }} more.
        </li>
      </ul>
      <p class="muted small">Mend these rows in the file and import it again. Nothing will come in twice.</p>
    </section>
    <section v-if="report.notices.length" class="notes">
      <h3 class="heading">Worth knowing</h3>
      <ul>
        <li v-for="notice in report.notices" :key="notice">{{ notice }}</li>
      </ul>
    </section>
    <p v-if="workspace.depot?.kind === 'sample'" class="callout">
      This is the sample depot, so its own orders and vehicles are still here. To work with yours alone, choose File ›
      Start Over.
    </p>
    <template #buttons="{ close }">
      <button class="button primary" autofocus @click="close">Done</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.wide {
  --dialog-width: 660px;
}
section {
  display: flex;
  flex-direction: column;
  gap: 6px;
  min-height: 0;
}
.notes {
  flex: none;
  max-height: 25vh;
}
ul {
  overflow: auto;
  overflow-wrap: anywhere;
}
.problems {
  border: 1px solid var(--line);
  border-radius: 6px;
}
.problems li {
  padding: 6px 10px;
}
.problems li + li {
  border-top: 1px solid var(--line);
}
</style>
