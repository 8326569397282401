<script setup lang="ts" generic="Row extends { id: string }">
/** The grid of every list. Only the rows in sight are in the page, so its size does not matter. */
import { Pencil, Plus } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, onMounted, onUnmounted, shallowRef, useId, useTemplateRef } from 'vue';
import { textOf } from '../forms/field.ts';
import CellEditor from './CellEditor.vue';
import { fillCells, type RowTyping } from './clipboard.ts';
import { type Column, isEditable } from './columns.ts';
import { copyCells, pasteCells, pressKey, type Table } from './commands.ts';
import type { Cursor } from './cursor.ts';
import './table.css';

const ROW_PIXELS = 30;
const LEAD_PIXELS = 60;

const props = defineProps<{
  label: string;
  rows: Row[];
  columns: Column<Row>[];
  widths: Record<string, number>;
  cursor: Cursor<Row>;
  actions: Pick<Table<Row>, 'allColumns' | 'store' | 'open' | 'remove' | 'sort' | 'importText' | 'refuse'>;
  nameOf: (row: Row) => string;
  isFaded?: (row: Row) => boolean;
  /** The words of the last line, if rows can be added. */
  newRow?: string;
}>();
const id = useId();
const sheet = useTemplateRef<HTMLElement>('sheet');
const editing = shallowRef<{ row: Row; column: Column<Row>; typed?: string }>();

const virtualizer = useVirtualizer(
  computed(() => ({
    count: props.rows.length,
    getScrollElement: () => sheet.value,
    estimateSize: () => ROW_PIXELS,
    overscan: 8,
  })),
);
const inSight = computed(() => virtualizer.value.getVirtualItems().filter(({ index }) => index < props.rows.length));
const isCursorDrawn = computed(() =>
  props.cursor.row < props.rows.length
    ? inSight.value.some(({ index }) => index === props.cursor.row)
    : props.rows.length > 0 && props.newRow !== undefined,
);
const sizes = computed(() => {
  const fixed = props.columns.map(({ key }) => props.widths[key]);
  const least = props.columns.map(({ width }, at) => fixed[at] ?? width);
  const tracks = least.map((width, at) => (fixed[at] ? `${width}px` : `minmax(${width}px, ${width}fr)`));
  return {
    '--columns': `${LEAD_PIXELS}px ${tracks.join(' ')}`,
    minWidth: `${least.reduce((sum, width) => sum + width, LEAD_PIXELS)}px`,
  };
});
const padding = computed(() => ({
  paddingTop: `${inSight.value.at(0)?.start ?? 0}px`,
  paddingBottom: `${Math.max(props.rows.length * ROW_PIXELS - (inSight.value.at(-1)?.end ?? 0), 0)}px`,
}));

function table(): Table<Row> {
  const { rows, columns, cursor, actions } = props;
  return {
    ...actions,
    rows,
    columns,
    cursor,
    edit,
    rowsInSight: Math.floor(sheet.value!.clientHeight / ROW_PIXELS) - 2,
  };
}

function edit(typed?: string): void {
  const [row, column] = [props.rows.at(props.cursor.row), props.columns[props.cursor.column]];
  if (!row) return props.actions.open([]);
  if (!isEditable(column, row)) return typed === undefined ? props.actions.open([row]) : undefined;
  if (column.field!.kind.control === 'flag') {
    if (typed === undefined) props.actions.store(fillCells(column.text(row) ? '' : 'Yes', [row], column));
  } else if (textOf(column.field!, row).includes('\n')) props.actions.open([row]);
  else editing.value = { row, column, typed };
}

function finishEditing(text: string | undefined, step?: [number, number]): void {
  const { row, column } = editing.value!;
  editing.value = undefined;
  if (step) {
    props.cursor.moveTo(Math.min(props.cursor.row + step[0], props.rows.length - 1), props.cursor.column + step[1]);
    focus();
  }
  const typing: RowTyping<Row>[] = text === undefined ? [] : [{ row, texts: new Map([[column.field!.key, text]]) }];
  props.actions.store(typing);
}

/** Takes the keyboard, and brings the cursor into view. */
function focus(): void {
  const element = sheet.value!;
  element.focus({ preventScroll: true });
  const headPixels = element.querySelector<HTMLElement>('.head')?.offsetHeight ?? 0;
  const top = props.cursor.row * ROW_PIXELS;
  element.scrollTop = Math.min(Math.max(element.scrollTop, top + ROW_PIXELS + headPixels - element.clientHeight), top);
  const title = element.querySelectorAll<HTMLElement>('.title')[props.cursor.column];
  const right = title ? title.offsetLeft + title.offsetWidth - element.clientWidth : 0;
  element.scrollLeft = Math.min(Math.max(element.scrollLeft, right), (title?.offsetLeft ?? 0) - LEAD_PIXELS);
}

function onKey(event: KeyboardEvent): void {
  if (!pressKey(table(), event)) return;
  event.preventDefault();
  event.stopPropagation();
  if (document.activeElement === sheet.value) focus();
}

