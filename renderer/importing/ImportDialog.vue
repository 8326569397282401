<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ImportPreview } from '../../main/api.ts';
import { count, whole } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';
import SegmentedTabs from '../ui/SegmentedTabs.vue';
import { valueOf } from '../ui/value-of.ts';
import BadRowList from './BadRowList.vue';
import ChangeList from './ChangeList.vue';
import { firstTab, openQuestions, type Tab } from './choices.ts';
import ColumnList from './ColumnList.vue';
import FileControls from './FileControls.vue';
import QuestionList from './QuestionList.vue';
import { useImporting } from './state.ts';
import { isIdle, tallyTexts } from './summary.ts';

const { preview } = defineProps<{ preview: ImportPreview }>();
const importing = useImporting();
const PANELS = { columns: ColumnList, questions: QuestionList, rows: BadRowList, changes: ChangeList };
const tab = ref<Tab>(firstTab(preview));

const open = computed(() => openQuestions(preview));
const tabs = computed(() => [
  { key: 'columns' as const, label: 'Columns' },
  { key: 'questions' as const, label: 'Questions', badge: open.value },
  { key: 'rows' as const, label: 'Bad rows', badge: preview.badRowCount && whole(preview.badRowCount) },
  { key: 'changes' as const, label: 'Changes' },
]);
const obstacle = computed(() => importing.failure ?? preview.refusal);
const summary = computed(() => {
  if (open.value > 0) return `${count(open.value, 'question')} to answer first.`;
  const texts = tallyTexts(preview.tallies);
  if (texts.length === 0) return 'Nothing comes in.';
  return `${texts.join('; ')}.${isIdle(preview.tallies) ? ' Nothing changes.' : ''}`;
});
const isGoing = computed(() => preview.tallies.some(({ gone }) => gone > 0));
const leadsToQuestions = computed(() => open.value > 0 && tab.value !== 'questions');

function goOn(): void {
  if (leadsToQuestions.value) tab.value = 'questions';
  else void importing.finish();
}
</script>

<template>
  <ModalDialog :title="`Import ${preview.file}`" class="import" :aria-busy="importing.isBusy" @close="importing.cancel">
    <div class="bar">
      <SegmentedTabs v-model="tab" label="Steps of the import" :tabs="tabs" />
      <FileControls :preview="preview" />
    </div>
    <p v-if="obstacle" class="callout danger" role="alert">{{ obstacle }}</p>
    <div class="panel" role="tabpanel" tabindex="0" :aria-label="tabs.find(({ key }) => key === tab)?.label">
      <component :is="PANELS[tab]" :preview="preview" />
    </div>
    <ul v-if="preview.notices.length" class="notices callout small" aria-label="Worth knowing" tabindex="0">
      <li v-for="notice in preview.notices" :key="notice">{{ notice }}</li>
    </ul>
    <template #buttons="{ close }">
      <p class="summary grow" role="status">
        <span :class="{ caution: isGoing }">{{ summary }}</span>
        <button v-if="preview.badRowCount" class="danger bad" @click="tab = 'rows'">
          {{ count(preview.badRowCount, 'bad row') }} will be left out.
        </button>
      </p>
      <select
        v-if="preview.earlier.length"
        aria-label="Add or replace"
        :value="preview.replaces ?? ''"
        @change="importing.revise({ ...importing.choices, replaces: valueOf($event) || null })"
      >
        <option value="">Add to what is here</option>
        <option v-for="file in preview.earlier" :key="file" :value="file">Replace {{ file }}</option>
      </select>
      <button class="button" @click="close">Cancel</button>
      <button
        class="button primary"
        autofocus
        :disabled="importing.isBusy || preview.refusal !== undefined || (open > 0 && !leadsToQuestions)"
        @click="goOn"
      >
        {{ leadsToQuestions ? 'Next' : 'Import' }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.import {
  --dialog-width: min(1100px, 94vw);
  height: min(820px, 94vh);
  max-height: 94vh;
  gap: 10px;
}
.import :deep(> .content) {
  flex: 1;
  gap: 10px;
}
.import :deep(> footer) {
  align-items: center;
}
.bar {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 16px;
  align-items: center;
  justify-content: space-between;
}
.panel {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 6px;
}
.notices {
  flex: none;
  max-height: 70px;
  padding-left: 26px;
  overflow: auto;
  list-style: disc;
}
.summary {
  font-weight: 500;
}
.bad {
  margin-left: 6px;
  text-decoration: underline;
  text-underline-offset: 2px;
}
select {
  max-width: 260px;
}
</style>
