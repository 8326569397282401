<script setup lang="ts">
import { computed, ref } from 'vue';
import PageFrame from '../records/PageFrame.vue';
import RecordList from '../records/RecordList.vue';
import { useDepot } from '../state/depot.ts';
import SegmentedTabs from '../ui/SegmentedTabs.vue';
import { factListing } from './fact-listing.ts';
import NewRuleMenu from './NewRuleMenu.vue';
import { ruleListing } from './rule-listing.ts';
import RuleDialog from './RuleDialog.vue';
import RuleStanding from './RuleStanding.vue';

const depot = useDepot();
const tab = ref<'rules' | 'facts'>('rules');
const tabs = computed(() => [
  { key: 'rules' as const, label: 'Rules', badge: depot.lists?.depot.rules.length },
  { key: 'facts' as const, label: 'Facts', badge: depot.lists?.depot.facts.length },
]);
const rules = computed(() => ruleListing(depot.lists!));
const facts = computed(() => factListing(depot.lists!));
</script>

<template>
  <PageFrame title="Rules">
    <template #tabs><SegmentedTabs v-model="tab" label="Rules" :tabs /></template>
    <template #default="{ lists }">
      <RecordList
        v-if="tab === 'rules'"
        label="Rules"
        :listing="rules"
        :rows="lists.depot.rules"
        :dialog="RuleDialog"
        :is-faded="({ off }) => Boolean(off)"
      >
        <template #add="{ add }"><NewRuleMenu label="New rule" @choose="add" /></template>
        <template #cell-today="{ row }"><RuleStanding v-if="!row.off" :rule="row" /></template>
        <template #empty>
          <h2>No rules yet</h2>
          <p>
            Windows, capacities, docks and breaks are set on orders, vehicles and sites. Rules are for the rest:
            curfews, overtime, cash limits, goods that must not mix.
          </p>
        </template>
      </RecordList>
      <RecordList v-else label="Facts" :listing="facts" :rows="lists.depot.facts">
        <template #empty>
          <h2>No facts yet</h2>
          <p>
            A fact is a value that rules read, such as the days that a driver has worked. It gets its own field in the
            forms, and its default holds wherever that is left empty.
          </p>
        </template>
      </RecordList>
    </template>
  </PageFrame>
</template>