function point(event: MouseEvent, row: number, column: number): void {
  if (event.ctrlKey || event.metaKey) props.cursor.toggle(row);
  props.cursor.moveTo(row, column, event.shiftKey);
  event.preventDefault();
  sheet.value?.focus({ preventScroll: true });
}

function tick(event: MouseEvent, row: number): void {
  if (event.shiftKey) props.cursor.moveTo(row, undefined, true);
  else props.cursor.toggle(row);
  sheet.value?.focus({ preventScroll: true });
}

/** The page sends these to where text was last selected, which need not be here. */
function onClipboard(event: ClipboardEvent): void {
  if (document.activeElement !== sheet.value || !event.clipboardData) return;
  event.preventDefault();
  if (event.type === 'paste') return pasteCells(table(), event.clipboardData.getData('text/plain'));
  event.clipboardData.setData('text/plain', copyCells(table()));
  const { ticked, targets, column } = props.cursor;
  if (event.type === 'cut' && ticked.length === 0) props.actions.store(fillCells('', targets, props.columns[column]));
}

const CLIPBOARD_EVENTS = ['copy', 'cut', 'paste'] as const;
onMounted(() => CLIPBOARD_EVENTS.forEach((name) => document.addEventListener(name, onClipboard)));
onUnmounted(() => CLIPBOARD_EVENTS.forEach((name) => document.removeEventListener(name, onClipboard)));
defineExpose({ focus });
</script>

<template>
  <div
    ref="sheet"
    class="sheet"
    role="grid"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="label"
    :aria-rowcount="rows.length + 1"
    :aria-activedescendant="isCursorDrawn ? `${id}-current` : undefined"
    @keydown.self="onKey"
  >
    <div :style="sizes">
      <slot name="head" />
      <div class="body" role="rowgroup" :style="padding">
        <div
          v-for="{ index } in inSight"
          :key="rows[index].id"
          class="line"
          :class="{ faded: isFaded?.(rows[index]) }"
          role="row"
          :aria-rowindex="index + 2"
          :aria-selected="cursor.isTicked(rows[index].id)"
        >
          <span class="lead" role="rowheader" @mousedown.prevent>
            <input
              type="checkbox"
              tabindex="-1"
              :aria-label="`Select ${nameOf(rows[index])}`"
              :checked="cursor.isTicked(rows[index].id)"
              @click="tick($event, index)"
            />
            <button
              class="open"
              tabindex="-1"
              title="Open (Enter)"
              :aria-label="`Edit ${nameOf(rows[index])}`"
              @click="(point($event, index, cursor.column), actions.open([rows[index]]))"
            >
              <Pencil :size="13" />
            </button>
          </span>
          <div
            v-for="(column, at) in columns"
            :id="index === cursor.row && at === cursor.column ? `${id}-current` : undefined"
            :key="column.key"
            class="cell"
            :class="{ number: column.isNumber, current: index === cursor.row && at === cursor.column }"
            role="gridcell"
            :data-column="column.label"
            @mousedown="point($event, index, at)"
            @dblclick="column.field?.kind.control !== 'flag' && edit()"
          >
            <CellEditor
              v-if="editing?.row.id === rows[index].id && editing.column.key === column.key"
              :field="column.field!"
              :row="editing.row"
              :typed="editing.typed"
              @done="finishEditing"
            />
            <input
              v-else-if="column.field?.kind.control === 'flag' && isEditable(column, rows[index])"
              type="checkbox"
              tabindex="-1"
              :aria-label="`${column.label}: ${nameOf(rows[index])}`"
              :checked="column.text(rows[index]) !== ''"
              @click.prevent="edit()"
            />
            <slot v-else name="cell" :row="rows[index]" :column />
          </div>
        </div>
      </div>
      <div v-if="newRow && rows.length" class="line" role="row">
        <span class="lead" />
        <div
          :id="cursor.row === rows.length ? `${id}-current` : undefined"
          class="cell new"
          :class="{ current: cursor.row === rows.length }"
          role="gridcell"
          @mousedown="point($event, rows.length, 0)"
          @dblclick="edit()"
        >
          <Plus :size="13" /> {{ newRow }}
        </div>
      </div>
    </div>
    <div v-if="!rows.length" class="empty muted" role="row">
      <div role="gridcell"><slot name="empty" /></div>
    </div>
  </div>
</template>

<style scoped>
.sheet {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  overflow: auto;
  outline: none;
  overflow-anchor: none;
}
.empty {
  position: sticky;
  left: 0;
  display: grid;
  flex: 1;
  place-content: center;
  padding: 24px 24px 10vh;
  text-align: center;
}
.sheet:focus-visible .empty > div {
  border-radius: 6px;
  outline: 2px solid var(--focus);
  outline-offset: 14px;
}
.empty :deep(h2) {
  margin-bottom: 8px;
  color: var(--text);
  font-size: 16px;
  font-weight: 600;
}
.empty :deep(p) {
  max-width: 480px;
}
</style>
