<script setup lang="ts">
/** Each setting is stored as soon as it is chosen or left. */
import { computed, onBeforeUnmount, watch } from 'vue';
import type { Settings } from '../../main/api.ts';
import type { Lists } from '../records/lists.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { createDraft } from '../ui/forms/draft.ts';
import { type Field, textOf } from '../ui/forms/field.ts';
import FormField from '../ui/forms/FormField.vue';
import { settingsFields } from './settings-fields.ts';

const { lists } = defineProps<{ lists: Lists }>();
const { attempt } = useNotices();
const groups = computed(() => settingsFields(lists));
const draft = createDraft(() => Object.values(groups.value).flat(), [lists.depot.settings]);
/** The texts that are on their way to the store, by key. */
const sent = new Map<string, string>();

watch(
  () => lists.depot.settings,
  (settings) => {
    const arrived = draft.fields.filter((field) => sent.get(field.key) === draft.text(field));
    for (const { key } of arrived) sent.delete(key);
    draft.change(
      () => settings,
      arrived.map(({ key }) => key),
    );
  },
);

async function store(field: Field<Settings>): Promise<void> {
  draft.leave(field);
  if (!draft.isTyped(field) || draft.mistake(field) || sent.get(field.key) === draft.text(field)) return;
  if (textOf(field, draft.row) === textOf(field, lists.depot.settings))
    return draft.change((same) => same, [field.key]);
  sent.set(field.key, draft.text(field));
  const verdict = await attempt(
    call('saveSettings', { date: lists.day.date, settings: { [field.key]: field.get(draft.row) } }),
  );
  if (verdict?.mistakes.length !== 0) sent.delete(field.key);
  draft.refuse(verdict?.mistakes ?? []);
}

onBeforeUnmount(() => draft.fields.forEach(store));

function onLeave(field: Field<Settings>, { currentTarget, relatedTarget }: FocusEvent): void {
  if (!(currentTarget as Node).contains(relatedTarget as Node | null)) void store(field);
}
</script>

<template>
  <section v-for="(fields, title) in groups" :key="title" :aria-label="title">
    <h2>{{ title }}</h2>
    <div class="grid">
      <FormField
        v-for="field in fields"
        :key="field.key"
        :draft
        :field
        @focusout="onLeave(field, $event)"
        @keydown.enter="($event.target as Element).matches('input') && store(field)"
        @change="field.kind.control === 'choice' && store(field)"
      />
    </div>
  </section>
  <p v-for="remark in draft.remarks" :key="remark" class="callout danger" role="alert">{{ remark }}</p>
</template>

<style scoped>
.grid {
  display: grid;
  grid-template-columns: repeat(8, minmax(0, 1fr));
  gap: 12px;
}
</style>
