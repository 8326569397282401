<script setup lang="ts">
/** The kinds of rule to choose from. With `sites`, those that can be for these sites alone. */
import { Plus } from '@lucide/vue';
import type { RuleRecord } from '../../main/api.ts';
import PopoverButton from '../ui/PopoverButton.vue';
import { newRule, type RuleKind, type Sentence, SENTENCES } from './sentences.ts';

const { sites } = defineProps<{ label: string; sites?: string[] }>();
defineEmits<{ choose: [rule: RuleRecord] }>();
const offered = (Object.entries(SENTENCES) as [RuleKind, Sentence][]).filter(
  ([, { takesSites }]) => !sites || takesSites,
);
</script>

<template>
  <PopoverButton :label>
    <template #button><Plus :size="15" /> {{ label }}</template>
    <template #default="{ close }">
      <button
        v-for="[kind, { title, like }] in offered"
        :key="kind"
        class="row"
        @click="(close(), $emit('choose', newRule(kind, sites)))"
      >
        <span
          >{{ title }}<span class="muted small clip">{{ like }}</span></span
        >
      </button>
    </template>
  </PopoverButton>
</template>
