<script setup lang="ts">
/** An address field that offers the map's addresses as it is typed. */
import { ref, shallowRef, useId, useTemplateRef, watch } from 'vue';
import type { Candidate } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { fromSuggestion, GRADE_WORDS } from './picks.ts';

defineOptions({ inheritAttrs: false });
const text = defineModel<string>({ required: true });
const emit = defineEmits<{ pick: [found: ReturnType<typeof fromSuggestion>] }>();
const { attempt } = useNotices();
const listId = useId();
const input = useTemplateRef('input');
const list = useTemplateRef('list');
const offers = shallowRef<Candidate[]>([]);
const current = ref(-1);
let asked = 0;

function close(): void {
  asked++;
  offers.value = [];
  current.value = -1;
}

async function search(typed: string): Promise<void> {
  const turn = ++asked;
  current.value = -1;
  const found = await attempt(call('suggestAddresses', { text: typed.slice(0, 500) }));
  if (turn === asked) offers.value = found ?? [];
}

function onInput({ target }: Event): void {
  const typed = (target as HTMLInputElement).value;
  text.value = typed;
  void search(typed);
}

function pick(offer: Candidate): void {
  close();
  text.value = offer.label;
  emit('pick', fromSuggestion(offer));
}

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  const { length } = offers.value;
  const chosen = offers.value[current.value];
  if (key === 'ArrowDown' && length === 0) void search(text.value);
  else if (length === 0) return;
  else if (key === 'ArrowDown') current.value = (current.value + 1) % length;
  else if (key === 'ArrowUp') current.value = (Math.max(current.value, 0) + length - 1) % length;
  else if (key === 'Escape') close();
  else if (key === 'Enter' && chosen) pick(chosen);
  else return key === 'Tab' && chosen ? pick(chosen) : undefined;
  event.preventDefault();
  event.stopPropagation();
}

watch(
  () => offers.value.length > 0,
  (isOpen) => list.value?.togglePopover({ force: isOpen, source: input.value } as never),
  { flush: 'post' },
);
</script>

<template>
  <input
    ref="input"
    v-bind="$attrs"
    class="input"
    autocomplete="off"
    role="combobox"
    aria-autocomplete="list"
    :value="text"
    :aria-expanded="offers.length > 0"
    :aria-controls="listId"
    :aria-activedescendant="offers[current] && `${listId}-${current}`"
    @input="onInput"
    @keydown="onKey"
    @blur="close"
  />
  <ul
    :id="listId"
    ref="list"
    class="popup"
    popover="manual"
    role="listbox"
    aria-label="Addresses on the map"
    tabindex="-1"
    @mousedown.prevent
  >
    <li
      v-for="(offer, at) in offers"
      :id="`${listId}-${at}`"
      :key="at"
      class="row"
      role="option"
      :aria-selected="at === current"
      @click.stop.prevent="pick(offer)"
    >
      <span class="clip grow">{{ offer.label }}</span>
      <span class="muted small">{{ GRADE_WORDS[offer.grade] }}</span>
    </li>
  </ul>
</template>

<style scoped>
ul {
  inset: auto;
  min-width: max(320px, anchor-size(width));
  margin: 2px 0;
  position-area: bottom span-right;
  position-try-fallbacks: flip-block, flip-inline;
}
li {
  padding: 4px 8px;
  border-radius: 5px;
  white-space: nowrap;
  cursor: pointer;
}
li[aria-selected='true'] {
  background: var(--chosen);
}
</style>
