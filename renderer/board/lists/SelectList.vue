<script setup lang="ts" generic="Item">
/** A list of any length whose rows select things. It is one stop for the Tab key, and draws only the rows in view. */
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, ref, useId, useTemplateRef, watch } from 'vue';
import { runCommand } from '../../state/commands.ts';
import { useDay } from '../../state/day.ts';
import { openMenu } from '../context-menu.ts';
import type { Source } from '../drag/cargo.ts';
import { type Target, vDragSource, vDropTarget } from '../drag/directives.ts';
import type { Selection } from '../selection.ts';

const props = defineProps<{
  label: string;
  items: Item[];
  /** Of a usual row, in pixels. */
  rowHeight: number;
  keyOf: (item: Item) => string;
  selectionOf: (item: Item) => Selection | undefined;
  isChosen: (item: Item) => boolean;
  sourceOf?: (item: Item) => Source | undefined;
  targetOf?: (item: Item) => Target | undefined;
  /** Whether choosing a row also brings it into view on the map and the timeline. */
  reveals?: boolean;
}>();
const emit = defineEmits<{ shown: [items: Item[]] }>();

const day = useDay();
const id = useId();
const list = useTemplateRef('list');
const cursor = ref(-1);
/** Where a range that is chosen with Shift begins. */
let anchor = 0;

const virtualizer = useVirtualizer(
  computed(() => {
    const { items, keyOf, rowHeight } = props;
    return {
      count: items.length,
      getScrollElement: () => list.value,
      estimateSize: () => rowHeight,
      getItemKey: (at: number) => keyOf(items[at]),
      overscan: 6,
      scrollPaddingStart: rowHeight / 2,
      scrollPaddingEnd: rowHeight / 2,
    };
  }),
);
const rows = computed(() =>
  virtualizer.value
    .getVirtualItems()
    .filter(({ index }) => index < props.items.length)
    .map(({ index, start }) => ({ at: index, start, item: props.items[index] })),
);
const measure = (row: unknown): void => virtualizer.value.measureElement(row as Element);

function moveCursor(at: number): void {
  cursor.value = at;
  virtualizer.value.scrollToIndex(at);
}

function choose(at: number, { shiftKey, ctrlKey, metaKey }: Partial<KeyboardEvent | MouseEvent> = {}): void {
  const selection = props.selectionOf(props.items[at]);
  moveCursor(at);
  if (shiftKey) {
    const range = props.items.slice(Math.min(anchor, at), Math.max(anchor, at) + 1);
    return day.selectMany((at < anchor ? range.reverse() : range).flatMap((item) => props.selectionOf(item) ?? []));
  }
  anchor = at;
  if (ctrlKey || metaKey) day.select(selection, 'toggle');
  else if (props.reveals && selection) day.reveal(selection);
  else day.select(selection);
}

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  const [at, last] = [cursor.value, props.items.length - 1];
  if (event.altKey || last < 0) return;
  const isCommand = event.ctrlKey || event.metaKey;
  const page = Math.max(Math.floor((list.value?.clientHeight ?? 0) / props.rowHeight) - 1, 1);
  const goal = { ArrowDown: at + 1, ArrowUp: at - 1, PageDown: at + page, PageUp: at - page, Home: 0, End: last }[key];
  const within = Math.min(Math.max(goal ?? at, 0), last);
  if (goal !== undefined && isCommand) moveCursor(within);
  else if (goal !== undefined) choose(within, event);
  else if (key === ' ') choose(within, { ctrlKey: true });
  else if (key === 'Enter' && !isCommand) choose(within);
  else if (key === 'a' && isCommand) day.selectMany(props.items.flatMap((item) => props.selectionOf(item) ?? []));
  else return;
  event.preventDefault();
}

function onMenu(at: number, event: MouseEvent): void {
  if (!props.isChosen(props.items[at])) choose(at);
  openMenu(event);
}

/** The cursor follows a selection that was made elsewhere, and a selected row that moves. */
function follow(): void {
  const { items, isChosen } = props;
  if (cursor.value in items && isChosen(items[cursor.value])) return;
  const at = items.findIndex(isChosen);
  if (at >= 0) moveCursor((anchor = at));
  else if (document.activeElement !== list.value) cursor.value = -1;
}

watch([list, () => day.selection, () => props.items], follow, { flush: 'post' });
watch(
  rows,
  () =>
    emit(
      'shown',
      rows.value.map(({ item }) => item),
    ),
  { immediate: true },
);
</script>

<template>
  <div
    ref="list"
    class="list"
    role="listbox"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="label"
    :aria-activedescendant="cursor >= 0 ? `${id}-${cursor}` : undefined"
    @keydown="onKey"
  >
    <div class="rows" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <div
        v-for="{ at, start, item } in rows"
        :id="`${id}-${at}`"
        :key="keyOf(item)"
        :ref="measure"
        v-drag-source="sourceOf?.(item)"
        v-drop-target="targetOf?.(item)"
        class="row"
        :class="{ cursor: at === cursor }"
        role="option"
        :data-index="at"
        :aria-selected="isChosen(item)"
        :aria-posinset="at + 1"
        :aria-setsize="items.length"
        :style="{ top: `${start}px` }"
        @click="choose(at, $event)"
        @dblclick="runCommand('map-fit-selection')"
        @contextmenu.prevent.stop="onMenu(at, $event)"
      >
        <slot :item />
      </div>
    </div>
  </div>
</template>

<style scoped>
.list {
  min-height: 0;
  overflow: hidden auto;
  user-select: none;
}
.rows {
  position: relative;
}
.row {
  position: absolute;
  padding-block: var(--row-padding, 5px);
  cursor: default;
}
.row[aria-selected='true'] {
  background: var(--chosen);
}
.list:focus-visible:has(.cursor) {
  outline: 0;
}
.list:focus-visible .cursor {
  outline: 2px solid var(--focus);
}
.row :deep(.line) {
  display: flex;
  gap: 6px;
  align-items: center;
}
.row :deep(.name) {
  font-weight: 550;
}
</style>
