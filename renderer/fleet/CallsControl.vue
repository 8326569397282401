<script setup lang="ts">
/** The sites of a standing route, in the order of calling. */
import { ArrowDown, ArrowUp, X } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import type { StandingRoute } from '../../main/api.ts';
import type { Draft } from '../ui/forms/draft.ts';
import type { Field } from '../ui/forms/field.ts';
import SuggestInput from '../ui/forms/SuggestInput.vue';
import { listText, readList } from '../ui/typing/lists.ts';

defineOptions({ inheritAttrs: false });
const { field } = defineProps<{ draft: Draft<StandingRoute>; field: Field<StandingRoute> }>();
const text = defineModel<string>({ required: true });
const list = useTemplateRef('list');
const typed = ref('');
const names = computed(() => readList(text.value));
const oneSite = computed(() => ({ ...field.kind, isList: false }));

async function move(at: number, by: number): Promise<void> {
  const to = at + by;
  if (to < 0 || to >= names.value.length) return;
  text.value = listText(names.value.with(at, names.value[to]).with(to, names.value[at]));
  await nextTick();
  list.value?.children[to].querySelectorAll('button')[by < 0 ? 0 : 1].focus();
}

async function add(name: string): Promise<void> {
  text.value = listText([...names.value, name]);
  await nextTick();
  typed.value = '';
  list.value?.lastElementChild?.scrollIntoView({ block: 'nearest' });
}
</script>

<template>
  <ol v-if="names.length" ref="list">
    <li v-for="(name, at) in names" :key="at" class="row">
      <span class="muted figures place">{{ at + 1 }}</span>
      <span class="clip grow">{{ name }}</span>
      <button type="button" :aria-label="`Call earlier at ${name}`" @click="move(at, -1)">
        <ArrowUp :size="14" />
      </button>
      <button type="button" :aria-label="`Call later at ${name}`" @click="move(at, 1)"><ArrowDown :size="14" /></button>
      <button type="button" :aria-label="`Remove ${name}`" @click="text = listText(names.toSpliced(at, 1))">
        <X :size="14" />
      </button>
    </li>
  </ol>
  <SuggestInput v-model="typed" v-bind="$attrs" :kind="oneSite" placeholder="Add a site" may-add @pick="add" />
</template>

<style scoped>
ol {
  max-height: 230px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 6px;
}
li {
  padding: 2px 8px;
}
.place {
  width: 20px;
  text-align: end;
}
button {
  display: flex;
  padding: 3px;
  color: var(--muted);
}
</style>
