<script setup lang="ts">
/** What is wrong with a rule as it is typed, or which of the day's routes would break it. */
import { CircleCheck, TriangleAlert } from '@lucide/vue';
import { reactive } from 'vue';
import type { RuleRecord, RuleTrial } from '../../main/api.ts';
import { useDay } from '../state/day.ts';
import { useDepot } from '../state/depot.ts';
import { useNotices } from '../state/notices.ts';
import { count, whole, worded } from '../ui/format.ts';
import { readFact } from '../ui/typing/lists.ts';
import { valueOf } from '../ui/value-of.ts';
import { around, failingRoutes, useRuleTrial } from './trial.ts';

const { rule } = defineProps<{ rule?: RuleRecord }>();
const day = useDay();
const depot = useDepot();
const { attempt, show } = useNotices();
const trial = useRuleTrial(() => rule);
const defaults = reactive(new Map<string, string>());

async function giveDefault({ on, name }: RuleTrial['missingFacts'][number]): Promise<void> {
  const id = `${on}.${name}`;
  const put = [{ id, on, name, default: readFact(defaults.get(id)?.trim() || '0') }];
  const [mistake] = await depot.edit(`Add the fact ${name}`, [{ list: 'facts', put }]);
  if (mistake) show('warning', mistake.message);
}
</script>

<template>
  <div class="trial" role="status" aria-label="Check">
    <template v-if="trial">
      <p v-for="{ message, at } in trial.mistakes" :key="message" class="danger">
        <code v-if="at !== undefined"
          >{{ around(rule, at)[0] }}<mark>{{ around(rule, at)[1] }}</mark
          >{{ around(rule, at)[2] }}</code
        >
        {{ message }}
      </p>
      <div v-for="fact in trial.missingFacts" :key="`${fact.on}.${fact.name}`" class="line">
        <span class="grow">Not every {{ fact.on }} has “{{ fact.name }}”. Those without it have</span>
        <input
          class="input"
          placeholder="0"
          :aria-label="`Default for ${fact.name}`"
          @input="defaults.set(`${fact.on}.${fact.name}`, valueOf($event))"
          @keydown.enter.prevent="attempt(giveDefault(fact))"
        />
        <button type="button" class="button" @click="attempt(giveDefault(fact))">Set default</button>
      </div>
      <template v-if="trial.failing.length">
        <p class="line caution">
          <TriangleAlert :size="15" /> {{ whole(failingRoutes(trial)) }} of this day’s
          {{ count(trial.checked, 'route') }} would break it:
        </p>
        <ul>
          <li v-for="{ vehicle, message } in trial.failing" :key="message" class="line">
            <span class="swatch" :style="{ '--colour': day.index.vehicles.get(vehicle)?.colour }" />
            <span class="grow">{{ worded(message) }}</span>
          </li>
        </ul>
      </template>
      <p v-else-if="!trial.mistakes.length && !trial.missingFacts.length" class="line">
        <CircleCheck :size="15" class="good" />
        {{
          trial.checked
            ? `All of this day’s routes keep it (${whole(trial.checked)}).`
            : 'It makes sense. This day has no routes to try it on.'
        }}
      </p>
    </template>
    <p v-else class="muted">Fill it in, and it is tried on this day’s routes.</p>
  </div>
</template>

<style scoped>
.trial {
  display: grid;
  gap: 5px;
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--sunken);
  overflow-wrap: anywhere;
}
.line {
  display: flex;
  gap: 7px;
  align-items: center;
}
ul {
  max-height: 110px;
  padding-left: 3px;
  overflow: auto;
}
input {
  width: 90px;
}
code {
  display: block;
  color: var(--text);
  white-space: pre-wrap;
}
mark {
  background: var(--danger-wash);
  color: var(--danger);
  text-decoration: underline wavy;
}
</style>
