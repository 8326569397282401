<script setup lang="ts" generic="Row">
/** A form's common fields, and below them the rest in folds that say what they hold. */
import { ChevronRight } from '@lucide/vue';
import { type Component, computed, reactive, watchEffect } from 'vue';
import type { Draft } from './draft.ts';
import type { Field } from './field.ts';
import FormField from './FormField.vue';

const props = defineProps<{
  draft: Draft<Row>;
  isNew?: boolean;
  except?: string[];
  controls?: Record<string, Component>;
}>();
const opened = reactive(new Set<string>());

const fields = computed(() => props.draft.fields.filter(({ key }) => !props.except?.includes(key)));
const fieldsIn = (name?: string): Field<Row>[] => fields.value.filter(({ section }) => section === name);
const sections = computed(() => [...new Set(fields.value.flatMap(({ section }) => section ?? []))]);

watchEffect(() => {
  for (const each of fields.value) if (each.section && props.draft.mistake(each)) opened.add(each.section);
});

function propsOf(field: Field<Row>): { draft: Draft<Row>; field: Field<Row>; control?: Component; isLocked?: boolean } {
  return { draft: props.draft, field, control: props.controls?.[field.key], isLocked: field.isFixed && !props.isNew };
}

function summary(section: string): string {
  const filled = fieldsIn(section).filter((each) => props.draft.text(each) !== '');
  const describe = (each: Field<Row>): string =>
    each.kind.control === 'flag' ? each.label : `${each.label}: ${props.draft.text(each)}`;
  return filled.map(describe).join(' · ');
}
</script>

<template>
  <div v-if="fieldsIn().length" class="grid">
    <FormField v-for="field in fieldsIn()" :key="field.key" v-bind="propsOf(field)" />
  </div>
  <slot :section="undefined" />
  <div v-if="sections.length" class="folds">
    <section v-for="section in sections" :key="section">
      <button
        type="button"
        class="fold"
        :aria-expanded="opened.has(section)"
        @click="opened.delete(section) || opened.add(section)"
      >
        <ChevronRight :size="14" />
        <strong>{{ section }}</strong>
        <span v-if="!opened.has(section)" class="muted small clip grow">{{ summary(section) }}</span>
      </button>
      <div v-if="opened.has(section)" class="grid">
        <FormField v-for="field in fieldsIn(section)" :key="field.key" v-bind="propsOf(field)" />
      </div>
      <slot :section />
    </section>
  </div>
</template>

<style scoped>
.grid {
  display: grid;
  grid-template-columns: repeat(8, minmax(0, 1fr));
  gap: 10px 12px;
}
.folds {
  margin-top: 2px;
}
section {
  border-top: 1px solid var(--line);
}
section .grid {
  padding: 2px 0 14px;
}
.fold {
  display: flex;
  gap: 6px;
  align-items: center;
  width: 100%;
  height: 32px;
}
.fold[aria-expanded='true'] svg {
  rotate: 90deg;
}
strong {
  margin-right: 6px;
  font-weight: 600;
  white-space: nowrap;
}
</style>
