<script setup lang="ts" generic="Offer">
/** A text input with a list of offers below it. Its owner says what is on offer; without `offers` it is a plain input. */
import { computed, ref, useId, useTemplateRef, watch } from 'vue';
import { valueOf } from './value-of.ts';

defineOptions({ inheritAttrs: false });
const props = defineProps<{
  text: string;
  offers?: Offer[];
  /** Of the list. */
  label: string;
  /** Whether Enter takes the first offer, if no other has been moved to. */
  takesFirst?: boolean;
}>();
const emit = defineEmits<{ type: [text: string]; browse: []; pick: [offer: Offer]; close: [] }>();
defineSlots<{ default(props: { offer: Offer }): unknown }>();
const listId = useId();
const input = useTemplateRef('input');
const list = useTemplateRef('list');
const moved = ref<number>();

const size = computed(() => props.offers?.length ?? 0);
const current = computed(() => moved.value ?? (props.takesFirst ? 0 : -1));
const chosen = computed(() => props.offers?.[current.value]);

function step(by: 1 | -1): void {
  moved.value = (Math.max(current.value + by, -1) + size.value) % size.value;
  list.value?.children[moved.value]?.scrollIntoView({ block: 'nearest' });
}

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  if (key === 'ArrowDown' && props.offers?.length === 0) emit('browse');
  else if (size.value === 0) return;
  else if (key === 'ArrowDown' || key === 'ArrowUp') step(key === 'ArrowDown' ? 1 : -1);
  else if (key === 'Escape') emit('close');
  else if ((key === 'Enter' || key === 'Tab') && chosen.value !== undefined) {
    emit('pick', chosen.value);
    // A table goes on to store the cell. A form waits for a second Enter.
    if (key === 'Enter') event.preventDefault();
    return;
  } else return;
  event.preventDefault();
  event.stopPropagation();
}

watch([() => props.text, size], () => (moved.value = undefined));
watch(
  [() => size.value > 0, list],
  ([isOpen]) => list.value?.togglePopover({ force: isOpen, source: input.value } as never),
  { flush: 'post' },
);
</script>

<template>
  <input
    ref="input"
    v-bind="$attrs"
    class="input"
    autocomplete="off"
    :value="text"
    :role="offers && 'combobox'"
    :aria-autocomplete="offers && 'list'"
    :aria-expanded="offers && size > 0"
    :aria-controls="offers && listId"
    :aria-activedescendant="chosen === undefined ? undefined : `${listId}-${current}`"
    @input="emit('type', valueOf($event))"
    @keydown="onKey"
    @blur="emit('close')"
  />
  <ul
    v-if="offers"
    :id="listId"
    ref="list"
    class="popup"
    popover="manual"
    role="listbox"
    :aria-label="label"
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
      @click.stop.prevent="emit('pick', offer)"
    >
      <slot :offer />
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
  white-space: nowrap;
  cursor: pointer;
}
li[aria-selected='true'] {
  background: var(--chosen);
}
</style>
