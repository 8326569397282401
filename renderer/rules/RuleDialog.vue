<script setup lang="ts">
/** A rule as a sentence with blanks, or as an expression beside what it can read. */
import { computed, shallowRef } from 'vue';
import type { RuleHelp, RuleRecord } from '../../main/api.ts';
import type { Listing } from '../records/listing.ts';
import type { Opening } from '../records/editing.ts';
import RecordDialog from '../records/RecordDialog.vue';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import type { Draft } from '../ui/forms/draft.ts';
import FormField from '../ui/forms/FormField.vue';
import RuleTrialView from './RuleTrialView.vue';
import { blanksOf, partsOf } from './sentences.ts';

const { listing, opening } = defineProps<{ listing: Listing<RuleRecord>; opening: Opening<RuleRecord> }>();
const isSingle = opening.rows.length === 1;
const isExpression = isSingle && opening.rows[0].type === 'expression';
const fields = computed(() => new Map(listing.fields.map((field) => [field.key, field])));
const help = shallowRef<RuleHelp>();
if (isExpression)
  void useNotices().attempt(call('getRuleHelp', { date: useWorkspace().date }).then((found) => (help.value = found)));

const shownFirst = (rule: RuleRecord): string[] => (isSingle ? [...blanksOf(rule), 'each', 'require'] : []);
const subjectOf = (rule: RuleRecord): string | undefined => (rule.type === 'expression' ? rule.each : undefined);

function applyTemplate(draft: Draft<RuleRecord>, { target }: Event): void {
  const select = target as HTMLSelectElement;
  const template = help.value!.templates[Number(select.value)];
  draft.change(
    (rule) => ({ ...rule, penalty: undefined, ...template }) as RuleRecord,
    ['each', 'require', 'name', 'penalty'],
  );
  select.value = '';
}

/** Goes in as if it were typed, so that Undo takes it out again. */
function insert(text: string, { currentTarget }: Event): void {
  (currentTarget as HTMLElement).closest('dialog')?.querySelector('textarea')?.focus();
  document.execCommand('insertText', false, text);
}
</script>

<template>
  <RecordDialog :listing :opening :except="shownFirst">
    <template v-if="isSingle" #first="{ draft }">
      <div v-if="isExpression" class="expression">
        <FormField :draft :field="fields.get('each')!" />
        <select aria-label="Template" @change="applyTemplate(draft, $event)">
          <option value="" hidden>Start from a template…</option>
          <option v-for="({ name }, at) in help?.templates" :key="name" :value="at">{{ name }}</option>
        </select>
        <FormField :draft :field="fields.get('require')!" />
      </div>
      <div v-else class="sentence">
        <template v-for="(part, at) in partsOf(draft.row)" :key="at">
          <FormField v-if="at % 2" :draft :field="fields.get(part)!" in-sentence />
          <span v-for="(word, place) in part.match(/\S+/g)" v-else :key="place">{{ word }}</span>
        </template>
      </div>
      <RuleTrialView :rule="draft.isSound ? draft.row : undefined" />
    </template>
    <template v-if="isExpression" #aside="{ draft }">
      <h3 class="heading">Click to insert</h3>
      <ul aria-label="Fields">
        <template v-for="{ text, meaning, each } in help?.fields" :key="text">
          <li v-if="!each || each === subjectOf(draft.row)">
            <button class="row" @click="insert(text, $event)">
              <code>{{ text }}</code>
              <span class="muted small">{{ meaning }}</span>
            </button>
          </li>
        </template>
      </ul>
    </template>
  </RecordDialog>
</template>

<style scoped>
.sentence {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 4px;
  align-items: flex-start;
}
.sentence > span {
  font-size: 14px;
  line-height: 30px;
}
.sentence > .field {
  margin: 0 3px;
}
.expression {
  display: grid;
  grid-template-columns: repeat(8, minmax(0, 1fr));
  gap: 10px 12px;
  align-items: end;
}
.expression > select {
  grid-column: span 4;
}
.expression :deep(textarea.input) {
  min-height: 88px;
  max-height: 200px;
  font-family: ui-monospace, monospace;
}
ul {
  flex: 1 1 0;
  overflow: auto;
}
.row {
  display: grid;
  gap: 0;
  padding: 3px 6px;
  border-radius: 5px;
  overflow-wrap: anywhere;
}
code {
  font-size: 12px;
}
</style>
