<script setup lang="ts" generic="Item extends Row">
/** One of the depot's lists: its toolbar, its table, and the dialogs that edit and delete its rows. */
import { ListFilter, Plus, Search, X } from '@lucide/vue';
import { type Component, computed, nextTick, onMounted, onUnmounted, reactive, ref, useTemplateRef } from 'vue';
import type { ImportList } from '../../main/api.ts';
import ImportButtons from '../importing/ImportButtons.vue';
import { useImporting } from '../importing/state.ts';
import { isDialogOpen } from '../state/commands.ts';
import { useNotices } from '../state/notices.ts';
import { count, whole } from '../ui/format.ts';
import { arranger } from '../ui/table/arrange.ts';
import CellText from '../ui/table/CellText.vue';
import ColumnChooser from '../ui/table/ColumnChooser.vue';
import { createCursor } from '../ui/table/cursor.ts';
import DataTable from '../ui/table/DataTable.vue';
import { useLayout } from '../ui/table/layout.ts';
import TableHead from '../ui/table/TableHead.vue';
import DeleteDialog from './DeleteDialog.vue';
import { useEditing } from './editing.ts';
import { type Listing, nameIn, type Row } from './listing.ts';
import RecordDialog from './RecordDialog.vue';

const props = defineProps<{
  label: string;
  listing: Listing<Item>;
  rows: Item[];
  /** In place of `RecordDialog`, with the same `listing` and `opening`. */
  dialog?: Component;
  imports?: ImportList;
  isFaded?: (row: Item) => boolean;
}>();
const importing = useImporting();
const { show } = useNotices();
const table = useTemplateRef<{ focus(): void }>('table');
const searchBox = useTemplateRef('searchBox');
const search = ref('');
const filters = ref<Record<string, string>>();
const { opening, deleting, add, edits } = useEditing<Item>(props);

const { layout, columns } = useLayout(props.listing.list, () => props.listing.columns);
const arrange = computed(() => arranger(props.rows, columns.value));
const shown = computed(() => arrange.value({ search: search.value, filters: filters.value ?? {}, sort: layout.sort }));
const cursor = createCursor(
  () => shown.value,
  () => columns.value.length,
  () => props.listing.adding !== undefined,
);
const ticks = computed(() =>
  !cursor.ticked.length ? 'none' : cursor.ticked.length < shown.value.length ? 'some' : 'all',
);
const summary = computed(() => {
  const all = count(props.rows.length, props.listing.noun);
  return shown.value.length < props.rows.length ? `${whole(shown.value.length)} of ${all}` : all;
});

const actions = reactive({
  allColumns: computed(() => props.listing.columns),
  ...edits,
  sort: (key: string, isDescending: boolean) => void (layout.sort = { key, isDescending }),
  importText(text: string, headings?: string[]): boolean {
    if (props.imports) void importing.importText(props.imports, text, headings);
    return props.imports !== undefined;
  },
  refuse: (message: string) => show('warning', message),
});

/** Up, then down, then as entered. */
function cycleSort(key: string): void {
  const isSorted = layout.sort?.key === key;
  layout.sort = isSorted && layout.sort?.isDescending ? undefined : { key, isDescending: isSorted };
}

async function closed(): Promise<void> {
  opening.value = deleting.value = undefined;
  await nextTick();
  table.value?.focus();
}

async function goTo([row]: Item[]): Promise<void> {
  await nextTick();
  const at = shown.value.findIndex(({ id }) => id === row.id);
  if (at >= 0) cursor.moveTo(at);
}

function onKey(event: KeyboardEvent): void {
  if (event.key !== 'f' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented || isDialogOpen()) return;
  event.preventDefault();
  searchBox.value?.select();
}

onMounted(() => {
  addEventListener('keydown', onKey);
  if (document.activeElement?.role !== 'tab' && document.activeElement?.role !== 'grid') table.value?.focus();
});
onUnmounted(() => removeEventListener('keydown', onKey));
</script>

<template>
  <section class="list" :aria-label="label">
    <div class="toolbar">
      <label class="search">
        <Search :size="14" class="muted" />
        <input
          ref="searchBox"
          v-model="search"
          class="input"
          type="search"
          :placeholder="`Search ${listing.noun}s`"
          :aria-label="`Search ${listing.noun}s`"
          @keydown.down.prevent="table?.focus()"
          @keydown.enter="table?.focus()"
        />
      </label>
      <button
        class="button quiet square"
        aria-label="Filter by column"
        title="Filter by column"
        :aria-pressed="filters !== undefined"
        @click="filters = filters ? undefined : {}"
      >
        <ListFilter :size="16" />
      </button>
      <ColumnChooser
        :all="listing.columns"
        :shown="columns"
        @choose="(key, isShown) => (layout.shown[key] = isShown)"
        @reset="Object.assign(layout, { shown: {}, widths: {} })"
      />
      <template v-if="cursor.ticked.length">
        <strong class="figures">{{ whole(cursor.ticked.length) }} selected</strong>
        <button class="button" @click="actions.open(cursor.ticked)">Edit</button>
        <button
          v-if="listing.adding && cursor.ticked.length === 1"
          class="button"
          @click="add({ ...cursor.ticked[0], ...listing.adding.unlike, id: '' })"
        >
          Duplicate
        </button>
        <slot name="ticked" :rows="cursor.ticked" />
        <button v-if="listing.adding" class="button" @click="actions.remove(cursor.ticked)">Delete</button>
        <button
          class="button quiet square"
          aria-label="Select none"
          title="Select none (Esc)"
          @click="cursor.tickAll(false)"
        >
          <X :size="15" />
        </button>
      </template>
      <template v-else>
        <slot name="view" />
        <span class="muted clip grow" data-testid="summary">{{ summary }}</span>
        <slot name="actions" />
        <ImportButtons v-if="imports" :list="imports" />
        <slot v-if="listing.adding" name="add" :add>
          <button class="button" @click="add()"><Plus :size="15" /> New {{ listing.noun }}</button>
        </slot>
      </template>
    </div>
    <DataTable
      ref="table"
      :label
      :rows="shown"
      :columns
      :widths="layout.widths"
      :cursor
      :actions
      :is-faded
      :name-of="(row) => nameIn(listing, row)"
      :new-row="listing.adding && `New ${listing.noun}, or paste rows here`"
    >
      <template #head>
        <TableHead
          :columns
          :sort="layout.sort"
          :filters
          :ticks
          @sort="cycleSort"
          @resize="(key, pixels) => (layout.widths[key] = pixels)"
          @filter="(key, text) => (filters![key] = text)"
          @tick="(on) => (cursor.tickAll(on), table?.focus())"
        />
      </template>
      <template #cell="{ row, column }">
        <slot :name="`cell-${column.key}`" :row :column><CellText :row :column /></slot>
      </template>
      <template #empty>
        <template v-if="rows.length">No {{ listing.noun }} matches.</template>
        <slot v-else name="empty" />
      </template>
    </DataTable>
    <component :is="dialog ?? RecordDialog" v-if="opening" :listing :opening @close="closed" @stored="goTo" />
    <DeleteDialog v-if="deleting" :listing v-bind="deleting" @close="closed" />
  </section>
</template>

<style scoped>
.list {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
.toolbar {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 0 12px 8px 16px;
}
.search {
  position: relative;
  flex: none;
}
.search svg {
  position: absolute;
  top: 8px;
  left: 9px;
}
.search input {
  width: 210px;
  padding-left: 28px;
}
.button[aria-pressed='true'] {
  background: var(--chosen);
}
strong {
  margin: 0 4px;
  font-weight: 600;
}
</style>
