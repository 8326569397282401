<script setup lang="ts">
/** Goes through the doubtful addresses. One that is settled stays in the list, to be corrected, until this closes. */
import { Check } from '@lucide/vue';
import { computed, nextTick, ref, shallowReactive, useTemplateRef } from 'vue';
import type { Candidate, Position } from '../../main/api.ts';
import { useMapStatus } from '../roads/map-status.ts';
import { count } from '../ui/format.ts';
import ModalDialog from '../ui/ModalDialog.vue';
import { useAddressesToCheck } from './addresses-to-check.ts';
import AddressSearch from './AddressSearch.vue';
import GradeMark from './GradeMark.vue';
import { byHand, type Pick } from './picks.ts';
import PinField from './PinField.vue';

const MOST_LISTED = 500;

/** `first` is the id of a site to begin with. */
const { first } = defineProps<{ first?: string }>();
const emit = defineEmits<{ close: [] }>();
const review = useAddressesToCheck();
const maps = useMapStatus();
const list = useTemplateRef('list');
const sites = review.sites.toSorted((a, b) => Number(b.id === first) - Number(a.id === first)).slice(0, MOST_LISTED);
const isCutShort = review.sites.length > MOST_LISTED;
const settled = shallowReactive(new Map<string, Pick>());
const index = ref(0);
const search = ref('');
const searches = ref(0);

const site = computed(() => sites[index.value]);
const pick = computed(() => settled.get(site.value.id));
const pin = computed((): Position | undefined => {
  const { lat, lon } = pick.value ?? site.value;
  return lat === undefined || lon === undefined ? undefined : { lat, lon };
});
const candidates = computed(() => (searches.value > 0 ? [] : (site.value.located?.candidates ?? [])));
const isLast = computed(() => sites.every(({ id }) => settled.has(id)));
const doubt = computed(() => {
  const { located, address } = site.value;
  if (located?.doubt) return located.doubt;
  return address && !maps.status.map
    ? 'Add a map in Settings, and this address will be looked up.'
    : 'This site has no position.';
});

const outcome = computed(() => {
  const grade = pick.value?.located.grade ?? 'house';
  return `Settled: the site remembers this position.${grade === 'house' ? '' : ` It is only somewhere in the ${grade}.`}`;
});

async function show(next: number): Promise<void> {
  index.value = Math.max(0, Math.min(sites.length - 1, next));
  [search.value, searches.value] = ['', 0];
  await nextTick();
  const row = list.value?.children[index.value].firstElementChild as HTMLElement;
  row.scrollIntoView({ block: 'nearest' });
  if (list.value?.contains(document.activeElement)) row.focus();
}

async function settle(place: Position & Partial<Candidate>): Promise<void> {
  const { id, address } = site.value;
  const chosen = byHand(address, place);
  if (await review.settle(id, chosen)) settled.set(id, chosen);
}

async function goTo({ lat, lon, located }: Pick): Promise<void> {
  await settle({ lat, lon, grade: located.grade, label: located.label });
  searches.value++;
}

async function accept(): Promise<void> {
  const { grade, label } = site.value.located ?? {};
  if (!pick.value && pin.value) await settle({ ...pin.value, grade, label });
  const open = sites.flatMap(({ id }, at) => (settled.has(id) ? [] : [at]));
  if (open.length === 0) emit('close');
  else await show(open.find((at) => at > index.value) ?? open[0]);
}
</script>

<template>
  <ModalDialog title="Addresses to check" class="review" @close="emit('close')">
    <div class="panes">
      <ul
        ref="list"
        aria-label="Sites"
        @keydown.down.prevent="show(index + 1)"
        @keydown.up.prevent="show(index - 1)"
        @keydown.enter.prevent="accept"
      >
        <li v-for="(row, at) in sites" :key="row.id">
          <button
            type="button"
            class="row"
            :aria-current="at === index"
            :tabindex="at === index ? 0 : -1"
            :autofocus="at === 0"
            @click="show(at)"
          >
            <span class="grow">
              <span class="clip">{{ row.name }}</span>
              <span class="clip muted small">{{ row.address || 'No address' }}</span>
            </span>
            <span v-if="settled.has(row.id)" class="done good small"><Check :size="13" />Settled</span>
            <GradeMark v-else :located="row.located" :placed="row.lat !== undefined" />
          </button>
        </li>
      </ul>
      <section aria-label="Position">
        <header>
          <div class="grow">
            <h3 class="clip">{{ site.address || site.name }}</h3>
            <p class="clip muted small">
              {{ site.name }} · {{ site.orders ? count(site.orders, 'order') : 'no order' }} on this day
            </p>
          </div>
          <AddressSearch
            v-if="maps.status.map"
            v-model="search"
            aria-label="Search the map"
            placeholder="Search the map"
            @pick="goTo"
          />
        </header>
        <p class="callout" :class="{ settled: pick }" role="status">
          {{ pick ? outcome : doubt }}
        </p>
        <PinField
          :pin
          :candidates
          :grade="(pick ?? site).located?.grade"
          :subject="`${index} ${searches}`"
          @pick="settle"
        />
      </section>
    </div>
    <template #buttons="{ close }">
      <p class="grow muted hint">
        {{ settled.size }} of {{ isCutShort ? `the first ${MOST_LISTED}` : sites.length }} settled.
        {{ pin ? 'Drag the pin to the door.' : 'Click the map to set the pin.' }}
      </p>
      <button v-if="!isLast" type="button" class="button" @click="close">Close</button>
      <button type="button" class="button primary" @click="accept">
        {{ isLast ? 'Done' : pick ? 'Next' : pin ? 'The pin is right' : 'Skip' }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.review {
  --dialog-width: min(1080px, 94vw);
}
.panes {
  display: grid;
  grid-template: minmax(0, 1fr) / 310px minmax(0, 1fr);
  gap: 16px;
  height: 640px;
  min-height: 0;
}
ul {
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 8px;
}
section {
  display: flex;
  flex-direction: column;
  gap: 8px;
}
header,
.done {
  display: flex;
  gap: 4px;
  align-items: center;
}
header :deep(.input) {
  width: 240px;
}
h3 {
  font-size: 14px;
  font-weight: 600;
}
.settled {
  background: var(--sunken);
  color: var(--good);
}
.hint {
  align-self: center;
}
</style>
