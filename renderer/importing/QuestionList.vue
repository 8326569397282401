<script setup lang="ts">
import { CircleCheck, CircleHelp } from '@lucide/vue';
import { computed } from 'vue';
import type { ImportPreview, ImportQuestion } from '../../main/api.ts';
import { whole } from '../ui/format.ts';
import { valueOf } from '../ui/value-of.ts';
import { withAnswers } from './choices.ts';
import { useImporting } from './state.ts';

const MOST_SHOWN = 200;
const MOST_BUTTONS = 6;

const { preview } = defineProps<{ preview: ImportPreview }>();
const importing = useImporting();

const aboutSites = computed(() =>
  preview.questions.filter(({ id, answer }) => id.startsWith('site ') && answer === undefined),
);
/** In their own order, so that none moves when it is answered, unless there are too many to show. */
const shown = computed(() => {
  const { questions } = preview;
  return questions.length > MOST_SHOWN
    ? questions.filter(({ answer }) => answer === undefined).slice(0, MOST_SHOWN)
    : questions;
});

const answer = (id: string, value: string): unknown =>
  value && importing.revise(withAnswers(importing.choices, { [id]: value }));
const ownAnswer = (it: ImportQuestion): string =>
  it.options.some(({ value }) => value === it.answer) ? '' : (it.answer ?? '');

/** The first option of each is the likeliest site, and the last is a new one. */
function answerAll(place: 0 | -1): void {
  const answers = aboutSites.value.map(({ id, options }) => [id, options.at(place)?.value ?? '']);
  void importing.revise(withAnswers(importing.choices, Object.fromEntries(answers)));
}
</script>

<template>
  <p v-if="preview.questions.length === 0" class="nothing">Nothing in this file is in doubt.</p>
  <p v-if="aboutSites.length > 2" class="all">
    <span class="grow"
      >{{ whole(aboutSites.length) }} places are like sites that you have. Each is asked about once.</span
    >
    <button class="button small" @click="answerAll(0)">All are those sites</button>
    <button class="button small" @click="answerAll(-1)">All are new</button>
  </p>
  <div v-for="question in shown" :key="question.id" class="question" role="group" :aria-label="question.text">
    <CircleHelp v-if="question.answer === undefined" :size="16" class="caution" aria-label="Open" />
    <CircleCheck v-else :size="16" class="good" aria-label="Answered" />
    <p>{{ question.text }}</p>
    <div class="options">
      <select
        v-if="question.options.length > MOST_BUTTONS"
        aria-label="Answer"
        :value="question.answer ?? ''"
        @change="answer(question.id, valueOf($event))"
      >
        <option value="" disabled>Choose…</option>
        <option v-for="option in question.options" :key="option.value" :value="option.value">{{ option.label }}</option>
      </select>
      <template v-else>
        <label v-for="option in question.options" :key="option.value" class="tick">
          <input
            type="radio"
            :name="question.id"
            :checked="option.value === question.answer"
            @change="answer(question.id, option.value)"
          />
          {{ option.label }}
        </label>
      </template>
      <input
        v-if="question.typed"
        class="input"
        maxlength="200"
        :placeholder="question.typed"
        :aria-label="question.typed"
        :value="ownAnswer(question)"
        @change="answer(question.id, valueOf($event).trim())"
      />
    </div>
  </div>
</template>

<style scoped src="./preview-table.css" />
<style scoped>
.all,
.question {
  padding: 9px 12px;
  border-bottom: 1px solid var(--line);
}
.all {
  display: flex;
  gap: 8px;
  align-items: center;
  background: var(--sunken);
}
.question {
  display: grid;
  grid-template-columns: 16px minmax(0, 1fr);
  gap: 5px 10px;
  align-items: center;
  overflow-wrap: anywhere;
}
.question p {
  font-weight: 500;
}
.options {
  display: flex;
  flex-wrap: wrap;
  grid-column: 2;
  gap: 4px 20px;
  align-items: center;
}
</style>
