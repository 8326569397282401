<script setup lang="ts" generic="Row">
/** One field of a form: its label, its control, and its hint or mistake. In a sentence, the label is only spoken. */
import { type Component, computed, useId } from 'vue';
import type { Draft } from './draft.ts';
import type { Field } from './field.ts';
import PairRows from './PairRows.vue';
import SuggestInput from './SuggestInput.vue';
import WeekdayPicker from './WeekdayPicker.vue';

const { draft, field, inSentence } = defineProps<{
  draft: Draft<Row>;
  field: Field<Row>;
  /** In place of the control that its kind has. */
  control?: Component;
  isLocked?: boolean;
  inSentence?: boolean;
}>();
const id = useId();
const text = computed({ get: () => draft.text(field), set: (typed) => draft.type(field.key, typed) });
const caption = computed(() =>
  typeof field.short === 'function' ? field.short(draft.row) : (field.short ?? field.label),
);
const mistake = computed(() => draft.mistake(field));
const placeholder = computed(() => draft.placeholder(field));
/** Voice control goes by what is written, so the spoken name must have the caption in it. */
const names = computed(() =>
  inSentence || field.label.toLowerCase().includes(caption.value.toLowerCase())
    ? { 'aria-label': field.label }
    : { 'aria-label': caption.value, 'aria-description': field.label },
);
const shared = computed(() => ({
  id,
  ...names.value,
  'aria-invalid': mistake.value !== undefined,
  'aria-describedby': (mistake.value ?? field.hint) && `${id}-note`,
}));

function leave({ currentTarget, relatedTarget }: FocusEvent): void {
  if (!(currentTarget as Node).contains(relatedTarget as Node | null)) draft.leave(field);
}
</script>

<template>
  <div
    class="field"
    :class="{ inline: inSentence, changed: draft.isBulk && draft.isTyped(field) }"
    :style="{ gridColumn: `${field.startsRow ? '1 / ' : ''}span ${field.span ?? 2}`, '--span': field.span ?? 2 }"
    :data-field="field.key"
    :data-first="field.isFirst || undefined"
    @focusout="leave"
  >
    <label v-if="field.kind.control === 'flag'" class="tick">
      <input
        v-bind="shared"
        type="checkbox"
        :checked="text !== ''"
        :indeterminate="draft.isMixed(field)"
        @change="text = text ? '' : 'Yes'"
      />
      {{ caption }}
    </label>
    <template v-else>
      <label v-if="!inSentence" class="name clip" :for="id" :title="field.label">{{ caption }}</label>
      <component :is="control" v-if="control" v-model="text" v-bind="shared" :draft :field />
      <select v-else-if="field.kind.control === 'choice'" v-model="text" v-bind="shared" :disabled="isLocked">
        <option v-if="draft.isMixed(field)" value="" hidden>Various</option>
        <option v-for="option in field.kind.options?.()" :key="option.text" :value="option.text">
          {{ option.detail }}
        </option>
      </select>
      <textarea
        v-else-if="field.kind.control === 'area'"
        v-model="text"
        v-bind="shared"
        class="input"
        rows="1"
        :placeholder
      />
      <WeekdayPicker v-else-if="field.kind.control === 'weekdays'" :id v-model="text" :aria-label="field.label" />
      <PairRows
        v-else-if="field.kind.pairs"
        v-model="text"
        :aria-label="field.label"
        :pairs="field.kind.pairs"
        :placeholder
        :is-wrong="mistake !== undefined"
      />
      <span v-else class="box">
        <SuggestInput v-model="text" v-bind="shared" :kind="field.kind" :placeholder :disabled="isLocked" may-add />
        <span v-if="field.kind.unit" class="muted small">{{ field.kind.unit }}</span>
      </span>
    </template>
    <p v-if="mistake" :id="`${id}-note`" class="small danger" role="alert">{{ mistake }}</p>
    <p v-else-if="field.hint && !inSentence" :id="`${id}-note`" class="hint muted">{{ field.hint }}</p>
  </div>
</template>

<style scoped>
.field {
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}
.inline {
  width: calc(var(--span) * 76px);
}
.name {
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
}
.changed .name,
.changed .tick {
  color: var(--focus);
  font-weight: 650;
}
.box {
  display: flex;
  gap: 6px;
  align-items: center;
}
.box :deep(input) {
  flex: 1;
  width: 0;
  text-overflow: ellipsis;
}
textarea.input {
  min-height: 30px;
  max-height: 120px;
  field-sizing: content;
}
.hint {
  font-size: 11px;
  line-height: 1.3;
}
.tick + p {
  padding-left: 21px;
}
p {
  overflow-wrap: anywhere;
}
</style>
