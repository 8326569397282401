<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { RuleRecord, SiteRecord } from '../../main/api.ts';
import AddressReview from '../places/AddressReview.vue';
import GradeMark from '../places/GradeMark.vue';
import PageFrame from '../records/PageFrame.vue';
import RecordList from '../records/RecordList.vue';
import RoadFlag from '../roads/RoadFlag.vue';
import NewRuleMenu from '../rules/NewRuleMenu.vue';
import { ruleListing } from '../rules/rule-listing.ts';
import RuleDialog from '../rules/RuleDialog.vue';
import { useDepot } from '../state/depot.ts';
import CellText from '../ui/table/CellText.vue';
import MergeDialog from './MergeDialog.vue';
import { siteListing } from './site-listing.ts';
import SiteDialog from './SiteDialog.vue';

const depot = useDepot();
const listing = computed(() => siteListing(depot.lists!));
const rules = computed(() => ruleListing(depot.lists!));
const merging = shallowRef<SiteRecord[]>();
const newRule = shallowRef<RuleRecord>();
</script>

<template>
  <PageFrame v-slot="{ lists }" title="Sites">
    <RecordList label="Sites" :listing :rows="lists.depot.sites" imports="sites" :dialog="SiteDialog">
      <template #actions><AddressReview /></template>
      <template #ticked="{ rows }">
        <button v-if="rows.length === 2" class="button" @click="merging = rows">Merge</button>
        <NewRuleMenu label="Add a rule" :sites="rows.map(({ id }) => id)" @choose="newRule = $event" />
      </template>
      <template #cell-address="{ row, column }">
        <CellText :row :column />
        <GradeMark v-if="row.located?.doubt" :located="row.located" />
      </template>
      <template #cell-position="{ row, column }">
        <span v-if="row.x !== undefined" class="clip muted">x {{ row.x }}, y {{ row.y }}</span>
        <span v-else-if="row.lat === undefined" class="caution">No position</span>
        <CellText v-else :row :column />
        <RoadFlag :site="row" />
      </template>
      <template #empty>
        <h2>No sites yet</h2>
        <p>Sites are your customers, depots and meeting places. Importing orders makes them too.</p>
      </template>
    </RecordList>
    <MergeDialog v-if="merging" :sites="merging" @close="merging = undefined" />
    <RuleDialog
      v-if="newRule"
      :listing="rules"
      :opening="{ rows: [newRule], isNew: true }"
      @close="newRule = undefined"
    />
  </PageFrame>
</template>
