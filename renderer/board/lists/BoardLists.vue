<script setup lang="ts">
import { Plus, Search, X } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import AddressReview from '../../places/AddressReview.vue';
import OutdatedSheets from '../../printing/OutdatedSheets.vue';
import { call } from '../../state/bridge.ts';
import { onCommand, runCommand } from '../../state/commands.ts';
import { useDay } from '../../state/day.ts';
import { useNotices } from '../../state/notices.ts';
import { keysText } from '../../ui/keys-text.ts';
import { orderFinder } from '../search.ts';
import FaultList from './FaultList.vue';
import FoundList from './FoundList.vue';
import RouteList from './RouteList.vue';
import UnplannedList from './UnplannedList.vue';

const day = useDay();
const query = ref('');
const lists = useTemplateRef('lists');
const field = useTemplateRef('field');
const finder = computed(() => orderFinder(day.index));
const found = computed(() => (query.value.trim() ? finder.value(query.value) : undefined));

/** Goes on to the first match, where the board's keys work. */
function enterList(): void {
  const [first] = found.value ?? [];
  if (first) day.reveal({ order: first.id });
  lists.value?.querySelector<HTMLElement>('[role="listbox"]')?.focus();
}

/** Ends the search, and leaves the focus where the board's keys work. */
function leave(event: Event): void {
  if (query.value) event.stopPropagation();
  else if (event.target !== field.value) return;
  query.value = '';
  lists.value?.querySelector<HTMLElement>('[role="listbox"][aria-label="Routes"]')?.focus();
}

const retime = (): unknown => useNotices().attempt(call('retimeDay', { date: day.view.date }));

onCommand({ find: () => field.value?.select() });
</script>

<template>
  <div ref="lists" class="lists" @keydown.esc="leave">
    <div class="search" role="search">
      <Search :size="14" class="muted" />
      <input
        ref="field"
        v-model="query"
        class="input"
        aria-label="Find an order"
        placeholder="Order, customer or address"
        :title="`Find an order (${keysText('Ctrl+F')})`"
        spellcheck="false"
        @keydown.enter.exact.prevent="enterList"
        @keydown.down.prevent="enterList"
      />
      <button v-if="query" class="clear muted" aria-label="Clear the search" tabindex="-1" @click="query = ''">
        <X :size="14" />
      </button>
      <button
        class="button square new"
        aria-label="New order"
        :title="`New order (${keysText('Ctrl+N')})`"
        @click="runCommand('new-order')"
      >
        <Plus :size="15" />
      </button>
    </div>
    <p v-if="day.waitingLocks.length && !day.isRunning" class="callout small">
      The routes do not follow every lock yet. Optimise to apply them.
    </p>
    <p v-if="day.isOutdated && !day.isRunning" class="callout small">
      These routes were timed with other roads. <button class="link" @click="retime">Re-time them</button>
    </p>
    <div class="review"><AddressReview /></div>
    <OutdatedSheets />
    <div class="sections">
      <FoundList v-if="found" :orders="found" />
      <template v-else>
        <FaultList v-if="day.faults.length" />
        <UnplannedList />
      </template>
      <RouteList />
    </div>
  </div>
</template>

<style scoped>
.lists {
  display: flex;
  flex-direction: column;
  min-height: 0;
  border-right: 1px solid var(--line);
}
.search {
  position: relative;
  display: flex;
  align-items: center;
  margin: 8px 8px 0;
}
.search input {
  flex: 1;
  height: 28px;
  padding-inline: 27px;
}
.search input:placeholder-shown {
  padding-right: 2px;
}
.search > svg {
  position: absolute;
  left: 8px;
}
.new {
  width: 28px;
  height: 28px;
  margin-left: 6px;
}
.clear {
  position: absolute;
  right: 37px;
  display: flex;
  padding: 4px;
}
.review:has(*),
.callout {
  margin: 8px 8px 0;
}
/* Lists that need more room than there is get equal shares of it. */
.sections {
  display: grid;
  flex: 1;
  grid-auto-rows: minmax(30px, max-content);
  grid-template-columns: minmax(0, 1fr);
  min-height: 0;
}
</style>
