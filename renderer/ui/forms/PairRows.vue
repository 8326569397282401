<script setup lang="ts">
/** Rows of two inputs that together make one text: "30 min starting 11:30–13:30; …". */
import { Plus, X } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import { cut } from '../typing/lists.ts';
import { valueOf } from '../value-of.ts';
import type { Kind } from './field.ts';

const props = defineProps<{ pairs: NonNullable<Kind['pairs']>; placeholder?: string; isWrong?: boolean }>();
const text = defineModel<string>({ required: true });
const holder = useTemplateRef('holder');

const rows = computed(() =>
  cut(text.value, ';').map((row, at) => {
    const [left, ...right] = (at > 0 ? row.replace(/^ /, '') : row).split(props.pairs.joiner);
    return [left, right.join(props.pairs.joiner)];
  }),
);

function write(next: string[][]): void {
  text.value = next.map((row) => row.join(props.pairs.joiner)).join('; ');
}

function type(at: number, side: number, event: Event): void {
  write(rows.value.with(at, rows.value[at].with(side, valueOf(event))));
}

async function add(): Promise<void> {
  write([...rows.value, ['', '']]);
  await nextTick();
  holder.value?.lastElementChild?.querySelector('input')?.focus();
}
</script>

<template>
  <div ref="holder" class="pairs" role="group">
    <div v-for="(row, at) in rows" :key="at">
      <input
        v-for="side in [0, 1]"
        :key="side"
        class="input"
        :value="row[side]"
        :aria-label="`${pairs.labels[side]}${at > 0 ? ` ${at + 1}` : ''}`"
        :style="{ order: side * 2 }"
        :aria-invalid="isWrong"
        :placeholder="placeholder || pairs.examples[side]"
        @input="type(at, side, $event)"
      />
      <span v-if="pairs.word" class="muted">{{ pairs.word }}</span>
      <button
        v-if="rows.length > 1"
        type="button"
        class="button quiet square"
        :aria-label="`Remove row ${at + 1}`"
        @click="write(rows.toSpliced(at, 1))"
      >
        <X :size="14" />
      </button>
      <button
        v-if="at === rows.length - 1"
        type="button"
        class="button quiet square"
        :aria-label="pairs.add"
        :title="pairs.add"
        @click="add"
      >
        <Plus :size="14" />
      </button>
    </div>
  </div>
</template>

<style scoped>
.pairs {
  display: grid;
  gap: 4px;
}
.pairs > div {
  display: flex;
  gap: 6px;
  align-items: center;
}
.pairs > div:not(:last-child) {
  padding-right: 36px;
}
input {
  flex: 1;
  width: 0;
}
span {
  order: 1;
}
button {
  order: 3;
}
</style>
