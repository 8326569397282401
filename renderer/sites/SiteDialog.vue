<script setup lang="ts">
import type { SiteRecord } from '../../main/api.ts';
import PositionPicker from '../places/PositionPicker.vue';
import type { Listing } from '../records/listing.ts';
import type { Opening } from '../records/editing.ts';
import RecordDialog from '../records/RecordDialog.vue';
import RoadFlag from '../roads/RoadFlag.vue';
import type { Draft } from '../ui/forms/draft.ts';
import AddressControl from './AddressControl.vue';

const { opening } = defineProps<{ listing: Listing<SiteRecord>; opening: Opening<SiteRecord> }>();

function pick(draft: Draft<SiteRecord>, found: Pick<SiteRecord, 'lat' | 'lon' | 'located'>): void {
  draft.change((site) => ({ ...site, ...found }), ['position']);
}
</script>

<template>
  <RecordDialog :listing :opening :controls="{ address: AddressControl }">
    <template v-if="opening.rows[0].x === undefined" #aside="{ draft }">
      <PositionPicker
        :lat="draft.row.lat"
        :lon="draft.row.lon"
        :address="draft.row.address"
        :located="draft.row.located"
        @pick="pick(draft, $event)"
      />
      <RoadFlag :site="draft.row" full />
    </template>
  </RecordDialog>
</template>
