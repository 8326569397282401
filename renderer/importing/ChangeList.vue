<script setup lang="ts">
import { Hand, Minus, Pencil, Plus } from '@lucide/vue';
import { computed } from 'vue';
import type { ImportPreview } from '../../main/api.ts';
import { count, dayName, whole } from '../ui/format.ts';
import { openQuestions } from './choices.ts';
import { useImporting } from './state.ts';

const MOST_SHOWN = 300;
/** What goes or changes comes first, since it needs a look most. */
const KINDS = [
  { kind: 'gone', label: 'Gone', icon: Minus },
  { kind: 'changed', label: 'Changed', icon: Pencil },
  { kind: 'kept', label: 'Stays as you have it', icon: Hand },
  { kind: 'new', label: 'New', icon: Plus },
] as const;

const { preview } = defineProps<{ preview: ImportPreview }>();
const importing = useImporting();

const groups = computed(() =>
  KINDS.map((group) => ({
    ...group,
    total: preview.tallies.reduce((sum, tally) => sum + tally[group.kind], 0),
    changes: preview.changes.filter(({ kind }) => kind === group.kind).slice(0, MOST_SHOWN),
  })).filter(({ kind, total }) => total > 0 || (kind === 'kept' && importing.choices.overrules)),
);
</script>

<template>
  <p v-if="openQuestions(preview)" class="nothing">What changes depends on your answers, under Questions.</p>
  <p v-else-if="groups.length === 0" class="nothing">
    {{
      preview.tallies.some(({ same }) => same)
        ? 'All of this is here already.'
        : `None of ${count(preview.rowCount, 'row')} comes in.`
    }}
  </p>
  <table v-for="group in groups" v-else :key="group.kind" :aria-label="group.label">
    <colgroup>
      <col class="what" />
      <col class="name" />
      <col />
    </colgroup>
    <thead>
      <tr>
        <th colspan="3">
          <div class="head">
            <component :is="group.icon" :size="13" />
            <span class="grow">{{ group.label }}: {{ whole(group.total) }}</span>
            <label v-if="group.kind === 'kept'" class="tick">
              <input
                type="checkbox"
                :checked="importing.choices.overrules"
                @change="importing.revise({ ...importing.choices, overrules: !importing.choices.overrules })"
              />
              Let the file overrule my corrections
            </label>
          </div>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(change, at) in group.changes" :key="at">
        <td class="muted">
          <span class="clip">{{ change.date ? dayName(change.date) : change.noun }}</span>
        </td>
        <th scope="row" :title="change.name">
          <span class="clip">{{ change.name }}</span>
        </th>
        <td class="detail">{{ change.detail }}</td>
      </tr>
      <tr v-if="group.total > group.changes.length">
        <td colspan="3" class="muted">And {{ whole(group.total - group.changes.length) }} more.</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped src="./preview-table.css" />
<style scoped>
.what {
  width: 140px;
}
.name {
  width: 190px;
}
.head {
  display: flex;
  gap: 7px;
  align-items: center;
  color: var(--text);
}
.detail {
  overflow-wrap: anywhere;
}
</style>
