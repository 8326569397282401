<script setup lang="ts">
/** A text input that offers its kind's options, if it has any. In a list, it completes the last item. */
import { computed, ref, useId, useTemplateRef, watch } from 'vue';
import { cut, listText, readList } from '../typing/lists.ts';
import { fold } from '../typing/mistake.ts';
import type { Kind, Option } from './field.ts';
import { matching } from './references.ts';

const MOST_SHOWN = 40;

defineOptions({ inheritAttrs: false });
const props = defineProps<{ kind: Kind; mayAdd?: boolean; startsOpen?: boolean }>();
const text = defineModel<string>({ required: true });
const emit = defineEmits<{ pick: [text: string] }>();
const listId = useId();
const input = useTemplateRef('input');
const list = useTemplateRef('list');
/** Browsing shows every option, whatever the text. */
const mode = ref<'closed' | 'typing' | 'browsing'>(props.startsOpen ? 'typing' : 'closed');
const moved = ref<number>();

const pieces = computed(() => (props.kind.isList ? cut(text.value) : [text.value]));
const kept = computed(() => {
  if (!props.kind.isList) return [];
  return readList((mode.value === 'typing' ? pieces.value.slice(0, -1) : pieces.value).join(','));
});
const query = computed(() => (mode.value === 'typing' ? pieces.value.at(-1)!.trim() : ''));

const offers = computed((): (Option & { isNew?: boolean })[] => {
  if (mode.value === 'closed') return [];
  const all = (props.kind.options?.() ?? []).filter((option) => option.text && !kept.value.includes(option.text));
  const found = matching(all, query.value, MOST_SHOWN);
  const { adding } = props.kind;
  if (!adding || !props.mayAdd || !query.value || fold(found[0]?.text ?? '') === fold(query.value)) return found;
  return [...found.slice(0, 7), { text: adding.label(query.value), isNew: true }];
});
const current = computed(() => moved.value ?? (props.kind.isStrict && query.value ? 0 : -1));

watch(
  () => [offers.value.length > 0, list.value] as const,
  ([isOpen]) => list.value?.togglePopover({ force: isOpen, source: input.value } as never),
  { flush: 'post' },
);

function open(next: typeof mode.value): void {
  mode.value = next;
  moved.value = undefined;
}

function pick(at: number): void {
  const offer = offers.value[at];
  const chosen = offer.isNew ? props.kind.adding!.add(query.value) : offer.text;
  text.value = props.kind.isList ? listText([...kept.value, chosen]) : chosen;
  open('closed');
  emit('pick', chosen);
}

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  const size = offers.value.length;
  if (key === 'ArrowDown' && size === 0 && props.kind.options) open('browsing');
  else if (size === 0) return;
  else if (key === 'ArrowDown' || key === 'ArrowUp') {
    moved.value = key === 'ArrowDown' ? (current.value + 1) % size : (Math.max(current.value, 0) + size - 1) % size;
    list.value?.children[moved.value]?.scrollIntoView({ block: 'nearest' });
  } else if (key === 'Escape') open('closed');
  else if ((key === 'Enter' || key === 'Tab') && current.value >= 0) {
    pick(current.value);
    // A table goes on to store the cell. A form waits for a second Enter.
    if (key === 'Enter') event.preventDefault();
    return;
  } else return;
  event.preventDefault();
  event.stopPropagation();
}

function onInput(event: Event): void {
  text.value = (event.target as HTMLInputElement).value;
  open('typing');
}
</script>

<template>
  <input
    ref="input"
    v-bind="$attrs"
    class="input"
    autocomplete="off"
    :value="text"
    :role="kind.options && 'combobox'"
    :aria-expanded="kind.options && offers.length > 0"
    :aria-controls="kind.options && listId"
    :aria-activedescendant="offers[current] && `${listId}-${current}`"
    @input="onInput"
    @keydown="onKey"
    @click="open(mode === 'closed' ? 'browsing' : 'closed')"
    @blur="open('closed')"
  />
  <ul
    v-if="kind.options"
    :id="listId"
    ref="list"
    class="popup"
    popover="manual"
    role="listbox"
    tabindex="-1"
    @mousedown.prevent
  >
    <li
      v-for="(offer, at) in offers"
      :id="`${listId}-${at}`"
      :key="at"
      class="row"
      :class="{ new: offer.isNew }"
      role="option"
      :aria-selected="at === current"
      @click.stop="pick(at)"
    >
      <span class="clip">{{ offer.text }}</span>
      <span v-if="offer.detail && offer.detail !== offer.text" class="clip muted small grow">{{ offer.detail }}</span>
    </li>
  </ul>
</template>

<style scoped>
ul {
  inset: auto;
  min-width: anchor-size(width);
  max-width: 440px;
  max-height: 250px;
  margin: 2px 0;
  position-area: bottom span-right;
  position-try-fallbacks: flip-block, flip-inline;
}
li {
  padding: 4px 8px;
  border-radius: 5px;
  cursor: pointer;
}
li .grow {
  flex: 0 1000 auto;
}
li[aria-selected='true'] {
  background: var(--chosen);
}
.new {
  color: var(--focus);
}
</style>
