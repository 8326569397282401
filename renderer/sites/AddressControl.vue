<script setup lang="ts">
/** An address field that searches the map, and gives the site the position that is picked. */
import type { SiteRecord } from '../../main/api.ts';
import AddressSearch from '../places/AddressSearch.vue';
import type { Draft } from '../ui/forms/draft.ts';
import type { Field } from '../ui/forms/field.ts';

const { draft } = defineProps<{ draft: Draft<SiteRecord>; field: Field<SiteRecord> }>();
const text = defineModel<string>({ required: true });

function pick(found: Pick<SiteRecord, 'address' | 'lat' | 'lon' | 'located'>): void {
  draft.change((site) => ({ ...site, ...found }), ['address', 'position']);
}
</script>

<template>
  <AddressSearch v-model="text" @pick="pick" />
</template>
