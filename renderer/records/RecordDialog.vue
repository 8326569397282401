<script setup lang="ts" generic="Item extends Row">
/** The form of one record, of several at once, or of a new one. Sites that it names for the first time are stored with it. */
import { type Component, computed, onUnmounted, shallowRef } from 'vue';
import type { SiteRecord } from '../../main/api.ts';
import AddressControl from '../sites/AddressControl.vue';
import { placeFields } from '../sites/site-listing.ts';
import { useDepot } from '../state/depot.ts';
import { whole, worded } from '../ui/format.ts';
import { createDraft, type Draft } from '../ui/forms/draft.ts';
import type { Refusal, Texts } from '../ui/forms/entry.ts';
import FormDialog from '../ui/forms/FormDialog.vue';
import FormFields from '../ui/forms/FormFields.vue';
import type { Opening } from './editing.ts';
import { changesOf, type Listing, namesIn, type Row } from './listing.ts';

const props = defineProps<{
  listing: Listing<Item>;
  opening: Opening<Item>;
  controls?: Record<string, Component>;
  /** Fields that the slot `first` shows itself. */
  except?: (row: Item) => string[];
  /** Runs once the rows are stored. */
  after?: (rows: Item[]) => unknown;
}>();
const emit = defineEmits<{ close: []; stored: [rows: Item[]] }>();
const depot = useDepot();
const { isNew } = props.opening;
const start = (rows: Item[], texts?: Texts): Draft<Item> => createDraft(() => props.listing.fields, rows, texts);
const draft = shallowRef(start(props.opening.rows, props.opening.texts));
const round = shallowRef(0);
if (props.opening.texts) draft.value.finish();
draft.value.refuse(props.opening.refusals ?? []);

const title = isNew ? `New ${props.listing.noun}` : `Edit ${namesIn(props.listing, props.opening.rows)}`;

const siteDrafts = new WeakMap<SiteRecord, Draft<SiteRecord>>();
const newSites = computed(() =>
  depot.newSites
    .filter(({ id }) => JSON.stringify(draft.value.row).includes(JSON.stringify(id)))
    .map((site) => {
      if (!siteDrafts.has(site))
        siteDrafts.set(
          site,
          createDraft(() => placeFields(true), [site]),
        );
      return siteDrafts.get(site)!;
    }),
);
onUnmounted(() => (depot.newSites = []));

/** A new site is asked about beside the field that names it. */
function sectionNaming({ name = '' }: SiteRecord): string | undefined {
  return draft.value.fields.find((field) => field.kind.adding && draft.value.text(field).includes(name))?.section;
}

async function save(rows: Item[]): Promise<Refusal[]> {
  const { listing } = props;
  const sites = newSites.value.flatMap((each) => each.finish() ?? []);
  if (sites.length < newSites.value.length) return [{ path: [], message: 'Say where the new site is.' }];
  if (!isNew && !draft.value.isChanged) return done(rows);
  const stored = isNew ? listing.adding!.complete(rows) : rows;
  const changes = changesOf(listing, depot.lists!, { [isNew ? 'added' : 'edited']: stored, newSites: sites });
  const mistakes = await depot.edit(`${isNew ? 'Add' : 'Edit'} ${namesIn(listing, stored)}`, changes);
  if (mistakes.length === 0) return done(stored);
  return mistakes.map(({ list, id, path, message }) => ({
    path: list === listing.list && stored.some((row) => row.id === id) ? path : [],
    message: worded(message),
  }));
}

async function done(rows: Item[]): Promise<Refusal[]> {
  depot.newSites = [];
  await props.after?.(rows);
  emit('stored', rows);
  return [];
}

function another(): void {
  draft.value = start([props.listing.adding!.blank()]);
  round.value++;
}
</script>

<template>
  <FormDialog
    :key="round"
    :title
    :draft
    :action="isNew ? 'Add' : 'Save'"
    :save
    :offers-another="isNew && !except"
    @close="emit('close')"
    @another="another"
  >
    <slot name="first" :draft />
    <FormFields v-slot="{ section }" :draft :is-new :controls :except="except?.(draft.row)">
      <section
        v-for="site in newSites.filter(({ row }) => sectionNaming(row) === section)"
        :key="site.row.id"
        :class="{ folded: section }"
        :aria-label="`New site ${site.row.name}`"
        @vue:mounted="$event.el.scrollIntoView({ block: 'nearest' })"
      >
        <h3 class="heading">New site: {{ site.row.name }}</h3>
        <FormFields :draft="site" :controls="{ address: AddressControl }" />
      </section>
    </FormFields>
    <template v-if="$slots.aside && !draft.isBulk" #aside>
      <slot name="aside" :draft :new-sites="newSites.map(({ row }) => row)" />
    </template>
    <template #note>
      <template v-if="draft.isBulk"
        >Only the fields that you change are set, on all {{ whole(opening.rows.length) }}.</template
      >
      <slot v-else name="note" :draft />
    </template>
  </FormDialog>
</template>

<style scoped>
section {
  display: grid;
  gap: 6px;
  padding: 10px 12px;
  border-radius: 8px;
  background: var(--sunken);
}
.folded {
  margin-bottom: 14px;
}
</style>
