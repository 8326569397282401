<script setup lang="ts" generic="Item extends Row">
/** Says what uses the records before they go. */
import { computed, ref } from 'vue';
import type { RecordChange, Use } from '../../main/api.ts';
import { useDepot } from '../state/depot.ts';
import { count, whole } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';
import { type Listing, nameIn, namesIn, type Row } from './listing.ts';
import { byId } from './lists.ts';

const MOST_SHOWN = 100;

const { listing, rows, uses } = defineProps<{ listing: Listing<Item>; rows: Item[]; uses: Use[] }>();
const depot = useDepot();
const failure = ref('');

const blocked = new Set(uses.filter(({ blocks }) => blocks).map(({ id }) => id));
const free = rows.filter(({ id }) => !blocked.has(id));
const groups = computed(() =>
  [
    { title: 'Cannot be deleted while it is used by', uses: uses.filter(({ blocks }) => blocks) },
    { title: 'Will be taken out of', uses: uses.filter(({ id }) => !blocked.has(id)) },
  ].filter((group) => group.uses.length > 0),
);

async function remove(close: () => void): Promise<void> {
  const change = { list: listing.list, remove: free.map(({ id }) => id) } as RecordChange;
  const mistakes = await depot.edit(`Delete ${namesIn(listing, free)}`, [change]).catch((error: Error) => [error]);
  if (mistakes.length === 0) close();
  else failure.value = mistakes[0].message;
}
</script>

<template>
  <ModalDialog
    :title="free.length ? `Delete ${namesIn(listing, rows)}?` : `${namesIn(listing, rows)}: in use`"
    class="dialog"
  >
    <section v-for="group in groups" :key="group.title">
      <h3 class="heading">{{ group.title }}</h3>
      <ul>
        <li v-for="(use, at) in group.uses.slice(0, MOST_SHOWN)" :key="at">
          <strong v-if="rows.length > 1">{{ nameIn(listing, byId(rows, use.id)!) }}: </strong>{{ use.text }}
        </li>
        <li v-if="group.uses.length > MOST_SHOWN" class="muted">
          And {{ whole(group.uses.length - MOST_SHOWN) }} more.
        </li>
      </ul>
    </section>
    <p v-if="free.length" class="muted">
      {{ uses.length ? '' : 'Nothing else is affected.' }} Undo brings {{ free.length > 1 ? 'them' : 'it' }} back.
    </p>
    <p v-if="failure" class="callout danger" role="alert">{{ failure }}</p>
    <template #buttons="{ close }">
      <button class="button" :autofocus="uses.length > 0" @click="close">{{ free.length ? 'Cancel' : 'Close' }}</button>
      <button v-if="free.length" class="button danger" :autofocus="!uses.length" @click="remove(close)">
        {{ blocked.size ? `Delete the other ${count(free.length, listing.noun)}` : 'Delete' }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.dialog {
  --dialog-width: 500px;
}
section {
  display: flex;
  flex-direction: column;
  gap: 5px;
  min-height: 0;
}
ul {
  overflow: auto;
  overflow-wrap: anywhere;
}
strong {
  font-weight: 600;
}
</style>
