<script setup lang="ts">
/** The vehicles that can take an order, cheapest first, and why each other cannot. */
import { computed, ref } from 'vue';
import type { Order } from '../../solver/format/problem.ts';
import { useDay } from '../state/day.ts';
import { clock, count, distance, money, signed, whole, worded } from '../ui/format.ts';
import { stepWithArrows } from './list-keys.ts';
import { type Answer, groupRefusals } from './placements.ts';

const FIRST_FEW = 6;

/** `present` is the vehicle that has the order now. Where it is `roomy`, the refusals need no opening. */
const props = defineProps<{
  answer: Answer;
  chosen?: string;
  present?: string;
  roomy?: boolean;
  order: Pick<Order, 'pickup' | 'delivery'>;
}>();
defineEmits<{ choose: [vehicle: string] }>();
const day = useDay();
const showsAll = ref(false);
const placements = computed(() => props.answer.ranking?.placements ?? []);
const nameOf = (id: string): string => day.index.vehicles.get(id)?.label ?? id;
</script>

<template>
  <div :class="{ outdated: answer.isOutdated }" :aria-busy="answer.isOutdated">
    <p v-if="answer.failure" class="note muted small">{{ worded(answer.failure) }}</p>
    <p v-else-if="!answer.ranking" class="note muted small">Looking for places…</p>
    <template v-else>
      <p v-if="!placements.length" class="note muted small">No vehicle can take it without breaking a rule.</p>
      <p v-if="placements.length" class="row titles muted small" aria-hidden="true">
        <span class="grow">Vehicle</span
        ><span>{{ order.pickup && order.delivery ? 'Collects–delivers' : 'There at' }}</span
        ><span class="metres">Adds</span><span class="cost">Cost</span>
      </p>
      <ol v-if="placements.length" aria-label="Best places" @keydown="stepWithArrows">
        <li
          v-for="({ vehicle, cost, metres, start, pickupStart, partners }, at) in placements.slice(
            0,
            showsAll ? undefined : FIRST_FEW,
          )"
          :key="vehicle"
        >
          <button
            type="button"
            class="row"
            :tabindex="at ? -1 : 0"
            :aria-current="vehicle === chosen"
            :title="`Put it on ${nameOf(vehicle)}`"
            @click="$emit('choose', vehicle)"
          >
            <span class="swatch" :style="{ '--colour': day.index.vehicles.get(vehicle)?.colour }" />
            <span class="grow clip">
              {{ nameOf(vehicle) }}
              <span v-if="vehicle === present" class="muted small">has it</span>
              <span v-else-if="partners?.length" class="muted small">with {{ partners.map(nameOf).join(', ') }}</span>
            </span>
            <span class="figures"
              ><template v-if="pickupStart !== undefined">{{ clock(pickupStart) }}–</template>{{ clock(start) }}</span
            >
            <span class="figures muted metres">{{ signed(metres, distance) }}</span>
            <span class="figures cost">{{ signed(cost, money) }}</span>
          </button>
        </li>
      </ol>
      <button
        v-if="!showsAll && placements.length > FIRST_FEW"
        type="button"
        class="note link small"
        @click="showsAll = true"
      >
        Show all {{ whole(placements.length) }}
      </button>
      <details v-if="answer.ranking.refusals.length" class="note small" :open="roomy || placements.length < FIRST_FEW">
        <summary class="heading">
          Why not {{ placements.length ? `the other ${whole(answer.ranking.refusals.length)}` : '' }}
        </summary>
        <ul aria-label="Why not">
          <li v-for="{ vehicles, message } in groupRefusals(answer.ranking)" :key="message">
            <strong :title="vehicles.map(nameOf).join(', ')">{{
              vehicles.length > FIRST_FEW
                ? count(vehicles.length, 'vehicle')
                : vehicles.map((id) => nameOf(id).replaceAll(' ', '\u00a0')).join(', ')
            }}</strong>
            <span>{{ worded(message) }}</span>
          </li>
        </ul>
      </details>
    </template>
  </div>
</template>

<style scoped>
.outdated {
  opacity: 0.55;
  transition: opacity 0s 0.25s;
}
.note {
  display: block;
  margin: 6px 12px;
}
.metres {
  min-width: 60px;
  text-align: end;
}
.cost {
  min-width: 46px;
  font-weight: 550;
  text-align: end;
}
.titles,
.titles:hover {
  padding-block: 0;
  background: none;
  cursor: default;
}
.titles .cost {
  font-weight: inherit;
}
summary {
  padding-block: 3px;
  cursor: pointer;
}
details li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 3fr);
  gap: 8px;
  padding-block: 2px;
  color: var(--muted);
  overflow-wrap: anywhere;
}
strong {
  color: var(--text);
  font-weight: 500;
}
</style>
